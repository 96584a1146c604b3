import assert from "node:assert/strict";
import type { Bench } from "../bench";
import { checkLines } from "../expected";
import { read } from "../http";
import { report } from "../report";
import type { Caller } from "../served";
import { takeTurns } from "../timing";

/** Two people who hold nothing but shares of budget lines. */
export async function shares({ db, servers }: Bench): Promise<void> {
  const { served } = await servers();
  const callers = [await served.as("s500"), await served.as("s5000")] as const;
  for (const caller of callers) {
    await checkLines(db, caller, caller.api("budget-lines"));
    assert.match(await read(caller.page("/")), /Shared with me/);
  }
  const calls = { List: (caller: Caller) => caller.api("budget-lines"), Home: (caller: Caller) => caller.page("/") };
  for (const [what, callOf] of Object.entries(calls)) {
    const [few, many] = [callOf(callers[0]), callOf(callers[1])];
    const time = await takeTurns([few, many], 100);
    const name = `${what}, at 5,000 shares against 500`;
    report({ name, value: time(many), against: time(few), unit: "ms", target: { atMost: 1.5 } });
  }
}
