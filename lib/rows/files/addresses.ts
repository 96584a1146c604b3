/** No resource's key starts with `_`, so a record type can still be called `files`. */
export const API_FILES = "_files";

/** Where pages find files. The public pages ask as a visitor, whoever is signed in. */
function base(isPublic = false): string {
  return isPublic ? "/api/files/public" : "/api/files";
}

export function fileUrl(id: string, isPublic?: boolean): string {
  return `${base(isPublic)}/${id}`;
}

export function thumbnailUrl(id: string, isPublic?: boolean): string {
  return `${fileUrl(id, isPublic)}/thumbnail`;
}

export function uploadUrl(query: Record<"resource" | "field" | "name", string>, isPublic?: boolean): string {
  return `${base(isPublic)}?${new URLSearchParams(query)}`;
}

export function isFileUrl(url: string): boolean {
  return [base(), `/api/v1/${API_FILES}`].some((start) => url.startsWith(`${start}/`));
}
