"use client";

import { Trash2 } from "lucide-react";
import dynamic from "next/dynamic";
import { useRouter } from "next/navigation";
import { type ReactNode, useRef, useState, useTransition } from "react";
import { flushSync } from "react-dom";
import { Button } from "@/components/ui/button";
import { orRetry } from "@/components/ui/or-retry";
import { toast } from "@/components/ui/toast";
import { routes } from "@/lib/base/routes";
import { resourceFrom } from "@/lib/domain/record-types/draft";
import type { StoredType } from "@/lib/domain/record-types/editor-view";
import { isolate } from "@/lib/model/resources/isolate";

const ReviewDialog = dynamic(() => orRetry(async () => (await import("./review-dialog")).ReviewDialog));

export function DeleteType({ stored: { id, version, definition } }: { stored: StoredType }): ReactNode {
  const router = useRouter();
  const button = useRef<HTMLButtonElement>(null);
  const [isOpen, setOpen] = useState(false);
  const [isPending, startTransition] = useTransition();
  const resource = resourceFrom(definition);
  return (
    <>
      <Button ref={button} pending={isPending} onClick={() => startTransition(() => setOpen(true))}>
        <Trash2 className="text-muted" /> Delete…
      </Button>
      {isOpen && (
        <ReviewDialog
          // A newer version is reviewed afresh, and needs consent of its own.
          key={version}
          onRefused={({ newer }) => newer && router.refresh()}
          resource={resource}
          submission={{ stored: { id, version }, values: null }}
          onClose={() => {
            flushSync(() => setOpen(false));
            button.current?.focus();
          }}
          onSaved={() => {
            toast.success(`${isolate(resource.label)} deleted`);
            router.replace(routes.list("types"));
            router.refresh();
          }}
        />
      )}
    </>
  );
}
