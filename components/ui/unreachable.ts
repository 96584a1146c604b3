import { isUpgraded, UPGRADED } from "@/components/shell/upgrade";
import type { Refusal } from "@/lib/model/problems/refusal";

/** Stands in for the answer to a request that failed on its way, or that a newer release did not know. */
export const UNREACHABLE: Refusal = {
  ok: false,
  reason: "invalid",
  get message() {
    return isUpgraded() ? UPGRADED : "The server did not answer. Check your connection, and try again.";
  },
  get problems() {
    return [{ path: [], message: this.message }];
  },
};
