"use client";

import { Plus } from "lucide-react";
import dynamic from "next/dynamic";
import { useRouter } from "next/navigation";
import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { CodeBlock } from "@/components/ui/code-block";
import { Dialog, DialogActions, ShownOnce } from "@/components/ui/dialog";
import { Loading } from "@/components/ui/loading";
import { orRetry } from "@/components/ui/or-retry";
import type { Option } from "@/lib/model/resources/resource";

const NewKeyForm = dynamic(() => orRetry(async () => (await import("./new-key-form")).NewKeyForm), {
  ssr: false,
  loading: Loading,
});

export function NewKeyDialog({ resources }: { resources: Option[] }): ReactNode {
  const router = useRouter();
  const [open, setOpen] = useState(false);
  const [secret, setSecret] = useState<string>();

  function onOpenChange(isOpen: boolean): void {
    setOpen(isOpen);
    setSecret(undefined);
  }

  function onMade(made: string): void {
    setSecret(made);
    router.refresh();
  }

  return (
    <Dialog
      open={open}
      onOpenChange={onOpenChange}
      trigger={
        <Button>
          <Plus /> New API key
        </Button>
      }
      title={secret ? "Copy your API key" : "New API key"}
      description={
        secret
          ? "It is shown only this once. Whoever has it can act as you, so keep it like a password."
          : "It can never do more than you can at the time."
      }
    >
      {secret ? (
        <>
          <ShownOnce>
            <CodeBlock label="API key" text={secret} autoFocus />
          </ShownOnce>
          <DialogActions cancel="Done" />
        </>
      ) : (
        <NewKeyForm resources={resources} onMade={onMade} />
      )}
    </Dialog>
  );
}
