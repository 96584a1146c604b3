import { writeFile } from "node:fs/promises";
import { Command } from "commander";
import { Failure } from "@/lib/base/failure";
import { codeOf } from "@/lib/model/problems/refusal";
import { quantity, suggest } from "@/lib/model/resources/words";
import { config } from "@/lib/platform/config";
import { canMail } from "@/lib/platform/mail/queue";
import type { Actor } from "@/lib/rows/actor";
import { refusedRowsAsCsv } from "@/lib/tools/import/describe-rows";
import { importedResource, importTable } from "@/lib/tools/import/import-table";
import { targetsOf } from "@/lib/tools/import/match-columns";
import { ruleName, uniqueRules } from "@/lib/tools/import/match-unique";
import { mailPasswordLinks } from "@/lib/tools/import/password-links";
import { withProjectColumns } from "@/lib/tools/import/project-columns";
import { readTables } from "@/lib/tools/import/read-tables";
import type { ImportReport } from "@/lib/tools/import/report";
import type { Table } from "@/lib/tools/import/table";
import { keptSecret } from "../data-folder";
import { whyUnwritable } from "../file-errors";
import { operator } from "../open-database";
import { readInput } from "../read-input";
import { answersFrom, matchesFrom, sheetFrom, targetNamed, type ImportOptions } from "./import-options";
import { printable, progressPrinter, questionLines, readingLines, resultLines } from "./import-output";

/** Each counts only where no record type has it as its key. */
const OTHER_NAMES = new Map([
  ["crew", "assignments"],
  ["groups", "_groups"],
  ["memberships", "_memberships"],
]);

const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export const importCommand = new Command("import")
  .description("import a CSV, TSV or XLSX file, whole or not at all")
  .argument("<resource>", "people, projects, assignments (or crew), groups, memberships, or the key of a record type")
  .argument("<file>", "a table with a row of headers")
  .option("--project <key>", "the project of rows that name none")
  .option("--dry-run", "print what would change, and change nothing")
  .option("--skip-refused", "import the other rows when some are refused")
  .option("--refused <file>", "write the refused rows, with their reasons, to this new CSV file")
  .option("--sheet <name>", "the sheet of a workbook, by name or number")
  .option("--column <header=field>", "match a column to a field, or to none with nothing after =", repeated)
  .option("--match <field[,field]>", "also find existing rows by this unique field, and update them")
  .option("--day-order <[header=]order>", "day-first or month-first, for dates such as 01/02/2027", repeated)
  .option("--decimal-mark <[header=]mark>", "point or comma, for numbers such as 1.234", repeated)
  .option("--century <[header=]century>", "2000s, 1900s or past, for years of two digits", repeated)
  .option("--time-zone <zone>", "the zone of times that name none (default: the workspace's)")
  .option("--encoding <name>", "of a text file that is not UTF-8, UTF-16 or Windows-1252")
  .option("--invite", "mail the people who are added a link with which to choose a password")
  .action(importFile);

async function importFile(name: string, file: string, options: ImportOptions): Promise<void> {
  const content = await readInput(file);
  const actor = await operator(config());
  const { resources } = actor.access.policy;
  const key = resources.has(name) ? name : (OTHER_NAMES.get(name) ?? name);
  if (!resources.has(key)) throw new Failure(`There is no resource “${key}”.${suggest(key, [...resources.keys()])}`);
  const resource = await importedResource(actor, key, options.project);
  if ("ok" in resource) throw new Failure(resource.message);
  if (options.invite && key !== "people") throw new Failure("--invite is for an import of people.");
  if (options.invite) await prepareToInvite();

  const read = await readTables(content, {
    targets: targetsOf(actor.access, resource),
    encoding: options.encoding,
    fallback: "windows-1252",
  });
  if (!read.ok) {
    const advice = codeOf(read) === "unknown-encoding" ? " That is --encoding, as in --encoding windows-1250." : "";
    throw new Failure(`Cannot import ${file}. ${read.message}${advice}`);
  }
  const table = sheetFrom(options, read);
  const names = [...table.headers, ...(options.column ?? []).map((each) => each.slice(each.lastIndexOf("=") + 1))];
  const targets = targetsOf(
    actor.access,
    options.project ? resource : await withProjectColumns(actor, resource, names),
  );
  const matches = matchesFrom(options, targets, table);
  const { project, timeZone, dryRun, skipRefused } = options;
  const request = { resource: key, table, matches, project, timeZone, dryRun, skipRefused };
  const report = await importTable(actor, {
    ...request,
    matchBy: options.match?.split(",").map((name) => targetNamed(targets, name.trim()).key),
    answers: answersFrom(options, table),
    onProgress: progressPrinter(),
  });
  if (!report.ok) throw new Failure(printable(`Cannot import ${file}. ${report.message}`));

  console.error(printable(readingLines(read.tables, table, targets, matches, report)));
  if (!options.match && report.counts.refused > 0) {
    const rules = uniqueRules(resource, targets).filter((fields) => fields.some(({ key }) => matches.includes(key)));
    for (const fields of rules)
      console.error(
        printable(`To update rows by their ${ruleName(fields)}, add --match ${fields.map(({ key }) => key).join()}.`),
      );
  }
  if (report.questions.length > 0)
    throw new Failure(printable([...questionLines(table, report), "Nothing was changed."]));
  console.log(printable(resultLines(report, options)));
  if (options.invite && report.stored) await invite(actor, report);
  if (options.refused && report.counts.refused > 0) await saveRefused(options.refused, table, report);
  if (report.counts.refused > 0 && !skipRefused) {
    throw new Failure("Nothing was changed. Correct the refused rows, or add --skip-refused to import the others.");
  }
  if (dryRun) console.error("This was a dry run. Nothing was changed.");
}

/** A link waits encrypted with the server's secret. What is missing must be said before anyone is imported. */
async function prepareToInvite(): Promise<void> {
  if (!canMail()) throw new Failure("--invite sends mail, so it needs SMTP_URL.");
  const settings = config();
  settings.authSecret ??= await keptSecret(settings.dataFolder);
  if (!settings.authSecret) {
    throw new Failure(
      "--invite needs the server's secret. Set its AUTH_SECRET, or the STAGEDOOR_DATA_DIR in which it has been started.",
    );
  }
}

async function invite(actor: Actor, { createdPeople }: ImportReport): Promise<void> {
  const { sent, reasons } = await mailPasswordLinks(actor, createdPeople);
  console.log(`${quantity(sent, "invitation", "invitations")} queued, for the server to send.`);
  if (reasons.length > 0) console.error(`${createdPeople.length - sent} could not be invited. ${reasons.join(" ")}`);
}

async function saveRefused(path: string, table: Table, report: ImportReport): Promise<void> {
  const csv = await refusedRowsAsCsv(table, report.rows);
  await writeFile(path, csv, { flag: "wx" }).catch((error: NodeJS.ErrnoException) => {
    const outcome = report.stored ? "The other rows were imported." : "Nothing was changed.";
    throw new Failure(`Cannot write ${path}: ${whyUnwritable(error) ?? error.message}. ${outcome}`);
  });
}
