const EITHER: Record<string, string> = {
  EISDIR: "it is a folder",
  EIO: "the drive reported a fault",
  ELOOP: "its links go round in a circle",
  ENAMETOOLONG: "its name is too long",
};

const READING: Record<string, string> = {
  ...EITHER,
  ENOENT: "there is no such file",
  ENOTDIR: "there is no such file",
  EACCES: "this user may not read it",
  EPERM: "this user may not read it",
};

const WRITING: Record<string, string> = {
  ...EITHER,
  EEXIST: "it exists already",
  ENOENT: "its folder does not exist",
  ENOTDIR: "its folder does not exist",
  EACCES: "this user may not write there",
  EPERM: "this user may not write there",
  EROFS: "the drive is read-only",
  ENOSPC: "the drive is full",
  EDQUOT: "this user's quota is used up",
  EFBIG: "it is larger than a file may be there",
};

/** The system's error in words, if it is about the file. */
export function whyUnreadable({ code = "" }: NodeJS.ErrnoException): string | undefined {
  return READING[code];
}

export function whyUnwritable({ code = "" }: NodeJS.ErrnoException): string | undefined {
  return WRITING[code];
}
