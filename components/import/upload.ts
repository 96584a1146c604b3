export type Uploaded = { ok: true; id: string } | { ok: false; message: string };

const NOT_SENT = "The file could not be sent. Check your connection, and try again.";

/** `fetch` cannot tell how much has been sent. */
export function upload(address: string, file: Blob, onProgress: (part: number) => void): Promise<Uploaded> {
  return new Promise((resolve) => {
    const request = new XMLHttpRequest();
    request.open("POST", address);
    request.setRequestHeader("content-type", "application/octet-stream");
    request.responseType = "json";
    request.upload.onprogress = ({ loaded, total }) => onProgress(loaded / (total || 1));
    request.onerror = () => resolve({ ok: false, message: NOT_SENT });
    request.onload = () => {
      const { id, detail } = (request.response ?? {}) as { id?: string; detail?: string };
      if (id) return resolve({ ok: true, id });
      const fromProxy = request.status === 413 ? "A proxy in front of Stagedoor refuses a file this large." : NOT_SENT;
      resolve({ ok: false, message: detail ?? fromProxy });
    };
    request.send(file);
  });
}
