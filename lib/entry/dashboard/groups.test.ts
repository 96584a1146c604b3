import { expect, test } from "vitest";
import { addCrew, giveRole, previewCopy } from "@/lib/domain/assignments/add-crew";
import { endAccess } from "@/lib/domain/assignments/change-assignment";
import { loadCrew } from "@/lib/domain/assignments/load-crew";
import { loadPresentCrew, rolesHeld } from "@/lib/domain/assignments/present-crew";
import { whoCanPassOn } from "@/lib/domain/groups/giving";
import { loadGroupHoldings } from "@/lib/domain/groups/holdings";
import { keptAccessInWords } from "@/lib/domain/groups/kept-access";
import { addMembers, listMembers, takeOut, termsOfJoining } from "@/lib/domain/memberships/members";
import { loadHeldRoles } from "@/lib/domain/people/held-roles";
import { warnOfLastOwners } from "@/lib/domain/projects/ownerless";
import { givingOf, offerForGiving, workspaceRolesToOffer } from "@/lib/domain/roles/giving";
import { groupsHolding, holdersOf } from "@/lib/domain/roles/holders";
import { loadReceived } from "@/lib/domain/shares/load-received";
import { loadSharing } from "@/lib/domain/shares/load-sharing";
import { actAs } from "@/lib/rows/actor";
import { loadDetail } from "@/lib/rows/detail";
import { assigned, created, edited } from "@/lib/testing/changes";
import { contents } from "@/lib/testing/contents";
import { said } from "@/lib/testing/said";
import { stage } from "@/lib/testing/stage";
import { studioWithGroups } from "@/lib/testing/studio-with-groups";
import { previewBulk } from "@/lib/tools/bulk/bulk";
import { loadHistory } from "@/lib/tools/history/history";
import { loadRowHistory } from "@/lib/tools/history/row-history";
import { askWho } from "@/lib/tools/inspect/ask-who";
import { listEndingSoon } from "./home/attention";
import { listMyProjects } from "./home/my-projects";
import { loadNavigation } from "./navigation";

const STUDIO = studioWithGroups();
const names = (rows) => rows.map(({ name }) => name);
const lines = ({ assignments }) => assignments.map(({ role, group, standing }) => [role.name, group?.name, standing]);
const person = (name) => `${name}@example.test`;

test("a crew shows its groups, and each of their people once, for as long as they are in the group", async () => {
  const { as, idOf, accepts } = await stage(STUDIO);
  await accepts(
    "ada",
    created("_memberships", { group: "sound", person: person("cleo"), from: "2090-01-01T00:00:00Z" }),
  );
  await accepts(
    "ada",
    created("_memberships", { group: "sound", person: person("hana"), until: "2020-01-01T00:00:00Z" }),
  );
  const olu = await as("olu");
  const { groups, members } = await loadCrew(olu, "night-drive");
  const member = (name) => members.find((each) => each.name.startsWith(name));
  expect(groups.map(({ name, assignments }) => [name, assignments[0].removable])).toEqual([
    ["Sound", true],
    ["Stand-ins", true],
  ]);
  expect(lines(member("Remy"))).toEqual([
    ["Sound tech", "Sound", "current"],
    ["Drummer", undefined, "ended"],
  ]);
  expect(lines(member("Cleo"))).toEqual([["Sound tech", "Sound", "future"]]);
  expect(member("Kim").assignments).toMatchObject([{ editable: [], removable: false }]);
  expect(member("Hana")).toBeUndefined();
  expect(names((await loadPresentCrew(olu, "night-drive")).members)).toContain("Kim Osei");
  const kim = await idOf("people", person("kim"));
  expect(await rolesHeld(olu, "night-drive", kim)).toEqual(["Sound tech"]);

  const viewing = await actAs(olu.db, {
    ...olu.access.identity,
    viewingAs: { id: kim, until: "2090-01-01T00:00:00Z" },
  });
  expect(names((await loadCrew(viewing, "night-drive")).members.filter(({ isSelf }) => isSelf))).toEqual(["Kim Osei"]);

  const copy = await previewCopy(olu, "paper-moons", "night-drive");
  expect(names(copy.candidates.filter(({ isGroup, refusal }) => isGroup && !refusal))).toEqual(["Sound", "Stand-ins"]);
  expect(names(copy.candidates)).not.toContain("Kim Osei");
  expect((await addCrew(olu, "paper-moons", [{ person: groups[0].id, role: "crew" }])).ok).toBe(true);
  expect((await endAccess(olu, "night-drive", { of: kim })).ok).toBe(false);
  expect((await endAccess(olu, "night-drive", { of: groups[0].id })).ok).toBe(true);
  expect(names((await listMyProjects(await as("kim"))).cards)).toEqual(["Paper Moons"]);
});

test("a role's holders, Who can and a person's page name those who have it through a group, and the group", async () => {
  const { as, idOf } = await stage(STUDIO);
  const hana = await as("hana");
  const holders = (await holdersOf(hana, ["sound-tech"], 10)).get("sound-tech");
  expect([holders.count, ...names(holders.people)]).toEqual([
    4,
    "Dex Moreau",
    "Kim Osei",
    "Remy Lindqvist",
    "Sol Ibáñez",
  ]);
  expect(names(await groupsHolding(hana, ["sound-tech"]))).toEqual(["Sound"]);
  expect(await groupsHolding(await as("cleo"), ["sound-tech"])).toEqual([]);
  const kim = await idOf("people", person("kim"));
  expect(await loadHeldRoles(hana, kim)).toMatchObject([
    { group: { name: "Sound" }, project: { name: "Night Drive" } },
  ]);
  expect(await loadHeldRoles(await as("cleo"), kim)).toEqual([]);
  const who = await askWho(hana, { resource: "projects", row: "night-drive", action: "view" }, { q: "Kim" });
  expect(who.people[0].reasons.join()).toContain("Kim Osei is in Sound, which is Sound tech on Night Drive.");
  const offered = async (role) => (await offerForGiving(hana, { role, picking: "person", q: "sound" })).choices;
  expect(await offered("drummer")).toMatchObject([{ label: "Sound", isGroup: true }]);
  expect(await offered("owner")).toEqual([]);
});

test("whoever is removed and keeps the access another way is named, with the way", async () => {
  const { as, idOf, lists, accepts } = await stage(STUDIO);
  const kept = async (who, resource, filter) => {
    const ids = (await lists("ada", resource, { filter })).map(({ id }) => id);
    return keptAccessInWords(await as(who), resource, ids);
  };
  const inSound = (name) => ({ group: { eq: "sound" }, person: { eq: person(name) } });
  const onCrew = (name, project) => ({ project: { eq: project }, person: { eq: person(name) } });
  expect(await kept("hana", "_memberships", inSound("remy"))).toEqual([
    "Remy Lindqvist keeps access through the group Runners.",
  ]);
  expect(await kept("hana", "_memberships", inSound("dex"))).toEqual([
    "Dex Moreau keeps access as Drummer on Night Drive.",
  ]);
  expect(await kept("hana", "_memberships", inSound("kim"))).toEqual([]);
  expect(await kept("hana", "_memberships", { person: { eq: person("remy") } })).toEqual([]);
  expect(await kept("olu", "assignments", onCrew("dex", "night-drive"))).toEqual([
    "Dex Moreau keeps access as Sound tech on Night Drive through the group Sound.",
  ]);
  expect(await kept("cleo", "assignments", onCrew("dex", "night-drive"))).toEqual([]);
  expect(await kept("olu", "assignments", onCrew("dex", "paper-moons"))).toEqual([]);
  await accepts("olu", assigned("dex", "crew", "paper-moons-live"));
  expect(await kept("olu", "assignments", onCrew("dex", "paper-moons"))).toEqual([
    "Dex Moreau keeps access as Crew on Paper Moons (live).",
  ]);

  const shared = (whom) => created("shares", { resource: "budget-lines", row: "mics", actions: ["view"], ...whom });
  await accepts(
    "olu",
    ...["kim", "priya", "sol"].map((name) => shared({ person: person(name) })),
    shared({ _group: "sound" }),
  );
  const keptOfShare = (name) => kept("olu", "shares", { person: { eq: person(name) } });
  expect(await keptOfShare("priya")).toEqual(["Priya Nair keeps access through their roles."]);
  expect(await keptOfShare("sol")).toEqual([]);
  expect(await keptOfShare("kim")).toEqual(["Kim Osei keeps access through a share with the group Sound."]);
  const sharing = await loadSharing(await as("olu"), "budget-lines", "mics");
  expect(sharing.shares[0]).toMatchObject({ name: "Sound", group: await idOf("_groups", "sound") });
  expect((await loadReceived(await as("dex"))).items).toMatchObject([{ group: { name: "Sound" } }]);
});

test("a manager adds several people or none, and takes one out, which the history tells", async () => {
  const { as, idOf, db, sees, accepts } = await stage(STUDIO);
  const [kim, group] = [await as("kim"), await idOf("_groups", "sound")];
  expect(await termsOfJoining(kim, group)).toEqual(["from", "until"]);
  expect(await termsOfJoining(await as("dex"), group)).toBeNull();
  const before = await contents(db);
  const refused = await addMembers(kim, { group, members: [person("sol"), await idOf("people", person("dex"))] });
  expect(refused.message).toBe("Nobody was added. Dex Moreau: This person is already in the group at that time.");
  expect(await contents(db)).toEqual(before);
  const lastDay = new Date(Date.now() + 3 * 86_400_000).toISOString().slice(0, 10);
  expect(await addMembers(kim, { group, members: [person("sol"), person("cleo")], lastDay })).toEqual({ ok: true });
  expect((await listEndingSoon(await as("hana"), 5)).assignments).toMatchObject(
    Array(2).fill({ group: { name: "Sound" }, lastDay }),
  );

  const members = async (q) => (await listMembers(await as("kim"), group, "person", { q })).items;
  expect((await members()).map(({ name, mayTakeOut }) => `${name[0]} ${mayTakeOut}`)).toEqual([
    "C true",
    "D true",
    "K false",
    "R true",
    "S true",
  ]);
  const [[cleo], [sol]] = [await members("cleo"), await members("sol")];
  expect((await takeOut(await as("kim"), cleo)).ok).toBe(true);
  const takenOut = await contents(db);
  expect((await takeOut(await as("hana"), cleo)).message).toBe(
    "They are no longer in this group, so you changed nothing.",
  );
  expect(await contents(db)).toEqual(takenOut);
  expect(await members("cleo")).toEqual([]);
  await accepts("hana", edited("_memberships", sol.id, { manager: true }));
  const hana = await as("hana");
  // Alone on its page, an edit has no other entry to name its group.
  expect((await loadHistory(hana, { limit: 1 })).items.map(said)).toEqual([
    "Hana Sato made Sol Ibáñez a manager of the group Sound",
  ]);
  expect(await giveRole(hana, { person: group, role: "crew", projects: ["paper-moons"] })).toEqual({ ok: true });
  expect(await addMembers(hana, { group, members: [await idOf("_groups", "empty")] })).toEqual({ ok: true });
  const history = await loadRowHistory(hana, "_groups", await sees("hana", "_groups", group));
  expect(history.items.slice(0, 4).map(said)).toEqual([
    "Hana Sato added the group Stand-ins to the group Sound",
    "Hana Sato gave the group Sound the role Crew on Paper Moons",
    "Hana Sato made Sol Ibáñez a manager of the group Sound",
    "Kim Osei took Cleo Marsh out of the group Sound",
  ]);
  expect((await loadHistory(hana, { q: "stand-ins" })).items.map(said)).toContain(said(history.items[0]));

  // Sol was made a manager after this list was read.
  const promoted = await contents(db);
  expect((await takeOut(hana, sol)).reason).toBe("stale");
  expect(await contents(db)).toEqual(promoted);
  const { roles } = await loadGroupHoldings(hana, await idOf("_groups", "runners"));
  expect(roles.map(({ role, group: outer }) => `${role.name} ${outer.name}`)).toEqual([
    "Sound tech Sound",
    "Crew Sound",
  ]);
});

test("a giver is told who can pass a role on, what cannot be taken back, and what their rank stops", async () => {
  const { as, idOf, accepts } = await stage(STUDIO);
  const [olu, hana, sound] = [await as("olu"), await as("hana"), await idOf("_groups", "sound")];
  expect(await whoCanPassOn(olu, sound)).toBe(
    "Whoever joins Sound later gets this too. Kim Osei can add members, and so pass it on to anyone.",
  );
  expect(await whoCanPassOn(olu, await idOf("_groups", "runners"))).toBe("Whoever joins Runners later gets this too.");
  expect(await whoCanPassOn(await as("dex"), sound)).toBeNull();
  expect(givingOf(hana.access, "people-manager").warning).toContain("will not be able to take People manager back");
  expect(givingOf(hana.access, "helpdesk").warning).toBeUndefined();
  expect(workspaceRolesToOffer(hana).flatMap(({ key, warning }) => (warning ? key : []))).toEqual(["people-manager"]);
  expect((await loadDetail(hana, "people", person("cleo"))).outranked).toContain("rank below yours");
  await accepts("ada", assigned("priya", "helpdesk"));
  expect((await loadDetail(await as("priya"), "people", person("hana"))).outranked).toContain("rank below yours");
  expect((await loadHeldRoles(hana, await idOf("people", person("cleo"))))[0].outranked).toContain(
    "ranks above Accountant",
  );

  const warning = async (name) => warnOfLastOwners(hana, [await idOf("people", person(name))]);
  await accepts("ada", assigned("sol", "owner", "paper-moons"));
  expect(await warning("olu")).toEqual([
    "This leaves Night Drive with no active Owner. Give that role to someone else there.",
  ]);
  expect(await warning("sol")).toEqual([]);

  const inBulk = async (task, name) =>
    (await previewBulk(hana, { list: { resource: "people" }, task }, { ids: [await idOf("people", person(name))] }))
      .consequences;
  expect(await inBulk({ kind: "deactivate" }, "olu")).toEqual(await warning("olu"));
  expect(await inBulk({ kind: "give", role: "people-manager" }, "sol")).toEqual([
    givingOf(hana.access, "people-manager").warning,
  ]);
  expect(await inBulk({ kind: "end", project: "night-drive" }, "dex")).toEqual([
    expect.stringContaining("through the group Sound"),
  ]);

  const hasGroups = async (who) => JSON.stringify((await loadNavigation(await as(who))).groups).includes("Groups");
  expect(await Promise.all(["hana", "kim", "olu"].map(hasGroups))).toEqual([true, true, false]);
});
