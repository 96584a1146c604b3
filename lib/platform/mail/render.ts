export interface Letter {
  workspace: string;
  subject: string;
  paragraphs: string[];
  link?: { label: string; url: string };
  footnote?: string | null;
}

/** Mail programs know no style sheets, so the styles stand on the elements. */
const STYLES = {
  body: "margin:0;padding:32px 16px;background:#f6f6f7;color:#18181b;font:15px/1.5 system-ui,sans-serif",
  card: "max-width:480px;margin:0 auto;padding:28px;background:#fff;border:1px solid #e4e4e7;border-radius:12px",
  heading: "margin:4px 0 16px;font-size:20px;line-height:1.3",
  button: "display:inline-block;padding:10px 16px;background:#4f46e5;color:#fff;border-radius:6px;text-decoration:none",
  small: "margin:0;color:#5f5f69;font-size:13px;overflow-wrap:anywhere",
};

export function render(letter: Letter): { subject: string; text: string; html: string } {
  const { workspace, link, footnote } = letter;
  const [subject, paragraphs] = [oneLine(letter.subject), letter.paragraphs.map(oneLine)];
  const text = [...paragraphs, link && `${link.label}:\n${link.url}`, footnote, `— ${oneLine(workspace)}`];
  const html = [
    `<!doctype html><html lang="en"><meta charset="utf-8"><title>${escape(subject)}</title>`,
    `<body style="${STYLES.body}"><div style="${STYLES.card}">`,
    `<p style="${STYLES.small}">${escape(workspace)}</p><h1 style="${STYLES.heading}">${escape(subject)}</h1>`,
    ...paragraphs.map((paragraph) => `<p>${escape(paragraph)}</p>`),
    link && `<p><a href="${escape(link.url)}" style="${STYLES.button}">${escape(link.label)}</a></p>`,
    footnote && `<p style="${STYLES.small}">${escape(footnote)}</p>`,
    "</div></body></html>",
  ];
  return { subject, text: text.filter(Boolean).join("\n\n"), html: html.filter(Boolean).join("\n") };
}

/** A name with a line break in it must start neither a header nor what looks like a paragraph of ours. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, " ");
}

function escape(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
