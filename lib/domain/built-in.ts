import type { PgTable } from "drizzle-orm/pg-core";
import type { PureHalf } from "@/lib/access/built-in";
import type { Part, Seen } from "@/lib/domain/audit/entry";
import type { Values } from "@/lib/model/resources/value";
import type { ServerHalf } from "@/lib/rows/registry";
import type { Wording } from "./audit/entry";

/** All that is particular to one built-in resource. Every member must be given, so that none is forgotten. */
export interface BuiltIn<Shape extends Values = Values> extends PureHalf, ServerHalf<Shape> {
  /** Null for a resource that stands for rights and has no rows. */
  table: PgTable | null;
  /** What an audit entry says was done, after who did it. Null, or no answer, gives the usual words. */
  headline: ((seen: Seen, action: string, wording: Wording) => Part[] | undefined) | null;
}
