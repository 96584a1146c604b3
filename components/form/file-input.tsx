"use client";

import clsx from "clsx";
import { FileText, ImageIcon, Upload, X } from "lucide-react";
import { type DragEvent, type ReactNode, useId, useRef, useState } from "react";
import { Button } from "@/components/ui/button";
import { buttonClass } from "@/components/ui/button-class";
import { Isolated } from "@/components/ui/isolated";
import { fileIn, MAX_FILE_MB, sizeText } from "@/lib/model/resources/file-value";
import type { Field } from "@/lib/model/resources/resource";
import { inSentence } from "@/lib/model/resources/words";
import { thumbnailUrl } from "@/lib/rows/files/addresses";
import type { ValueControl } from "./control";
import { useUpload } from "./use-upload";

/** Naming them makes an iPhone hand over a HEIC photo as a JPEG. */
const IMAGE_TYPES = ["jpeg", "png", "webp", "gif", "avif", "tiff"].map((type) => `image/${type}`).join();

type FileInputProps = ValueControl & { resource: string; field: Field };

/** The browser's own file input lies unseen over the box, and so gives it its label, its clicks and its keys. */
export function FileInput({ resource, field, value = null, onChange, name, ...control }: FileInputProps): ReactNode {
  const { sending, chosen, failure, start, cancel, remove } = useUpload(resource, field, value, onChange);
  const [isOver, setOver] = useState(false);
  const [id, input] = [useId(), useRef<HTMLInputElement>(null)];
  const [file, isImage] = [fileIn(value), field.type === "image"];
  const isFilled = Boolean(sending ?? file);
  const picture = file && isImage ? (chosen?.id === file.id ? chosen.url : thumbnailUrl(file.id)) : undefined;

  function drag(event: DragEvent): void {
    event.preventDefault();
    setOver(event.type === "dragover");
    if (event.type === "drop" && !input.current?.matches(":disabled")) start([...event.dataTransfer.files]);
  }

  return (
    <div className="grid min-w-0 gap-1.5">
      <div
        onDragOver={drag}
        onDragLeave={drag}
        onDrop={drag}
        className={clsx(
          "relative flex min-w-0 items-center gap-3 rounded-md border p-2 outline-offset-2 outline-accent transition-colors has-[input:focus-visible]:outline-2",
          !isFilled && "border-dashed",
          isOver ? "border-accent bg-accent-soft" : "bg-raised hover:bg-sunken",
          !isOver && (control["aria-invalid"] ? "border-danger" : "border-control"),
        )}
      >
        <Picture key={picture} url={picture}>
          {!isFilled ? <Upload /> : isImage ? <ImageIcon /> : <FileText />}
        </Picture>
        <div id={`${id}-state`} role="status" className="grid min-w-0 flex-1 grid-cols-1">
          <bdi className="truncate text-left font-medium">
            {sending?.name ?? file?.name ?? `Choose ${isImage ? "an image" : "a file"}, or drop it here`}
          </bdi>
          {sending ? (
            <Progress part={sending.part} />
          ) : (
            <span className="text-xs text-muted">{file ? sizeText(file.size) : `Up to ${MAX_FILE_MB} MB`}</span>
          )}
        </div>
        {file && (
          <span aria-hidden className={buttonClass({ size: "sm" })}>
            Replace
          </span>
        )}
        <input
          {...control}
          ref={input}
          type="file"
          title=""
          accept={isImage ? IMAGE_TYPES : undefined}
          aria-describedby={clsx(`${id}-state`, failure && `${id}-failure`, control["aria-describedby"])}
          // Not `opacity`, which a form resets on its disabled inputs.
          className="absolute inset-0 size-full cursor-pointer filter-[opacity(0)] file:cursor-pointer"
          onChange={({ target }) => {
            start([...(target.files ?? [])]);
            // Or choosing the same file again would be no change.
            target.value = "";
          }}
        />
        {isFilled && (
          <Button
            variant="ghost"
            size="smallIcon"
            aria-label={sending ? "Cancel the upload" : `Remove the ${inSentence(field.label)}`}
            onClick={() => {
              (sending ? cancel : remove)();
              input.current?.focus();
            }}
          >
            <X />
          </Button>
        )}
      </div>
      {failure && (
        <p id={`${id}-failure`} role="alert" className="text-xs wrap-anywhere text-danger-ink">
          <Isolated>{failure}</Isolated>
        </p>
      )}
    </div>
  );
}

/** Shows its children in the place of an image that the browser cannot draw. */
function Picture({ url, children }: { url: string | undefined; children: ReactNode }): ReactNode {
  const [isBroken, setBroken] = useState(false);
  return (
    <span className="grid size-10 shrink-0 place-items-center overflow-hidden rounded bg-hover text-muted">
      {url && !isBroken ? (
        <img src={url} alt="" className="size-10 object-cover" onError={() => setBroken(true)} />
      ) : (
        children
      )}
    </span>
  );
}

function Progress({ part }: { part: number }): ReactNode {
  const percent = Math.round(part * 100);
  return (
    <span role="progressbar" aria-label="Uploading" aria-valuenow={percent} className="my-1.5 h-1 rounded-full bg-line">
      <span
        className={clsx("block h-1 rounded-full bg-accent transition-[width]", percent === 100 && "animate-pulse")}
        style={{ width: `${percent}%` }}
      />
    </span>
  );
}
