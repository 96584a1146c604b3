/** Ends the reading of a file. Its message is for whoever chose the file. */
export class Unreadable extends Error {}

export const NOT_A_TABLE = "This file is not a table. Import a CSV, TSV or XLSX file.";

/** Ends each refusal that another code page could mend, so that the page can offer them. */
export const NAME_THE_ENCODING = "Save the file as UTF-8, or name its encoding.";
