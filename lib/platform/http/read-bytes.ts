import { reject, type Rejection } from "./rejection";

/** A request's body. Reading stops as soon as it passes the limit, whatever length it announced. */
export async function readBytes(
  { body, headers }: Request,
  limit: number,
  tooLarge: string,
): Promise<Buffer | Rejection> {
  if (Number(headers.get("content-length")) > limit) return reject(413, tooLarge);
  const reader = body?.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    for (let chunk = await reader?.read(); chunk && !chunk.done; chunk = await reader?.read()) {
      size += chunk.value.length;
      if (size > limit) return reject(413, tooLarge);
      chunks.push(chunk.value);
    }
  } catch {
    return reject(400, "The request was cut short. Send it again.");
  }
  return Buffer.concat(chunks);
}
