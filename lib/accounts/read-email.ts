import { REQUIRED } from "@/lib/model/problems/problem";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";
import { field } from "@/lib/model/resources/built-in";
import { valueSchema } from "@/lib/model/resources/value-schema";

const schema = valueSchema(field("email", "email"));

/** An e-mail as it would be stored, or a refusal on the form's `email` field. */
export function readEmail(typed: unknown): string | Refusal {
  const { data, error } = schema.safeParse(typed ?? null);
  return typeof data === "string" ? data : refusal("invalid", error?.issues[0]?.message ?? REQUIRED, "email");
}
