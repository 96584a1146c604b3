"use client";

import clsx from "clsx";
import { useRouter } from "next/navigation";
import { type ReactNode, useState, useTransition } from "react";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { Link } from "@/components/ui/link";
import { CARD, Section } from "@/components/ui/section";
import { toast } from "@/components/ui/toast";
import { UNREACHABLE } from "@/components/ui/unreachable";
import { routes } from "@/lib/base/routes";
import type { Applicant } from "@/lib/domain/people/registration/applicants";
import { isolate } from "@/lib/model/resources/isolate";
import { listHref } from "@/lib/rows/listing/params";
import { answer } from "./actions";
import { WaitingRow } from "./waiting-row";

const MANY = 5;

/** Activating someone who registered approves them, so the list of people can do it for many at once. */
const AS_A_LIST = listHref(routes.list("people"), {
  filter: JSON.stringify({ active: { eq: false }, lastSignInAt: { empty: true } }),
});

export function ApplicantList({ applicants, className }: { applicants: Applicant[]; className?: string }): ReactNode {
  if (applicants.length === 0) return null;
  return (
    <Section
      title="Registrations to approve"
      className={className}
      description={
        applicants.length > MANY && (
          <>
            Oldest first. To search them, or approve many by making them active, see{" "}
            <Link href={AS_A_LIST} className="link">
              the deactivated people who have never signed in
            </Link>
            .
          </>
        )
      }
    >
      <ul className={clsx(CARD, "max-h-96 divide-y overflow-y-auto")}>
        {applicants.map((applicant) => (
          <ApplicantRow key={applicant.id} {...applicant} />
        ))}
      </ul>
    </Section>
  );
}

function ApplicantRow({ id, name, email, roles, confirmed }: Applicant): ReactNode {
  const router = useRouter();
  const [pending, startTransition] = useTransition();
  const [isAsking, setAsking] = useState(false);

  async function approve(): Promise<void> {
    const result = await answer({ id, isApproved: true }).catch(() => UNREACHABLE);
    if (!result.ok) return void toast.error(result.message);
    toast.success(`Approved ${isolate(name)}.`);
    // They have no password yet, and their page offers the link to pass on.
    if (!confirmed) router.push(routes.row("people", id));
  }

  return (
    <WaitingRow
      label={`Registration of ${name}`}
      title={
        <Link href={routes.row("people", id)} className="hover:underline">
          <bdi>{name}</bdi>
        </Link>
      }
      roles={roles}
      badge={!confirmed && <Badge tone="warning">Address not confirmed</Badge>}
      detail={email}
    >
      <Button size="sm" pending={pending} onClick={() => startTransition(approve)}>
        Approve
      </Button>
      <ConfirmDialog
        danger
        open={isAsking}
        onOpenChange={setAsking}
        trigger={<Button size="sm">Decline</Button>}
        title={`Decline ${isolate(name)}?`}
        description="They cannot sign in, and are not told. If you may delete people, their details are deleted too."
        confirm="Decline registration"
        onConfirm={() => answer({ id, isApproved: false }).catch(() => UNREACHABLE)}
      />
    </WaitingRow>
  );
}
