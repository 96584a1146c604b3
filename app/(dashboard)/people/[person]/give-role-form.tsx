"use client";

import { zodResolver } from "@hookform/resolvers/zod";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { useForm } from "react-hook-form";
import { toast } from "sonner";
import { z } from "zod";
import { useTimeZone } from "@/components/shell/time-zone";
import { RoleBadge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { DialogActions } from "@/components/ui/dialog";
import { Checkbox, Input } from "@/components/ui/inputs";
import { Labelled } from "@/components/ui/labelled";
import { Notice } from "@/components/ui/notice";
import type { RoleOffer } from "@/lib/people/role-offer";
import { zoneName } from "@/lib/time/format";
import { giveWorkspaceRole } from "./actions";

const day = z.union([z.literal(""), z.iso.date()], "Enter a real date.");
const schema = z
  .object({ role: z.string().min(1, "Choose a role."), firstDay: day, lastDay: day })
  .refine(({ firstDay, lastDay }) => !lastDay || firstDay <= lastDay, {
    path: ["lastDay"],
    message: "The last day cannot be before the first.",
  });

const DAYS = [
  { name: "firstDay", label: "First day", hint: "Empty means from now." },
  { name: "lastDay", label: "Last day", hint: "Empty means no end." },
] as const;

export interface GiveRoleFormProps {
  person: { id: string; name: string };
  offer: RoleOffer;
  onGiven: () => void;
}

export function GiveRoleForm({ person, offer, onGiven }: GiveRoleFormProps): ReactNode {
  const router = useRouter();
  const timeZone = useTimeZone();
  const { register, handleSubmit, setError, formState } = useForm({
    resolver: zodResolver(schema),
    mode: "onChange",
    defaultValues: { role: "", firstDay: "", lastDay: "" },
  });
  const { errors, isSubmitting } = formState;

  async function give({ role, firstDay, lastDay }: z.output<typeof schema>, form: HTMLFormElement): Promise<void> {
    // A half-typed date reads as empty, which would give the role for longer than was meant.
    const unfinished = DAYS.find(
      ({ name }) => (form.elements.namedItem(name) as HTMLInputElement | null)?.validity.badInput,
    );
    if (unfinished)
      return setError(unfinished.name, { message: "Enter a whole date, or clear it." }, { shouldFocus: true });
    const days = { ...(firstDay && { firstDay }), ...(lastDay && { lastDay }) };
    const outcome = await giveWorkspaceRole({ person: person.id, role, ...days }).catch(() => null);
    if (!outcome?.ok) return setError("root", { message: outcome?.message ?? "The server did not answer. Try again." });
    toast.success(`Gave ${person.name} the role ${offer.roles.find(({ key }) => key === role)?.name}`);
    router.refresh();
    onGiven();
  }

  return (
    <form noValidate onSubmit={handleSubmit((values, event) => give(values, event?.target))}>
      <div className="grid gap-4">
        <fieldset className="grid min-w-0 gap-1">
          <legend className="mb-1.5 font-medium">Role</legend>
          {offer.roles.map((role) => (
            <Checkbox
              key={role.key}
              type="radio"
              value={role.key}
              label={<RoleBadge role={role} />}
              {...register("role")}
            />
          ))}
          {errors.role && (
            <p role="alert" className="text-xs text-danger-ink">
              {errors.role.message}
            </p>
          )}
        </fieldset>
        {offer.mayDate && (
          <div className="grid grid-cols-2 gap-x-3 gap-y-2">
            {DAYS.map(({ name, label, hint }) => (
              <Labelled key={name} label={label} hint={hint} error={errors[name]?.message}>
                {(control) => (
                  <Input type="date" max="9999-12-30" {...control} {...register(name, { deps: "lastDay" })} />
                )}
              </Labelled>
            ))}
            <p className="col-span-2 text-xs text-muted">Both days are included, in {zoneName(timeZone)}.</p>
          </div>
        )}
        {errors.root && <Notice tone="danger">{errors.root.message}</Notice>}
      </div>
      <DialogActions>
        <Button type="submit" variant="primary" pending={isSubmitting}>
          Give role
        </Button>
      </DialogActions>
    </form>
  );
}
