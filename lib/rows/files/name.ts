const MAX_NAME = 200;
/** Controls, and the marks that turn text around, with which `exe.pdf` can be made of `fdp.exe`. */
const UNSEEN = /[\p{Cc}\p{Surrogate}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu;
const EXTENSION = /(?<=.)\.[a-z\d]{1,10}$/i;

/** A name without its folder, as it is stored and shown. Empty if nothing is left. */
export function tidyName(given: string): string {
  const name = (given.split(/[/\\]/).at(-1) ?? "").replace(UNSEEN, "").normalize().trim();
  if (/^\.*$/.test(name)) return "";
  const extension = EXTENSION.exec(name)?.[0] ?? "";
  return [...name.replace(EXTENSION, "")].slice(0, MAX_NAME - extension.length).join("") + extension;
}

/** The name of an image that was re-encoded. One that suits its format already is left alone. */
export function withExtension(name: string, suitable: readonly string[]): string {
  const extension = EXTENSION.exec(name)?.[0].toLowerCase() ?? "";
  return suitable.includes(extension) ? name : tidyName(name.replace(EXTENSION, "") + suitable[0]);
}

/** RFC 6266: the whole name in UTF-8, after a plain one for clients that read no other. */
export function disposition(how: "attachment" | "inline", name: string): string {
  const plain = name.replace(/[^\w .()+-]/gu, "_");
  const encoded = encodeURIComponent(name).replace(/['()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  return `${how}; filename="${plain}"; filename*=UTF-8''${encoded}`;
}
