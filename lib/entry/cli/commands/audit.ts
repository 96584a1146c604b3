import { Command, InvalidArgumentError } from "commander";
import { Failure } from "@/lib/base/failure";
import { quantity } from "@/lib/model/resources/words";
import { config } from "@/lib/platform/config";
import { type Head, headText, readHead } from "@/lib/rows/audit/digest";
import { verifyAudit } from "@/lib/tools/history/verify";
import { openDatabase } from "../open-database";

export const auditCommand = new Command("audit").description("work with the audit log");

auditCommand
  .command("verify")
  .description("check the audit chain, and print its head")
  .option("--head <head>", "a head that an earlier run printed, which the chain must still pass through", parseHead)
  .action(verify);

async function verify({ head: kept }: { head?: Head }): Promise<void> {
  const verdict = await verifyAudit((await openDatabase(config())).db, kept);
  if (!verdict.ok) throw new Failure(`The audit log does not verify. ${verdict.fault}`);
  const { head, erased } = verdict;
  const ofPeople = erased > 0 ? `, ${erased.toLocaleString("en")} of them erased with a deleted person` : "";
  console.log(`The audit log verifies: ${quantity(head.position, "entry", "entries")}${ofPeople}.`);
  if (kept) console.log("It passes through the head that you kept.");
  console.log(`Head: ${headText(head)}`);
}

function parseHead(text: string): Head {
  const head = readHead(text);
  if (!head) throw new InvalidArgumentError("A head is a number, a colon and 64 hexadecimal digits.");
  return head;
}
