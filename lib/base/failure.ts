/** Stops a command. Its message is for whoever ran it: it says what to do, and holds no secret. */
export class Failure extends Error {}
