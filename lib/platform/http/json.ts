import { reject, type Rejection } from "./rejection";

const MAX_NESTING = 64;
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*|[[\]{}:]/g;

export const INEXACT = "This number has more digits than can be kept exactly.";

export interface Json {
  ok: true;
  value: unknown;
  /** For each number that a double cannot hold exactly, the keys of the objects on the way to it. */
  inexact: string[][];
}

/** `JSON.parse` rounds a number silently, so the text is read once more for those that it did. */
export function parseJson(text: string, what: string): Json | Rejection {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    return reject(400, `${what} is not valid JSON.`);
  }

  const inexact: string[][] = [];
  const keys: (string | null)[] = [];
  let previous = "";
  for (const [token] of text.matchAll(TOKEN)) {
    if (token === "{" || token === "[") keys.push(null);
    else if (token === "}" || token === "]") keys.pop();
    else if (token === ":") keys[keys.length - 1] = JSON.parse(previous) as string;
    else if (token[0] !== '"' && !isExact(token)) inexact.push(keys.filter((key) => key !== null));
    if (keys.length > MAX_NESTING) return reject(400, `${what} is nested more than ${MAX_NESTING} levels deep.`);
    previous = token;
  }
  return { ok: true, value, inexact };
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Whether the number would be written back as the same decimal, as 0.1 and 1.50e2 are. */
function isExact(literal: string): boolean {
  if (/^\d{1,15}$/.test(literal)) return true;
  const number = Number(literal);
  return Number.isFinite(number) && canonical(literal) === canonical(String(number));
}

function canonical(literal: string): string {
  const [mantissa = "", exponent = "0"] = literal.replace(/^-/, "").split(/e/i);
  const [whole = "", fraction = ""] = mantissa.split(".");
  const digits = whole + fraction;
  const start = digits.search(/[1-9]/);
  if (start < 0) return "0";
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  return `${digits.slice(start, end)}e${Number(exponent) + whole.length - start}`;
}
