import { lte } from "drizzle-orm";
import type { Database } from "@/db/client";
import { setupTokens } from "@/db/schema";
import { transact } from "@/db/transaction";
import { ADMINISTRATOR } from "@/lib/access/policy";
import { refuseWeak, setPassword } from "@/lib/accounts/password/set-password";
import { hasAdministrator } from "@/lib/domain/assignments/keep-administrator";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import { takeLocks } from "@/lib/platform/locks";
import { isLive, issueToken } from "@/lib/platform/token";
import { actAs } from "@/lib/rows/actor";
import { findRow } from "@/lib/rows/get";
import type { Change, Outcome } from "@/lib/rows/write/change";
import { POLICY_LOCKS } from "@/lib/rows/write/lock";
import { writeOne } from "@/lib/rows/write/write";
import { applyTemplate } from "@/lib/tools/workspace-file/templates";
import { setupSchema, type SetupValues } from "./setup-schema";

const SETUP_SECONDS = 24 * 60 * 60;

export type SetUp = { ok: true; email: string; password: string } | Refusal;

/** Creates the first administrator and furnishes the workspace, all or nothing. A refusal leaves the token usable. */
export async function setUp(db: Database, token: string, input: unknown): Promise<SetUp> {
  const { data: values, error } = setupSchema.safeParse(input);
  if (!values) {
    const problems = error.issues.map(({ path, message }) => ({ path: path.map(String), message }));
    return { ok: false, reason: "invalid", message: problems.map(({ message }) => message).join(" "), problems };
  }
  const weak = refuseWeak(values.password, values);
  if (weak) return weak;
  const spent = refusal("forbidden", "This setup link no longer works.");
  // Checked before the lock too, so that a stranger cannot make every write wait.
  if (!(await isSetupToken(db, token))) return spent;

  return transact(
    db,
    async (tx): Promise<SetUp> => {
      // Of two submissions at once, the second waits here and then finds an administrator.
      await takeLocks(tx, POLICY_LOCKS);
      if (!(await isSetupToken(tx, token))) return spent;
      const administrator = await createAdministrator(tx, values);
      if (!administrator.ok) return administrator;
      const refused = await furnish(tx, administrator.id, values);
      if (refused) return refused;
      await setPassword(tx, administrator.id, values.password);
      await discardSetupTokens(tx);
      return { ok: true, email: values.email, password: values.password };
    },
    ({ ok }) => ok,
  );
}

async function createAdministrator(
  db: Database,
  { name, email }: SetupValues,
): Promise<{ ok: true; id: string } | Refusal> {
  const setup = await actAs(db, { kind: "system", name: "setup" });
  // A workspace file may have added this person before the server first started.
  const known = await findRow(setup, "people", email);
  const person = known
    ? ({ ok: true, id: known.id } as const)
    : await writeOne(setup, { resource: "people", action: "create", values: { name, email } });
  if (!person.ok) return person;
  const values = { person: person.id, role: ADMINISTRATOR };
  const assignment = await writeOne(setup, { resource: "assignments", action: "create", values });
  return assignment.ok ? person : assignment;
}

/** The time zone is set first, because sample data is dated in it. */
async function furnish(db: Database, id: string, values: SetupValues): Promise<Refusal | undefined> {
  const administrator = await actAs(db, { kind: "person", id });
  const edit = (resource: string, row: string, changed: Change["values"]): Promise<Outcome> =>
    writeOne(administrator, { resource, action: "edit", row, values: changed });
  const deactivated = refusal("invalid", "This address belongs to a deactivated person. Use another.", "email");
  if (!administrator.access.person) return deactivated;

  const settings = await edit("settings", "workspace", { name: values.workspace, timeZone: values.timeZone });
  if (!settings.ok) {
    const problems = settings.problems.map((each) =>
      each.path[0] === "name" ? { ...each, path: ["workspace"] } : each,
    );
    return { ...settings, problems };
  }
  if (values.template) {
    const applied = await applyTemplate(db, values.template, { sampleData: values.sampleData });
    if (!applied.ok) return refusal("invalid", applied.message, "template");
  }
  // Sample data that lists the same e-mail has just renamed the administrator, or even deactivated them.
  const self = await edit("people", id, { name: values.name });
  if (self.ok) return undefined;
  return self.reason === "invalid" ? self : deactivated;
}

/** The token for `/setup?token=…`, or null once there is an administrator. Each server that starts prints its own. */
export async function createSetupToken(db: Database): Promise<string | null> {
  if (await hasAdministrator(db)) return null;
  const { token, stored } = issueToken(SETUP_SECONDS);
  await db.delete(setupTokens).where(lte(setupTokens.expiresAt, stored.createdAt));
  await db.insert(setupTokens).values(stored);
  return token;
}

export async function isSetupToken(db: Database, token: string): Promise<boolean> {
  const live = await db.$count(setupTokens, isLive(setupTokens, token));
  return live > 0 && !(await hasAdministrator(db));
}

async function discardSetupTokens(db: Database): Promise<void> {
  await db.delete(setupTokens);
}
