// The actions of entries that stand for no change. A colon keeps them apart from any that a record type declares.

export const SIGN_IN = "session:sign-in";
export const START_VIEWING = "session:view-as";
export const STOP_VIEWING = "session:stop-viewing";
export const EXPORT = "list:export";

/** Stands before the action that was tried. */
export const REFUSED = "refused:";
export const FAILED_SIGN_IN = `${REFUSED}sign-in`;

/** The `reason` of the last entry that a source gets in an hour. */
export const LIMIT_REACHED = "limit-reached";

/** The `reason` of a `create` that brings a deleted record back. */
export const RESTORED = "restored";

export const CHANGING = ["create", "edit", "delete"];
