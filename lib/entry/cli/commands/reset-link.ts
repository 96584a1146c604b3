import { Command } from "commander";
import { createPasswordLink } from "@/lib/accounts/password/password-link";
import { letLinkEndTwoStep } from "@/lib/accounts/password/redeem-password-link";
import { Failure } from "@/lib/base/failure";
import { config } from "@/lib/platform/config";
import { operator } from "../open-database";
import { serverAddress } from "../server/address";

export const resetLinkCommand = new Command("reset-link")
  .description("print a one-time link with which a person chooses a new password")
  .argument("<email>", "the person's e-mail")
  .action(resetLink);

async function resetLink(email: string): Promise<void> {
  const actor = await operator(config());
  const link = await createPasswordLink(actor, email, await serverAddress(config()));
  if (!link.ok) throw new Failure(`No link was made for ${email}. ${link.message}`);
  if (await letLinkEndTwoStep(actor, email, link.url)) {
    console.error(
      "This person uses two-step sign-in. Whoever opens the link can turn that off, so be sure who gets it.",
    );
  }
  console.log(link.url);
}
