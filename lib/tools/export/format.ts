export const FORMATS = ["csv", "xlsx"] as const;

export type Format = (typeof FORMATS)[number];

export const MEDIA_TYPES: Record<Format, string> = {
  csv: "text/csv",
  xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
};

export function isFormat(text: unknown): text is Format {
  return FORMATS.some((format) => format === text);
}
