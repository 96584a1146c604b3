import type { Refusal } from "@/lib/model/problems/refusal";
import type { Actor } from "@/lib/rows/actor";
import { write } from "@/lib/rows/write/write";
import { checkJob } from "./check-job";
import type { Applied, Job, Ticket } from "./task";

const STALE = "Changed by someone else since the preview.";

/** Does what a preview promised, in one transaction. Each row is checked again, and one that has changed is left alone. */
export async function applyBulk(actor: Actor, job: Job, tickets: readonly Ticket[]): Promise<Applied | Refusal> {
  const checked = await checkJob(actor, job);
  if ("ok" in checked) return checked;
  const { outcomes } = await write(actor, tickets.map(checked.changeFor), { skipRefused: true });
  const refused = tickets.flatMap(({ id }, index) => {
    const outcome = outcomes[index];
    return outcome?.ok === false ? [[id, outcome.reason === "stale" ? STALE : outcome.message] as const] : [];
  });
  return { ok: true, refused: Object.fromEntries(refused) };
}
