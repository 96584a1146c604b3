import { isUpgraded, UPGRADED } from "@/components/shell/upgrade";
import { TOO_MUCH_AT_ONCE } from "@/lib/base/action-limit";
import { type Refusal, refusal } from "@/lib/model/problems/refusal";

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

/** For a request with what someone typed, which the server may have refused as too large before any action saw it. */
export function tooLarge(error: unknown): Refusal | undefined {
  return error instanceof Error && error.message === TOO_MUCH_AT_ONCE
    ? refusal("invalid", TOO_MUCH_AT_ONCE)
    : undefined;
}
