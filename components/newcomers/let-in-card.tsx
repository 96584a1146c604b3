"use client";

import clsx from "clsx";
import { Mail } from "lucide-react";
import { type ReactNode, useTransition } from "react";
import { MailNotices } from "@/components/mail/mail-notices";
import { Button } from "@/components/ui/button";
import { Link } from "@/components/ui/link";
import { CARD } from "@/components/ui/section";
import { toast } from "@/components/ui/toast";
import { UNREACHABLE } from "@/components/ui/unreachable";
import type { NotLetIn } from "@/lib/entry/dashboard/without-account";
import { quantity } from "@/lib/model/resources/words";
import { downloadLinks, mailLinks } from "./actions";
import { DownloadLinks } from "./download-links";

export function LetInCard(props: NotLetIn & { className?: string }): ReactNode {
  const { ids, haveLinks, canMail, unsent, href, className } = props;
  const [isMailing, startMailing] = useTransition();

  async function mail(): Promise<void> {
    const mailed = await mailLinks(ids).catch(() => UNREACHABLE);
    if (!mailed.ok) return void toast.error(mailed.message);
    if (mailed.sent > 0)
      toast.success(`${quantity(mailed.sent, "password link is", "password links are")} waiting to be mailed.`);
    if (mailed.reasons.length > 0) toast.error(`${ids.length - mailed.sent} not sent. ${mailed.reasons.join(" ")}`);
  }

  const who = `${quantity(ids.length, "person", "people")} whom you added`;
  const what = haveLinks ? "new links" : "password links";
  return (
    <section
      aria-label="New people"
      className={clsx(
        "flex flex-wrap items-center justify-between gap-x-6 gap-y-3 px-4 py-3",
        haveLinks ? CARD : "rounded-lg border border-transparent bg-accent-soft",
        className,
      )}
    >
      <div className="min-w-48 flex-1">
        <h2 className="font-semibold">
          {haveLinks ? `Waiting for ${who} to choose a password` : `${who} cannot sign in yet`}
        </h2>
        <p className="text-muted">
          {haveLinks
            ? "A link works once, for a day, and a new one replaces it."
            : "Each needs a link with which to choose a password."}{" "}
          {href && (
            <Link href={href} className="whitespace-nowrap underline underline-offset-2">
              See who
            </Link>
          )}
        </p>
      </div>
      <div className="flex flex-wrap gap-2">
        {canMail && (
          <Button variant={haveLinks ? "secondary" : "primary"} pending={isMailing} onClick={() => startMailing(mail)}>
            <Mail /> Mail {what}
          </Button>
        )}
        <DownloadLinks make={() => downloadLinks(ids)} isPrimary={!haveLinks && !canMail} label={`Download ${what}`} />
      </div>
      <MailNotices mail={unsent} />
    </section>
  );
}
