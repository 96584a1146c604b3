import { dictionary } from "@zxcvbn-ts/language-common";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import { passwordSchema } from "./password-schema";

/** What someone who is after this account would try first. */
export interface PasswordContext {
  workspace: string;
  name: string;
  email: string;
}

let common: Set<string> | undefined;

/** Why a password may not be chosen, if it may not. The list is large, so only the server runs this. */
export function whyWeak(password: string, context?: PasswordContext): string | undefined {
  const problem = passwordSchema.safeParse(password).error?.issues[0];
  if (problem) return problem.message;
  common ??= new Set(dictionary["passwords-common"]);
  if (common.has(password.toLowerCase()) || /^(.{1,3})\1+$/su.test(password)) {
    return "This password is too common, so it would soon be guessed. Choose another.";
  }
  if (!context) return undefined;
  const { workspace, name, email } = context;
  const known = ["Stagedoor", workspace, name, email, email.split("@")[0] ?? ""].map(lettersOf).filter(Boolean);
  return known.includes(lettersOf(password))
    ? "Your name, your e-mail and this workspace’s name are too easy to guess. Choose another password."
    : undefined;
}

export function refuseWeak(password: string, context: PasswordContext): Refusal | undefined {
  const reason = whyWeak(password, context);
  return reason ? refusal("invalid", reason, "password") : undefined;
}

function lettersOf(text: string): string {
  return text.toLowerCase().replace(/\P{L}/gu, "");
}
