// Apart from the schema, so that a page can name them without loading zod.

export const MIN_PASSWORD = 8;
export const MAX_PASSWORD = 256;

export const PASSWORD_HINT = `${MIN_PASSWORD} characters or more. A few unrelated words work well.`;
