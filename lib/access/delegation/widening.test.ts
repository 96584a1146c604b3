import fc from "fast-check";
import { expect, test } from "vitest";
import { transact } from "@/db/transaction";
import { actAs } from "@/lib/rows/actor";
import { writeOne } from "@/lib/rows/write/write";
import { testDatabase } from "@/lib/testing/database";
import { decidedFields, isAllowed } from "@/lib/testing/literal/decide";
import { at, rowOf, rowsOf, takeSnapshot } from "@/lib/testing/literal/snapshot";
import { anyDelegation, anyManagedWorkspace, MANAGER, SENIOR_ROLES } from "@/lib/testing/random/delegation";
import { atDefaultSeed, seededWorkspaces } from "@/lib/testing/random/seeded";
import { LATER } from "@/lib/testing/random/types";
import { inWorkspace } from "@/lib/testing/random/workspace";

const DELEGATED = ["assignments", "_memberships", "roles", "overrides", "shares"];

function questionsIn(snapshot) {
  return ["items", "memos", "projects", "people"].flatMap((resource) =>
    snapshot.resources.get(resource).actions.flatMap((action) => {
      // A field that a role brings comes and goes with its holder's roles, not with the viewer's.
      const fields = decidedFields(snapshot, resource, action).filter((field) => !field.roles);
      const keys = fields.length > 0 ? fields.map(({ key }) => key) : [undefined];
      return rowsOf(snapshot, resource).flatMap((row) => keys.map((field) => ({ resource, action, row, field })));
    }),
  );
}

/** What the manager is refused in each of these workspaces, at each moment at which anything starts or ends. */
function refusals(...workspaces) {
  return [workspaces[0].now, ...LATER].map((moment) => {
    const snapshots = workspaces.map((workspace) => at(workspace, moment));
    const isRefused = (each) => (snapshot) =>
      !isAllowed({ snapshot, actor: rowOf(snapshot, "people", MANAGER), ...each }, each.field);
    return { moment, refused: questionsIn(snapshots[0]).filter((each) => snapshots.every(isRefused(each))) };
  });
}

/** The workspace in which only the roles above the manager allow anything. Every deny still binds. */
function seniorsOnly(snapshot) {
  const roles = rowsOf(snapshot, "roles").map((role) =>
    SENIOR_ROLES.includes(role.key) ? role : { ...role, allow: [] },
  );
  const _memberships = rowsOf(snapshot, "_memberships").map((row) => ({ ...row, manager: false }));
  return { ...snapshot, rows: { ...snapshot.rows, roles, _memberships, overrides: [], shares: [] } };
}

/** What the roles above the manager give their holders, at each such moment. */
function seniorAccess(workspace) {
  const holders = rowsOf(workspace, "assignments").filter(({ role }) => SENIOR_ROLES.includes(role));
  return [workspace.now, ...LATER].flatMap((moment) => {
    const snapshot = at(seniorsOnly(workspace), moment);
    return [...new Set(holders.map(({ person }) => person))].map((person) => {
      const actor = rowOf(snapshot, "people", person);
      // Who sees a personal field also follows from sharing a crew, which no role gives.
      const given = questionsIn(snapshot).filter(
        (each) => each.field !== "phone" && isAllowed({ snapshot, actor, ...each }, each.field),
      );
      return { moment, person, given, people: rowsOf(snapshot, "people") };
    });
  });
}

/** The rows are read as they were, since whom a condition finds in a role is data, and the manager's to change. */
function losses(baseline, after, assigned) {
  return baseline.flatMap(({ moment, person, given, people }) => {
    const later = at(seniorsOnly(after), moment);
    const [actor, snapshot] = [rowOf(later, "people", person), { ...later, rows: { ...later.rows, people } }];
    return given
      .filter(
        ({ row, field, ...each }) => !assigned.includes(row.id) && !isAllowed({ snapshot, actor, row, ...each }, field),
      )
      .map(({ action, row, field }) => `${actor.key} ${moment} ${action} ${row.key} ${field}`);
  });
}

/** One still holds what was taken only by an override that one may remove. The manager outranks every random role. */
function withOverridesUndone(snapshot) {
  const actor = rowOf(snapshot, "people", MANAGER);
  const overrides = rowsOf(snapshot, "overrides").filter(
    (row) => row.effect === "allow" || !isAllowed({ snapshot, actor, resource: "overrides", row, action: "delete" }),
  );
  return { ...snapshot, rows: { ...snapshot.rows, overrides } };
}

/** The person of an assignment or a membership, or whoever is in its group at any time. */
function peopleNamedBy(snapshot, row) {
  const group = row?._group ?? row?.subgroup;
  if (!row || row.actions) return [];
  if (!group) return [row.person];
  const people = [snapshot.now, ...LATER].flatMap((moment) => rowsOf(at(snapshot, moment), "people"));
  return people.filter(({ _groups }) => _groups?.includes(group)).map(({ id }) => id);
}

/** Seeing a person also gives each row whose `can` leads to them, however many steps away. */
function withFollowers(snapshot, ids) {
  const follows = (field) => JSON.stringify(rowsOf(snapshot, "roles")).includes(`"${field}":{"can"`);
  const links = [
    ["items", "watchers"],
    ["memos", "item"],
    ["memos", "above"],
    ["memos", "beside"],
  ].filter(([, field]) => follows(field));
  const followers = links
    .flatMap(([resource, field]) =>
      rowsOf(snapshot, resource).filter((row) => [row[field]].flat().some((id) => ids.includes(id))),
    )
    .map(({ id }) => id)
    .filter((id) => !ids.includes(id));
  return followers.length > 0 ? withFollowers(snapshot, [...ids, ...followers]) : ids;
}

function gains(baseline, after, assigned) {
  return baseline.flatMap(({ moment, refused }) => {
    const snapshot = at(after, moment);
    const actor = rowOf(snapshot, "people", MANAGER);
    return refused
      .filter(({ row }) => !assigned.includes(row.id))
      .filter(({ field, ...each }) =>
        isAllowed({ snapshot, actor, ...each, row: rowOf(snapshot, each.resource, each.row.id) }, field),
      )
      .map(({ action, row, field }) => `${moment} ${action} ${row.key} ${field}`);
  });
}

test("no accepted change by a non-administrator widens their own access or takes away what a higher role gives, now or later", async () => {
  const { db } = await testDatabase();
  const counts = Object.fromEntries(DELEGATED.map((key) => [key, { accepted: 0, forbidden: 0 }]));
  let outranked = 0;
  const cases = anyManagedWorkspace.chain((workspace) =>
    fc.tuple(fc.constant(workspace), fc.array(anyDelegation(workspace), { minLength: 30, maxLength: 30 })),
  );

  await fc.assert(
    fc.asyncProperty(cases, ([workspace, changes]) =>
      inWorkspace(db, workspace, async (tx) => {
        const before = await takeSnapshot(tx);
        // Undoing an override can also take something away, through a `can` in a deny.
        const baseline = refusals(withOverridesUndone(before), before);
        const ofSeniors = seniorAccess(before);
        const identity = { kind: "person", id: rowOf(before, "people", MANAGER).id };

        const attempt = async (inner, change) => {
          const outcome = await writeOne(await actAs(inner, identity), change);
          if (outcome.reason === "forbidden") counts[change.resource].forbidden++;
          if (/ranks above you\b/.test(outcome.message)) outranked++;
          if (!outcome.ok || outcome.status === "unchanged") return;
          counts[change.resource].accepted++;
          const after = await takeSnapshot(inner, before, [change.resource]);
          // One sees the people whom one assigns.
          const assigned = withFollowers(after, peopleNamedBy(after, rowOf(after, change.resource, outcome.id)));
          expect(gains(baseline, after, assigned).slice(0, 3), JSON.stringify(change)).toEqual([]);
          const holders = [before, after].flatMap((state) =>
            peopleNamedBy(state, rowOf(state, change.resource, outcome.id)),
          );
          expect(losses(ofSeniors, after, holders).slice(0, 3), JSON.stringify(change)).toEqual([]);
        };
        for (const change of changes)
          await transact(
            tx,
            (inner) => attempt(inner, change),
            () => false,
          );
      }),
    ),
    seededWorkspaces(16),
  );
  atDefaultSeed(() => {
    for (const { accepted, forbidden } of Object.values(counts))
      expect(Math.min(accepted, forbidden)).toBeGreaterThan(5);
    expect(outranked).toBeGreaterThan(5);
  });
}, 600_000);
