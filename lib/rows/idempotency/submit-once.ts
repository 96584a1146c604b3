import type { Refusal } from "@/lib/model/problems/refusal";
import type { Actor } from "../actor";
import { once } from "./once";

const REUSED =
  "Your earlier try was saved, without your changes since. Edit that one, or reopen this form to add another.";

/** For the server action of a form that creates. `key` comes from `useIdempotent`, and is random. */
export function submitOnce<Input, Answer extends object>(
  actor: Actor,
  key: unknown,
  input: Input,
  work: (actor: Actor, input: Input) => Promise<Answer>,
): Promise<Answer | Refusal> {
  if (typeof key !== "string") return work(actor, input);
  return once(actor, { key: `form ${key}`, request: input, whenReused: REUSED }, (within) => work(within, input));
}
