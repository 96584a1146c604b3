import { z } from "zod";
import { MAX_PASSWORD, MIN_PASSWORD } from "./password-limits";

/** For a password that is being chosen. The browser and the server both use it. */
export const passwordSchema = z
  .string()
  .min(MIN_PASSWORD, `Use at least ${MIN_PASSWORD} characters.`)
  .max(MAX_PASSWORD, `Use at most ${MAX_PASSWORD} characters.`);
