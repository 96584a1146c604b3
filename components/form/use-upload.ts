import { useEffect, useRef, useState } from "react";
import { isPublicPath } from "@/lib/entry/dashboard/public/public-path";
import { type FileValue, MAX_FILE_BYTES, sizeText, TOO_LARGE } from "@/lib/model/resources/file-value";
import { isolate } from "@/lib/model/resources/isolate";
import type { Field } from "@/lib/model/resources/resource";
import { UPLOADING } from "@/lib/model/resources/typed-value";
import type { Value } from "@/lib/model/resources/value";
import { uploadUrl } from "@/lib/rows/files/addresses";
import { type NotSent, sendFile } from "./send-file";

/** Stands for a file in a preview, which sends nothing. */
const UNSENT_ID = "00000000-0000-0000-0000-000000000000";

export interface Upload {
  /** Present while a file is on its way. */
  sending?: { name: string; part: number };
  /** The last file chosen here. The server shows it to nobody until it is saved, so its picture is the browser's. */
  chosen?: { id: string; url: string };
  failure?: string;
  start: (files: readonly File[]) => void;
  /** Stops an upload, and goes back to the value before it. */
  cancel: () => void;
  remove: () => void;
}

/** Uploads a file as soon as it is chosen. A failure leaves the field as it was. Without a resource, a preview. */
export function useUpload(resource: string, field: Field, value: Value, onChange: (value: Value) => void): Upload {
  const [sending, setSending] = useState<Upload["sending"]>();
  const [chosen, setChosen] = useState<Upload["chosen"]>();
  const [failure, setFailure] = useState<string>();
  const underWay = useRef<{ stop: AbortController; before: Value }>(undefined);
  // The form is typed into meanwhile, so the upload ends with a later render's callback.
  const change = useRef(onChange);
  useEffect(() => void (change.current = onChange));
  useEffect(() => () => underWay.current?.stop.abort(), []);
  useEffect(() => () => chosen && URL.revokeObjectURL(chosen.url), [chosen]);

  async function send(file: File): Promise<void> {
    const own = { stop: new AbortController(), before: underWay.current ? underWay.current.before : value };
    underWay.current?.stop.abort();
    underWay.current = own;
    const { name, size, type } = file;
    setSending({ name, part: 0 });
    onChange(UPLOADING);
    const url = uploadUrl({ resource, field: field.key, name }, isPublicPath(location.pathname));
    const sent: FileValue | NotSent = resource
      ? await sendFile<FileValue>(url, file, (part) => setSending({ name, part }), own.stop.signal)
      : { id: UNSENT_ID, name, size, type };
    if (underWay.current !== own) return;

    underWay.current = undefined;
    setSending(undefined);
    change.current("detail" in sent ? own.before : sent);
    if ("id" in sent) setChosen({ id: sent.id, url: URL.createObjectURL(file) });
    else if (!own.stop.signal.aborted) setFailure(`“${isolate(name)}” was not attached. ${sent.detail}`);
  }

  return {
    sending,
    chosen,
    failure,
    start([file, ...others]) {
      if (!file) return;
      if (others.length > 0) return setFailure("This holds one file. Choose one at a time.");
      if (file.size > MAX_FILE_BYTES)
        return setFailure(`“${isolate(file.name)}” is ${sizeText(file.size)}. ${TOO_LARGE}`);
      setFailure(undefined);
      void send(file);
    },
    cancel: () => underWay.current?.stop.abort(),
    remove() {
      setFailure(undefined);
      onChange(null);
    },
  };
}
