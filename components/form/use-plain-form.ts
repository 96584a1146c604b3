import { unstable_rethrow } from "next/navigation";
import { type FormEvent, type RefObject, useEffect, useRef, useState, useTransition } from "react";
import { tooLarge, UNREACHABLE } from "@/components/ui/unreachable";
import { errorsByField, type Refusal } from "@/lib/model/problems/refusal";
import { useIsReady } from "./use-is-ready";

export interface PlainForm<Done> {
  /** Spread it on the form. */
  props: {
    ref: RefObject<HTMLFormElement | null>;
    method: "post";
    noValidate: true;
    onSubmit: (event: FormEvent<HTMLFormElement>) => void;
  };
  done?: Done;
  errorAt: (name: string) => string | undefined;
  /** A refusal that stands on none of the form's controls. */
  failure?: string;
  /** Until scripts have loaded, the browser would send the form itself and lose what was typed. */
  isReady: boolean;
  isPending: boolean;
}

/** A short form of named controls that the server checks. After a refusal it keeps what was typed and goes to the fault. */
export function usePlainForm<Done extends { ok: true }>(
  send: (data: FormData) => Promise<Done | Refusal | undefined>,
): PlainForm<Done> {
  const ref = useRef<HTMLFormElement>(null);
  const [state, setState] = useState<{ done?: Done; errors?: Map<string, string[]>; failure?: string }>({});
  const [isPending, startTransition] = useTransition();
  const isReady = useIsReady();

  useEffect(() => {
    ref.current?.querySelector<HTMLElement>("[aria-invalid=true]")?.focus();
  }, [state]);

  async function submit(form: HTMLFormElement): Promise<void> {
    const result = await send(new FormData(form)).catch((error: unknown) => {
      unstable_rethrow(error);
      return tooLarge(error) ?? UNREACHABLE;
    });
    if (result?.ok !== false) return setState({ done: result });
    const placed = Object.entries(errorsByField(result)).filter(([name]) => form.elements.namedItem(name));
    setState({ errors: new Map(placed), failure: placed.length === 0 ? result.message : undefined });
  }

  function onSubmit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    const form = event.currentTarget;
    if (!isPending) startTransition(() => submit(form));
  }

  return {
    props: { ref, method: "post", noValidate: true, onSubmit },
    done: state.done,
    errorAt: (name) => state.errors?.get(name)?.join(" "),
    failure: state.failure,
    isReady,
    isPending,
  };
}
