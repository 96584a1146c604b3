import { randomBytes } from "node:crypto";
import type { APIRequestContext } from "@playwright/test";
import { sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { hashPassword } from "@/lib/auth/password-hash";
import { readWorkspace } from "@/lib/workspace/read";

const PASSWORD = randomBytes(12).toString("base64url");
/** The password is random and throwaway, and a run signs in hundreds of times. */
const CHEAP = { N: 256, r: 8, p: 1 };
let hash: Promise<string> | undefined;

export function emailOf(person: string): string {
  return person.includes("@") ? person : `${person}@example.test`;
}

/** The password in the workspace file. Someone who has none is given one, in the database: the server has no back door. */
export async function passwordOf(db: Database, workspaceText: string | null, email: string): Promise<string> {
  const read = workspaceText?.includes("password") ? readWorkspace(workspaceText) : undefined;
  const listed = read?.ok ? read.file.people?.find((each) => each.email.toLowerCase() === email.toLowerCase()) : null;
  if (listed?.password) return listed.password;

  const found = await db.execute(sql`
    insert into accounts (person, password_hash)
    select id, ${await (hash ??= hashPassword(PASSWORD, CHEAP))} from people where lower(email) = lower(${email})
    on conflict (person) do update set password_hash = coalesce(accounts.password_hash, excluded.password_hash)
    returning person`);
  if (found.length === 0) throw new Error(`Nobody in this workspace has the e-mail ${email}.`);
  return PASSWORD;
}

/** Signs in at next-auth's own endpoint. A browser context shares its cookies with its `request`. */
export async function signIn(request: APIRequestContext, email: string, password: string): Promise<void> {
  const { csrfToken } = (await (await request.get("/api/auth/csrf")).json()) as { csrfToken: string };
  const response = await request.post("/api/auth/callback/credentials", {
    form: { csrfToken, email, password },
    maxRedirects: 0,
  });
  if (!response.headers()["set-cookie"]?.includes("session-token")) {
    throw new Error(`${email} could not sign in. If they chose a password during the test, pass it to pageAs.`);
  }
}
