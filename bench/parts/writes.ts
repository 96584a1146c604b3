import { setTimeout as sleep } from "node:timers/promises";
import { createApiKey } from "@/lib/accounts/api-keys/keys";
import { actAs } from "@/lib/rows/actor";
import { startBaseline } from "../baseline-server";
import type { Bench } from "../bench";
import { type Call, read } from "../http";
import { report } from "../report";
import { nextPerson, type Scratch, scratch } from "../scratch";
import { median, milliseconds, percentile } from "../timing";

const ROUNDS = 300;
const READERS = 50;

export async function writes(bench: Bench): Promise<void> {
  const workspace = await scratch(bench);
  const { p1, admin, managed } = workspace;
  const baseline = await startBaseline(workspace.databaseUrl, p1.id);
  let turn = 0;
  const project = (): string | undefined => managed[turn++ % managed.length];
  const line = (): object => ({ project: project(), title: "Strings", department: "audio", amount: 120 });
  const bare = (): Call => ({ ...baseline.call, body: JSON.stringify(line()) });
  const record = (): Call => p1.write("POST", "budget-lines", line());
  const assignment = (by = p1): Call =>
    by.write("POST", "assignments", { person: nextPerson(workspace).email, role: "drummer", project: project() });

  const times = new Map([bare, record, assignment].map((call): [() => Call, number[]] => [call, []]));
  for (let round = -ROUNDS; round < ROUNDS; round++) {
    for (const [call, taken] of times) {
      const time = await milliseconds(() => read(call()));
      if (round >= 0) taken.push(time);
    }
  }
  const [against, ofRecord = NaN, ofAssignment = NaN] = [...times.values()].map(median);
  report({ name: "Creating a record, p1", value: ofRecord, against, unit: "ms", target: { atMost: 2 } });
  report({ name: "Creating an assignment, p1", value: ofAssignment, against, unit: "ms", target: { atMost: 3 } });

  const gains: [number[], number[]] = [[], []];
  for (let round = 0; round < 3; round++) {
    for (const [index, call] of [() => assignment(admin), bare].entries())
      gains[index]?.push((await perSecond(call, 8)) / (await perSecond(call, 1)));
  }
  const name = "Assignments a second, 8 connections against 1; the baseline's";
  report({ name, value: median(gains[0]), against: median(gains[1]), unit: "×", target: { atLeast: 1 } });

  await listsAmidChanges(workspace);
}

async function perSecond(call: () => Call, connections: number, total = 120): Promise<number> {
  const connection = async (): Promise<void> => {
    for (let count = 0; count < total / connections; count++) await read(call());
  };
  return (total * 1000) / (await milliseconds(() => Promise.all(Array.from({ length: connections }, connection))));
}

/** Quiet and busy seconds take turns. What changes concerns none of those who read. */
async function listsAmidChanges(workspace: Scratch): Promise<void> {
  const { db, admin, managed } = workspace;
  const operator = await actAs(db, { kind: "operator" });
  const lists: Call[] = [];
  while (lists.length < READERS) {
    const key = await createApiKey(operator, { person: nextPerson(workspace).email, name: "Benchmark" });
    if (!key.ok) throw new Error(key.message);
    lists.push({ ...admin.api("budget-lines"), headers: { authorization: `Bearer ${key.secret}` } });
  }
  const change = (index: number): Call => {
    const [person, project] = [nextPerson(workspace).id, managed[index % managed.length]];
    return index % 2 === 0
      ? admin.write("POST", "assignments", { person, role: "drummer", project })
      : admin.write("POST", "shares", { person, resource: "projects", row: project, actions: ["view"] });
  };

  const [quiet, busy]: [number[], number[]] = [[], []];
  for (let turn = -2, next = 0; turn < 16; turn++) {
    const isBusy = turn % 2 !== 0;
    const changes = Array.from({ length: isBusy ? 5 : 0 }, (_, index) =>
      sleep(index * 200).then(() => read(change(index))),
    );
    for (const start = performance.now(); performance.now() - start < 1000;) {
      const time = await milliseconds(() => read(lists[next++ % READERS] as Call));
      if (turn >= 0) (isBusy ? busy : quiet).push(time);
    }
    await Promise.all(changes);
  }
  for (const [what, percent, atMost] of [
    ["median", 50, 1.1],
    ["95th percentile", 95, 1.3],
  ] as const) {
    const [value, against] = [percentile(busy, percent), percentile(quiet, percent)];
    report({
      name: `Lists of 50 people amid 5 changes a second, ${what}`,
      value,
      against,
      unit: "ms",
      target: { atMost },
    });
  }
}
