export const MAX_IMPORT_BYTES = 50 * 1024 * 1024;
export const MAX_UNPACKED_BYTES = 500 * 1024 * 1024;
export const MAX_ROWS = 200_000;
export const MAX_COLUMNS = 1000;
/** As many as the largest text file can fill. Without it, a few bytes of a workbook could ask for gigabytes. */
export const MAX_CELLS = 25_000_000;

export const TOO_LARGE = "An import is at most 50 MB. Split the file.";
export const UNPACKS_TOO_LARGE = "This workbook unpacks to more than 500 MB, which is the limit. Split it.";
export const TOO_MANY_ROWS = "An import is at most 200,000 rows. Split the file.";
export const TOO_MANY_COLUMNS = "An import is at most 1,000 columns. Remove those that you do not need.";
export const TOO_MANY_CELLS = "An import is at most 25,000,000 cells. Split the file.";

export const NOT_A_TABLE = "This file is not a table. Import a CSV, TSV or XLSX file.";

/** Ends the reading of a file. Its message is for whoever chose the file. */
export class Unreadable extends Error {}
