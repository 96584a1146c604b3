import { Command } from "commander";
import { createApiKey } from "@/lib/accounts/api-keys/keys";
import { Failure } from "@/lib/base/failure";
import { config } from "@/lib/platform/config";
import { operator } from "../open-database";

interface KeyOptions {
  name: string;
  readOnly?: boolean;
  resources?: string;
  expires?: string;
}

export const keyCommand = new Command("key")
  .description("print a new API key for a person")
  .argument("<email>", "the person's e-mail")
  .option("--name <name>", "what the key is for", "Command line")
  .option("--read-only", "let it read, and nothing else")
  .option("--resources <keys>", "narrow it to these resources, with commas between them")
  .option("--expires <time>", "when it stops working, such as 2027-03-26T18:00:00Z")
  .action(key);

async function key(email: string, { name, readOnly, resources, expires }: KeyOptions): Promise<void> {
  const created = await createApiKey(await operator(config()), {
    person: email,
    name,
    readOnly,
    resources: resources?.split(",").map((each) => each.trim()),
    expiresAt: expires,
  });
  if (!created.ok) throw new Failure(`No key was made for ${email}. ${created.message}`);
  console.log(created.secret);
}
