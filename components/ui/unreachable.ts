import { refusal } from "@/lib/model/problems/refusal";

/** Stands in for the answer to a request that failed on its way. */
export const UNREACHABLE = refusal("invalid", "The server did not answer. Check your connection, and try again.");
