import type { Database } from "./client";

class Discarded<Result> extends Error {
  constructor(readonly result: Result) {
    super("The transaction was rolled back on purpose.");
  }
}

/** Runs work in a transaction, or in a savepoint of one, and commits only if `keep` accepts its result. */
export async function transact<Result>(
  db: Database,
  work: (tx: Database) => Promise<Result>,
  keep: (result: Result) => boolean,
): Promise<Result> {
  try {
    return await db.transaction(async (tx) => {
      const result = await work(tx);
      if (!keep(result)) throw new Discarded(result);
      return result;
    });
  } catch (error) {
    if (error instanceof Discarded) return error.result as Result;
    throw error;
  }
}
