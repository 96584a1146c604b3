import { dictionary } from "@zxcvbn-ts/language-common";
import { and, eq, ne, sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { accounts, emailChanges, passwordLinks, sessions } from "@/db/schema";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import { hashToken } from "@/lib/platform/token";
import { hashPassword } from "./password-hash";
import { passwordSchema } from "./password-schema";

/**
 * Replaces a person's password, and ends their links and their sessions, `keptSession` aside. It authorizes nothing,
 * and throws for a password that `passwordSchema` refuses: the caller checks both first.
 */
export async function setPassword(db: Database, person: string, password: string, keptSession = ""): Promise<void> {
  const passwordHash = await hashPassword(passwordSchema.parse(password));
  await db.transaction(async (tx) => {
    await tx
      .insert(accounts)
      .values({ person, passwordHash })
      .onConflictDoUpdate({ target: accounts.person, set: { passwordHash } });
    await tx.delete(passwordLinks).where(eq(passwordLinks.person, person));
    await tx.delete(emailChanges).where(eq(emailChanges.person, person));
    await tx.delete(sessions).where(and(eq(sessions.person, person), ne(sessions.tokenHash, hashToken(keptSession))));
  });
}

/** For throwaway workspaces only: gives everyone who has no password this one, at the cost of a single hash. */
export async function shareOnePassword(db: Database, password: string): Promise<void> {
  await db.execute(sql`
    insert into accounts (person, password_hash) select id, ${await hashPassword(password)} from people
    on conflict (person) do update set password_hash = coalesce(accounts.password_hash, excluded.password_hash)`);
}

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
