import type { ProblemCode } from "@/lib/model/problems/codes";

const UNSENT = "The file did not reach the server. Check your connection, and try again.";
const SIGNED_OUT = "You are not signed in. Sign in from another tab, then try again here.";
const REFUSED_ON_THE_WAY = "A proxy in front of Stagedoor does not let a file this large through.";

export interface NotSent {
  detail: string;
  code?: ProblemCode;
}

/** Gives what the server made of a file, or why it made nothing. `fetch` cannot tell how much it has sent. */
export function sendFile<Created extends object>(
  url: string,
  file: Blob,
  onProgress: (part: number) => void,
  signal?: AbortSignal,
): Promise<Created | NotSent> {
  return new Promise((resolve) => {
    const request = new XMLHttpRequest();
    request.open("POST", url);
    request.responseType = "json";
    request.upload.onprogress = ({ loaded, total }) => onProgress(total > 0 ? loaded / total : 0);
    request.onloadend = () => resolve(request.status === 201 ? (request.response as Created) : whyNotSent(request));
    signal?.addEventListener("abort", () => request.abort());
    request.send(file);
  });
}

function whyNotSent({ status, response }: XMLHttpRequest): NotSent {
  if (status === 401) return { detail: SIGNED_OUT };
  return { detail: status === 413 ? REFUSED_ON_THE_WAY : UNSENT, ...(response as Partial<NotSent> | null) };
}
