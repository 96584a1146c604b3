/** Every digit of a number, with no exponent. */
export function decimal(number: number): string {
  const text = String(number);
  return text.includes("e") ? number.toLocaleString("en", { useGrouping: false, maximumSignificantDigits: 21 }) : text;
}
