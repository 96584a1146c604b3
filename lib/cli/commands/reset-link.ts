import { Command } from "commander";
import { createPasswordLink } from "@/lib/auth/password-link";
import { config } from "@/lib/config";
import { Failure } from "@/lib/failure";
import { operator } from "../open-database";
import { serverAddress } from "../server/address";

export const resetLinkCommand = new Command("reset-link")
  .description("print a one-time link with which a person chooses a new password")
  .argument("<email>", "the person's e-mail")
  .action(resetLink);

async function resetLink(email: string): Promise<void> {
  const link = await createPasswordLink(await operator(config()), email, await serverAddress(config()));
  if (!link.ok) throw new Failure(`No link was made for ${email}. ${link.message}`);
  console.log(link.url);
}
