"use client";

import { Plus } from "lucide-react";
import dynamic from "next/dynamic";
import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { orRetry } from "@/components/ui/or-retry";
import { toast } from "@/components/ui/toast";
import { capitalize } from "@/lib/model/resources/words";
import { describeRelatedRow } from "./actions";

const NewRowDialog = dynamic(
  () => orRetry(async () => (await import("@/components/form/new-row-dialog")).NewRowDialog),
  {
    ssr: false,
  },
);

interface AddRelatedButtonProps {
  list: Parameters<typeof describeRelatedRow>[0];
  singular: string;
}

export function AddRelatedButton({ list, singular }: AddRelatedButtonProps): ReactNode {
  const router = useRouter();
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button size="sm" onClick={() => setOpen(true)}>
        <Plus /> Add {singular}
      </Button>
      {isOpen && (
        <NewRowDialog
          singular={singular}
          load={() => describeRelatedRow(list)}
          onCreated={() => {
            toast.success(`${capitalize(singular)} added.`);
            router.refresh();
          }}
          onClose={() => setOpen(false)}
        />
      )}
    </>
  );
}
