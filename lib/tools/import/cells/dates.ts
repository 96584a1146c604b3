import { mapPaced } from "@/lib/base/pace";
import { startOfDay } from "@/lib/base/time/moments";
import { momentsAt } from "@/lib/base/time/readings";
import { addDays } from "@/lib/domain/assignments/days";
import type { Answers } from "../job/task";
import { serialToWall, toSecond } from "../read/number-format";
import { type Cell, textOf } from "../table";
import { type DateParts, dateParts, twoDigits } from "./date-parts";
import { type CellReader, type ColumnContext, quoted, type Reading } from "./reading";

/** The days from 1927 to 2173. A shorter number is more likely a year, or no date at all. */
const SERIAL = /^\d{5}([.,]\d+)?$/;
const MIDNIGHT = "00:00:00.000";

/** Reads dates, and dates with times. The order of day and month is one for the whole column. */
export async function dateReader(context: ColumnContext): Promise<CellReader> {
  const all = await mapPaced(context.texts, ({ text }) => dateParts(text));
  const settled = { dayOrder: settleOrder(context, all), century: settleCentury(context, all) };
  const known = new Map<string, Reading>();
  return (cell) => {
    const text = dateText(cell, context);
    const reading = known.get(text) ?? read(text, settled, context);
    known.set(text, reading);
    if (typeof cell === "string" || cell.kind !== "date" || !cell.exact) return reading;
    // An export's times hold milliseconds that its format may not show.
    const exact = read(cell.exact, settled, context);
    return { ...reading, alsoFits: [reading.alsoFits, exact.alsoFits, exact.value].flatMap((each) => each ?? []) };
  };
}

function settleOrder(context: ColumnContext, all: readonly (DateParts | undefined)[]): Answers["dayOrder"] {
  const { name, texts, answers } = context;
  if (answers.dayOrder) return answers.dayOrder;
  const find = (test: (first: number, second: number) => boolean): ColumnContext["texts"][number] | undefined =>
    texts[all.findIndex((parts) => parts && !parts.order && test(...parts.numbers))];
  const isOnlyDay = (day: number, month: number): boolean => day > 12 && day <= 31 && month <= 12;
  const [dayFirst, monthFirst] = [find(isOnlyDay), find((first, second) => isOnlyDay(second, first))];
  const unclear = find((first, second) => first !== second && first <= 12 && second <= 12);

  const proof = dayFirst && monthFirst ? undefined : (dayFirst ?? monthFirst);
  if (proof) {
    if (unclear)
      context.note(
        `In “${name}” the ${dayFirst ? "day" : "month"} comes first, as ${quoted(proof.text)} on line ${proof.line} shows.`,
      );
    return dayFirst ? "day-first" : "month-first";
  }
  const doubt =
    dayFirst && monthFirst
      ? `${quoted(dayFirst.text)} on line ${dayFirst.line} and ${quoted(monthFirst.text)} on line ${monthFirst.line} disagree`
      : unclear && `${quoted(unclear.text)} on line ${unclear.line} can be read in two ways`;
  if (!doubt) return undefined;
  context.ask({
    kind: "dayOrder",
    message: `In “${name}”, ${doubt}. Does the day or the month come first?`,
    options: [
      { value: "day-first", label: "The day, as in 31/12/2027" },
      { value: "month-first", label: "The month, as in 12/31/2027" },
    ],
  });
  return undefined;
}

function settleCentury(context: ColumnContext, all: readonly (DateParts | undefined)[]): Answers["century"] {
  const example = context.texts[all.findIndex((parts) => parts?.year.length === 2)];
  if (example && !context.answers.century) {
    context.ask({
      kind: "century",
      message: `In “${context.name}”, ${quoted(example.text)} on line ${example.line} ends in a year of two digits. Which years are meant?`,
      options: [
        { value: "2000s", label: "2000 to 2099" },
        { value: "1900s", label: "1900 to 1999" },
        { value: "past", label: "The last hundred years, as for birthdays" },
      ],
    });
  }
  return context.answers.century;
}

function dateText(cell: Cell, { table, name, note }: ColumnContext): string {
  const text = textOf(cell);
  if (!SERIAL.test(text)) return text;
  const epoch = table.epoch ?? 1900;
  note(`Numbers in “${name}” are read as Excel's count of days since ${epoch}.`);
  // Text holds too few decimals for milliseconds.
  const days = toSecond(Number(text.replace(",", ".")));
  return serialToWall(days, epoch)?.replace("T00:00:00", "") ?? text;
}

function read(text: string, { dayOrder, century }: Answers, context: ColumnContext): Reading {
  const parts = dateParts(text);
  if (!parts)
    return {
      problem: `${quoted(text)} is not a date. Write it as 2027-03-26${context.field.type === "date" ? "" : " 18:00"}.`,
    };
  const [first, second] = parts.numbers;
  const order = parts.order ?? dayOrder;
  if (!order && first !== second && Math.min(first, second) <= 12)
    return { problem: "The order of day and month in this column is not settled." };
  if (parts.year.length === 2 && !century) return { problem: "The century of this column is not settled." };

  const [month, date] = order === "day-first" ? [second, first] : [first, second];
  const day = `${fullYear(parts.year, century)}-${twoDigits(month)}-${twoDigits(date)}`;
  const wall = `${day}T${parts.time ?? MIDNIGHT}`;
  if (new Date(`${wall}Z`).toJSON() !== `${wall}Z`) {
    const how = parts.order || !order ? "" : `, with the ${order === "day-first" ? "day" : "month"} first`;
    return { problem: `There is no such ${parts.time ? "time" : "day"} as ${quoted(text)}${how}.` };
  }
  if (context.field.type === "date") {
    return wall.endsWith(MIDNIGHT)
      ? { value: day }
      : { problem: `${quoted(text)} has a time, and this field keeps only a day.` };
  }
  if (context.isLastDay && parts.time === MIDNIGHT) {
    context.note(`A time of 00:00 in “${context.name}” is the start of its day, so the last day is the one before.`);
  }
  if (parts.offset) return { value: new Date(wall + parts.offset).toJSON() ?? text };
  return parts.time ? onWallClock(wall, text, context.timeZone) : wholeDay(day, context);
}

function fullYear(year: string, century: Answers["century"]): string {
  if (year.length === 4) return year;
  const isLast = century === "1900s" || (century === "past" && Number(`20${year}`) > new Date().getUTCFullYear());
  return `${isLast ? 19 : 20}${year}`;
}

function wholeDay(day: string, { isLastDay, timeZone, name, note }: ColumnContext): Reading {
  if (isLastDay && day === "9999-12-31") return { problem: "For no end, leave the cell empty." };
  note(`A day with no time in “${name}” ${isLastDay ? "is included to its end" : "is read as its start"}.`);
  return { value: startOfDay(isLastDay ? addDays(day, 1) : day, timeZone) };
}

function onWallClock(wall: string, text: string, timeZone: string): Reading {
  const pastMinute = Math.round(Number(wall.slice(17)) * 1000);
  const moments = momentsAt(wall.slice(0, 16), timeZone).map((each) =>
    new Date(Date.parse(each) + pastMinute).toISOString(),
  );
  if (moments.length === 1) return { value: moments[0] };
  if (moments.length === 0) return { problem: `The clocks in ${timeZone} skip ${quoted(text)}.` };
  return {
    problem: `The clocks in ${timeZone} show ${quoted(text)} twice. Add its offset from UTC, such as +01:00.`,
    alsoFits: moments,
  };
}
