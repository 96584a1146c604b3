import type { Override } from "@/lib/access/holdings";
import { projectRoleUnits, type Question } from "@/lib/access/role-grants";
import { fieldUnits, planWish, type Situation, stateIn } from "@/lib/domain/overrides/answer";
import { asOffered } from "@/lib/domain/overrides/choose-part";
import { loadSite } from "@/lib/domain/overrides/load-permissions";
import { isOn, type Permission, type State, type Wish } from "@/lib/domain/overrides/permissions";
import { phraseOf } from "@/lib/domain/overrides/phrases";
import { reaching } from "@/lib/domain/projects/reaching";
import { rowIsGone } from "@/lib/model/problems/refusal";
import type { Actor } from "@/lib/rows/actor";
import { type Step, writeUndoably } from "@/lib/rows/undo";
import type { Change } from "@/lib/rows/write/change";
import { describeImpact, impactInSentences } from "@/lib/tools/impact/impact";
import { diffOfOverriding } from "@/lib/tools/impact/previews";

export type PermissionSet =
  { ok: true; message: string; impact: string; undo: Change[] | null } | { ok: false; message: string };

/** Turns one click into the overrides that it means, and writes them together. */
export async function setPermission(
  actor: Actor,
  projectName: string,
  { role: roleKey, resource: resourceKey, action, field, wish }: Permission & { role: string; wish: Wish },
): Promise<PermissionSet> {
  const site = await loadSite(actor, projectName);
  if (!site.ok) return { ok: false, message: site.message };
  const { policy } = actor.access;
  const [role, base] = [policy.roles.get(roleKey), policy.resources.get(resourceKey)];
  const resource = base && asOffered(policy, base, site.projectPath);
  if (role?.scope !== "project") return rowIsGone({ singular: "project role" });
  if (!resource || !isOffered({ resource, action }, field))
    return { ok: false, message: "A project role has no such permission." };

  const question = { resource, action };
  const situation: Situation = { policy, role, projectPath: site.projectPath, overrides: site.subtree.overrides };
  const plan = planWish(situation, question, field, wish);
  if (plan.whyNot !== undefined) return { ok: false, message: plan.whyNot };

  const { deleted, created } = plan;
  const visible = await reaching(actor, site.project, "overrides");
  const written = await writeUndoably(actor, [
    ...deleted.map(({ id }) => ({
      change: { resource: "overrides", action: "delete", row: id },
      before: visible.find((row) => row.id === id),
    })),
    ...created.map(creation),
  ]);
  if (!written.ok) return written;

  const after = { ...situation, overrides: plan.overrides };
  const view = { resource, action: "view" };
  const gainedSight = action !== "view" && isOn(stateIn(after, view, field)) && !isOn(stateIn(situation, view, field));
  const said = `${role.name} ${inWords(stateIn(after, question, field), phraseOf(question, field))} here.`;
  const earlier = situation.overrides.filter(({ project }) => project === site.project.id);
  const diff = await diffOfOverriding(actor, site.project.id, role.key, earlier);
  const impact = impactInSentences(await describeImpact(actor, diff)).join(" ");
  return {
    ...written,
    impact,
    message: gainedSight ? `${said} For that, they can also ${phraseOf(view, field)}.` : said,
  };
}

function isOffered(question: Question, field: string | null): boolean {
  if (!question.resource.actions.includes(question.action)) return false;
  return field === null ? projectRoleUnits(question).length > 0 : fieldUnits(question).includes(field);
}

function creation({ id, ...values }: Override): Step {
  return { change: { resource: "overrides", action: "create", values } };
}

function inWords(state: State, phrase: string): string {
  if (!isOn(state)) return `cannot ${phrase}`;
  return state === "allowed" ? `can now ${phrase}` : `can now ${phrase}, within limits,`;
}
