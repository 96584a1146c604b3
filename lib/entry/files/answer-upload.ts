import { createHash } from "node:crypto";
import { checkParameters } from "@/lib/entry/rest/parameters";
import { postOnce } from "@/lib/entry/rest/post-once";
import type { Answer } from "@/lib/entry/rest/serve";
import { MAX_FILE_BYTES, TOO_LARGE } from "@/lib/model/resources/file-value";
import { readBytes } from "@/lib/platform/http/read-bytes";
import { reject, rejectionOf } from "@/lib/platform/http/rejection";
import { limitVisitorWrite } from "@/lib/platform/rate-limit/limits";
import type { Actor } from "@/lib/rows/actor";
import { destinationFor, upload } from "@/lib/rows/files/upload";

const PARAMETERS = ["resource", "field", "name"];

/** All that can be refused without the file is refused before it is read. */
export async function answerUpload(actor: Actor, request: Request, parameters: URLSearchParams): Promise<Answer> {
  const { access, address } = actor;
  const unknown = checkParameters(parameters, PARAMETERS);
  if (unknown) return unknown;
  const absent = PARAMETERS.find((each) => !parameters.get(each));
  if (absent) return reject(400, `Give “${absent}”. An upload needs its resource, its field and its name.`, absent);
  const { resource = "", field = "", name = "" } = Object.fromEntries(parameters);
  const destination = destinationFor(access, resource, field);
  if ("ok" in destination) return rejectionOf(access, destination);

  const type = request.headers.get("content-type");
  // Either would be stored with its wrapping, as a file that nothing opens.
  if (/^multipart\/form-data/i.test(type ?? "") || request.headers.has("content-encoding")) {
    return reject(415, "Send the file itself as the body: not in a form, and with no Content-Encoding.");
  }
  const wait = address === undefined ? 0 : await limitVisitorWrite(actor.db, address);
  if (wait > 0) {
    const message = `Too much has been sent from your network in the last minute. Try again in ${wait} s.`;
    return { ...reject(429, message), headers: { "retry-after": String(wait) } };
  }

  const content = await readBytes(request, MAX_FILE_BYTES, TOO_LARGE);
  if ("ok" in content) return content;
  const digest = createHash("sha256").update(content).digest("hex");
  const file = await postOnce(actor, request, digest, (within) => upload(within, destination, { name, type, content }));
  return "ok" in file ? rejectionOf(access, file) : Response.json(file, { status: 201 });
}
