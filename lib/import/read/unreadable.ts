/** Ends the reading of a file. Its message is for whoever chose the file. */
export class Unreadable extends Error {}
