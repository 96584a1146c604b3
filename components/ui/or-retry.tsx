import { type ComponentType, type ReactNode, useEffect, useState } from "react";
import { toast } from "./toast";

const RETRY_MS = 2000;
const NOT_LOADED = "Part of this page did not load. Check your connection. If that is fine, reload the page.";

/** Wraps the loader of a lazy component. Failing to fetch it would replace the page, and lose what was typed there. */
export async function orRetry<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
): Promise<ComponentType<Props>> {
  const attempt = (): Promise<ComponentType<Props> | undefined> =>
    load().catch((error: Error) => (error.name === "ChunkLoadError" ? undefined : Promise.reject(error)));

  function Retrying(props: Props): ReactNode {
    const [{ Loaded, tries }, setState] = useState<{ Loaded?: ComponentType<Props>; tries: number }>({ tries: 0 });
    useEffect(() => {
      if (Loaded) return undefined;
      if (tries === 1) toast.error(NOT_LOADED, { id: NOT_LOADED });
      const retry = async (): Promise<void> => setState({ Loaded: await attempt(), tries: tries + 1 });
      const timer = setTimeout(retry, tries === 0 ? 0 : RETRY_MS);
      return () => clearTimeout(timer);
    }, [Loaded, tries]);
    return Loaded && <Loaded {...props} />;
  }
  return (await attempt()) ?? Retrying;
}
