"use client";

import clsx from "clsx";
import { FileSpreadsheet } from "lucide-react";
import { useRouter } from "next/navigation";
import { type ReactNode, useRef, useState } from "react";
import { sendFile } from "@/components/form/send-file";
import { Button } from "@/components/ui/button";
import { Isolated } from "@/components/ui/isolated";
import { Notice } from "@/components/ui/notice";
import { routes } from "@/lib/base/routes";
import type { ImportContext } from "@/lib/tools/import/job/destination";
import { MAX_IMPORT_BYTES, TOO_LARGE } from "@/lib/tools/import/limits";
import { type CodePage, codePagesOf } from "@/lib/tools/import/read/code-pages";
import { EncodingChoice } from "./encoding-choice";
import { ExpectedColumns } from "./expected-columns";
import { PasteCells } from "./paste-cells";
import { ProgressBar } from "./progress-bar";
import { useDropAndPaste } from "./use-drop-and-paste";

export function ChooseFile({ context }: { context: ImportContext }): ReactNode {
  const { resource, place } = context;
  const router = useRouter();
  const input = useRef<HTMLInputElement>(null);
  const [sent, setSent] = useState<number>();
  const [failure, setFailure] = useState<{ message: string; source: File | string }>();
  const [asked, setAsked] = useState<{ file: File; codePages: CodePage[] }>();
  const isOver = useDropAndPaste((source) => void send(source));

  async function send(source: File | string, encoding?: string): Promise<void> {
    if (sent !== undefined) return;
    const [body, name] = typeof source === "string" ? [new Blob([source])] : [source, source.name];
    if (body.size > MAX_IMPORT_BYTES) return setFailure({ message: TOO_LARGE, source });
    setFailure(undefined);
    setAsked(undefined);
    setSent(0);
    const url = routes.importUpload({ resource, project: place?.id, name, encoding });
    const job = await sendFile<{ id: string }>(url, body, setSent);
    if ("id" in job) return router.push(routes.import(resource, { project: place?.id, job: job.id }));
    setSent(undefined);
    const isFirstTry = typeof source !== "string" && !encoding;
    if (!isFirstTry || job.code !== "unknown-encoding") return setFailure({ message: job.detail, source });
    const codePages = codePagesOf(new Uint8Array(await source.arrayBuffer()));
    if (codePages.length > 0) setAsked({ file: source, codePages });
    else setFailure({ message: job.detail, source });
  }

  return (
    <div className="grid grid-cols-1 gap-4">
      {failure && (
        <Notice tone="danger">
          {typeof failure.source !== "string" && <p className="font-medium">{failure.source.name}</p>}
          <p>
            <Isolated>{failure.message}</Isolated>
          </p>
        </Notice>
      )}
      {asked && (
        <EncodingChoice
          fileName={asked.file.name}
          codePages={asked.codePages}
          onChoose={(encoding) => void send(asked.file, encoding)}
          onCancel={() => input.current?.click()}
        />
      )}
      <div
        hidden={asked !== undefined}
        className={clsx(
          "grid min-h-56 grid-cols-1 content-center justify-items-center rounded-lg border border-dashed px-6 py-8 text-center transition-colors",
          isOver ? "border-accent bg-accent-soft" : "border-line-strong bg-sunken",
        )}
      >
        {sent === undefined ? (
          <>
            <span className="mb-3 grid size-10 place-items-center rounded-lg bg-accent-soft text-accent-ink [&_svg]:size-5">
              <FileSpreadsheet />
            </span>
            <p className="font-medium">
              <span className="max-sm:hidden">Drop a spreadsheet here</span>
              <span className="sm:hidden">Start with a spreadsheet</span>
            </p>
            <p className="mt-1 text-balance text-muted">
              XLSX, CSV or TSV, up to 50 MB and 200,000 rows. You see a preview before anything changes.
            </p>
            <Button variant="primary" className="mt-4" onClick={() => input.current?.click()}>
              Choose a file
            </Button>
          </>
        ) : (
          <div className="w-full max-w-sm">
            <ProgressBar label={sent < 1 ? "Sending…" : "Reading…"} part={sent < 1 ? sent : undefined} />
          </div>
        )}
        <input
          ref={input}
          type="file"
          hidden
          aria-label="File"
          onChange={({ target }) => {
            if (target.files?.[0]) void send(target.files[0]);
            // The same file can then be chosen again, once it is mended.
            target.value = "";
          }}
        />
      </div>
      <PasteCells isPending={sent !== undefined} onCells={(cells) => void send(cells)} />
      <ExpectedColumns context={context} />
    </div>
  );
}
