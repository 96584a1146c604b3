import { beforeEach, vi } from "vitest";
import { CHEAP_COST } from "./password-cost";

// A hash names its cost, so one that is cheap to make is cheap to check, with no switch in the product.
// A test of the real cost starts with `vi.restoreAllMocks()`.
beforeEach(async () => {
  // Imported late, so that a test file may mock what this module imports.
  const hashing = await import("@/lib/accounts/password/password-hash");
  const { hashPassword } = hashing;
  vi.spyOn(hashing, "hashPassword").mockImplementation((password) => hashPassword(password, CHEAP_COST));
});
