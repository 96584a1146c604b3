import { connection } from "next/server";
import type { ReactNode } from "react";
import { canMail } from "@/lib/platform/mail/queue";
import { DoorCard } from "../door-card";
import { GoToSignIn } from "../to-sign-in";
import { ForgotForm } from "./forgot-form";

const TITLE = "Forgot your password?";

export default async function ForgotPasswordPage(): Promise<ReactNode> {
  await connection();
  return canMail() ? (
    <DoorCard title={TITLE} description="Get a link by e-mail with which to choose a new one.">
      <ForgotForm />
    </DoorCard>
  ) : (
    <DoorCard
      title={TITLE}
      description="This workspace sends no mail. Ask an administrator for a link with which to choose a new password."
    >
      <GoToSignIn />
    </DoorCard>
  );
}
