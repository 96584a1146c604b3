/** Each takes a password link and a mail, and a slip should not write to a whole company. */
export const MAX_INVITED = 1000;
