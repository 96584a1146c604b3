import type { Answer } from "@/lib/entry/rest/serve";
import { reject } from "@/lib/platform/http/rejection";
import type { Actor } from "@/lib/rows/actor";
import { contentOf, findFile, thumbnailOf } from "@/lib/rows/files/find-file";
import { disposition, withExtension } from "@/lib/rows/files/name";
import { THUMBNAIL_TYPE } from "@/lib/rows/files/read-image";
import { UNKNOWN_TYPE } from "@/lib/rows/files/upload";

/** Should a browser open a file after all, it has no origin, runs nothing and loads nothing. */
const INERT = {
  "content-security-policy": "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'; sandbox",
  "x-content-type-options": "nosniff",
  "cross-origin-resource-policy": "same-origin",
};

export async function answerDownload(
  actor: Actor,
  request: Request,
  id: string,
  isThumbnail: boolean,
): Promise<Answer> {
  const missing = reject(404, "There is no such file.");
  const file = await findFile(actor, id);
  if (!file || (isThumbnail && !file.isImage)) return missing;

  // A file never changes, but who may see it does: a browser may keep it, and must ask before each use.
  const etag = `"${file.id}${isThumbnail ? "-thumbnail" : ""}"`;
  const standing = { ...INERT, etag, "cache-control": "private, no-cache" };
  if (request.headers.get("if-none-match")?.includes(etag))
    return new Response(null, { status: 304, headers: standing });

  const send = (body: BodyInit, size: number, type: string, name: string): Response =>
    new Response(request.method === "HEAD" ? null : body, {
      headers: {
        ...standing,
        "content-type": type,
        "content-length": String(size),
        "content-disposition": disposition(file.isImage ? "inline" : "attachment", name),
      },
    });
  if (!isThumbnail)
    return send(contentOf(actor.db, file), file.size, file.isImage ? file.type : UNKNOWN_TYPE, file.name);
  const thumbnail = await thumbnailOf(actor.db, file);
  if (!thumbnail) return missing;
  return send(new Uint8Array(thumbnail), thumbnail.length, THUMBNAIL_TYPE, withExtension(file.name, [".webp"]));
}
