/** Whether an address is one of the public pages, where everybody is a visitor. */
export function isPublicPath(path: string | null): boolean {
  return /^\/(public|forms)([/?]|$)/.test(path ?? "");
}
