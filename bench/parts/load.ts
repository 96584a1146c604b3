import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import type { Bench } from "../bench";
import { type Call, read } from "../http";
import { report } from "../report";
import { median } from "../timing";

const CONNECTIONS = 32;
const TURNS = 5;
const SECONDS = 4;

export async function load({ servers }: Bench): Promise<void> {
  const { served, baseline } = await servers();
  const [ours, theirs]: [number[], number[]] = [[], []];
  for (let turn = 0; turn < TURNS; turn++) {
    theirs.push(await requestsASecond(baseline.call));
    ours.push(await requestsASecond(served.p1.api("budget-lines")));
  }
  const name = `Requests a second at ${CONNECTIONS} connections, p1`;
  report({ name, value: median(ours), against: median(theirs), unit: "/s", target: { atLeast: 0.8 } });
  const [value, against] = [residentMegabytes(served.pid), residentMegabytes(baseline.pid)];
  report({ name: "Server memory after that", value, against, unit: "MB", target: { atMost: 1.5 } });
}

/** It fails on any answer but the first one again. */
async function requestsASecond(call: Call): Promise<number> {
  const expected = await read(call);
  const start = performance.now();
  let count = 0;
  const connection = async (): Promise<void> => {
    for (; performance.now() - start < SECONDS * 1000; count++) assert.ok((await read(call)) === expected);
  };
  await Promise.all(Array.from({ length: CONNECTIONS }, connection));
  return (count * 1000) / (performance.now() - start);
}

function residentMegabytes(pid: number): number {
  return Number(execFileSync("ps", ["-o", "rss=", "-p", String(pid)], { encoding: "utf8" })) / 1024;
}
