"use client";

import { Lock } from "lucide-react";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { RowForm, type RowFormProps } from "@/components/form/row-form";
import { toast } from "@/components/ui/toast";
import type { Profile } from "@/lib/domain/people/profile";
import { listOf } from "@/lib/model/resources/words";
import { saveOwnProfile } from "./actions";

type ProfileFormProps = Pick<RowFormProps, "form" | "titles"> & Pick<Profile, "unbound">;

export function ProfileForm({ form, titles, unbound }: ProfileFormProps): ReactNode {
  const router = useRouter();
  return (
    <RowForm
      staysOpen
      form={form}
      titles={titles}
      save={saveOwnProfile}
      onSaved={() => {
        toast.success("Profile saved.");
        router.refresh();
      }}
      actions={(submit) => (
        <>
          {unbound && (
            <p className="mt-4 flex gap-2 text-xs text-muted">
              <Lock className="mt-px size-3.5" />
              <span>
                Your crew is whoever is on a project with you. Whatever you choose, people with the role{" "}
                {listOf(unbound, "disjunction")} can still see a personal field, and so can anyone with whom you share
                it yourself.
              </span>
            </p>
          )}
          <div className="-mx-4 mt-4 -mb-4 flex justify-end rounded-b-lg border-t bg-sunken px-4 py-3">{submit}</div>
        </>
      )}
    />
  );
}
