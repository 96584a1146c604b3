/** Ends the reading of a file. Its message is for whoever chose the file. */
export class Unreadable extends Error {}

/** Another code page could mend it, so the page offers them. */
export class UnknownEncoding extends Unreadable {}

export const NOT_A_TABLE = "This file is not a table. Import a CSV, TSV or XLSX file.";
