import { z } from "zod";
import { passwordSchema } from "@/lib/accounts/password/password-schema";
import { field } from "@/lib/model/resources/built-in";
import { valueSchema } from "@/lib/model/resources/value-schema";

const email = valueSchema(field("email", "email"));

function name(whenEmpty: string): z.ZodString {
  return z.string().trim().min(1, whenEmpty).max(200, "Use at most 200 characters.");
}

/** The browser and the server both use it. The write path then checks each value again as it stores it. */
export const setupSchema = z.strictObject({
  workspace: name("Name the workspace."),
  timeZone: z.string(),
  name: name("Enter your name."),
  email: z
    .string()
    .trim()
    .refine((text) => email.safeParse(text).data, "Enter an e-mail address, such as name@example.com."),
  password: passwordSchema,
  /** A template's key, or empty for none. */
  template: z.string(),
  sampleData: z.boolean(),
});

export type SetupValues = z.infer<typeof setupSchema>;
