import { z } from "zod";

const MIN_PASSWORD = 8;
const MAX_PASSWORD = 256;

export const PASSWORD_HINT = `${MIN_PASSWORD} characters or more. A few unrelated words work well.`;

/** For a password that is being chosen. The browser and the server both use it. */
export const passwordSchema = z
  .string()
  .min(MIN_PASSWORD, `Use at least ${MIN_PASSWORD} characters.`)
  .max(MAX_PASSWORD, `Use at most ${MAX_PASSWORD} characters.`);
