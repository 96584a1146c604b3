import { randomBytes } from "node:crypto";
import type { APIRequestContext } from "@playwright/test";
import { sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { hashPassword } from "@/lib/accounts/password/password-hash";
import { readWorkspace } from "@/lib/tools/workspace-file/read";
import { CHEAP_COST } from "../password-cost";

const PASSWORD = randomBytes(12).toString("base64url");
let hash: Promise<string> | undefined;

/** `dex` stands for `dex@example.test`, if nobody else's e-mail starts so. */
export async function emailOf(db: Database, person: string): Promise<string> {
  const [found, other] = await db.execute<{ email: string }>(sql`
    select email from people where lower(${person}) in (lower(email), lower(split_part(email, '@', 1))) order by email`);
  if (!found)
    throw new Error(`Nobody in this workspace has the e-mail ${person.includes("@") ? person : `${person}@…`}`);
  if (other) throw new Error(`“${person}” could be ${found.email} or ${other.email}. Give the whole e-mail.`);
  return found.email;
}

/** The password in the workspace file. Someone who has none is given one, in the database: the server has no back door. */
export async function passwordOf(db: Database, workspaceText: string | null, email: string): Promise<string> {
  const read = workspaceText?.includes("password") ? readWorkspace(workspaceText) : undefined;
  const listed = read?.ok ? read.file.people?.find((each) => each.email.toLowerCase() === email.toLowerCase()) : null;
  if (listed?.password) return listed.password;

  await db.execute(sql`
    insert into accounts (person, password_hash)
    select id, ${await (hash ??= hashPassword(PASSWORD, CHEAP_COST))} from people where lower(email) = lower(${email})
    on conflict (person) do update set password_hash = coalesce(accounts.password_hash, excluded.password_hash)`);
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
    throw new Error(
      `${email} could not sign in. Are they deactivated? If they chose a password in the test, pass it to pageAs.`,
    );
  }
}
