import clsx from "clsx";
import { Paperclip } from "lucide-react";
import type { ReactNode } from "react";
import { type FileValue, sizeText } from "@/lib/model/resources/file-value";
import { fileUrl, thumbnailUrl } from "@/lib/rows/files/addresses";

interface FileLinkProps {
  file: FileValue;
  isImage: boolean;
  isPublic?: boolean;
  isRoomy?: boolean;
}

/** A file to download, or an image to open in full. It is positioned, to be clicked in a row that is one big link. */
export function FileLink({ file, isImage, isPublic, isRoomy }: FileLinkProps): ReactNode {
  const href = fileUrl(file.id, isPublic);
  if (isImage) {
    return (
      <a
        href={href}
        target="_blank"
        title={file.name}
        className={clsx("relative inline-block max-w-full align-top", isRoomy && "py-1")}
      >
        <img
          src={thumbnailUrl(file.id, isPublic)}
          alt={file.name}
          loading="lazy"
          className={clsx(
            "border bg-sunken",
            isRoomy ? "max-h-40 max-w-full rounded-lg" : "size-7 rounded object-cover",
          )}
        />
      </a>
    );
  }
  return (
    <>
      <a href={href} download className="group relative">
        <Paperclip className="mr-1 inline size-3.5! align-[-2px] text-muted" />
        <bdi className="underline decoration-line-strong underline-offset-3 group-hover:decoration-ink">
          {file.name}
        </bdi>
      </a>
      {isRoomy && <span className="text-xs whitespace-nowrap text-muted"> {sizeText(file.size)}</span>}
    </>
  );
}
