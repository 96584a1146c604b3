import { PROBLEM_TYPE, problemText, type Rejection } from "@/lib/platform/http/rejection";

const STYLE =
  "font:1rem/1.5 system-ui,sans-serif;max-width:28rem;margin:25vh auto 0;padding:0 1.5rem;text-align:center";

/** A problem document for a program, or a page for a browser. Next.js never sees the request, so the page stands alone. */
export function refusalBody(rejection: Rejection, isForBrowser: boolean): { type: string; body: string } {
  if (!isForBrowser) return { type: PROBLEM_TYPE, body: problemText(rejection) };
  const [title, advice] = wordsFor(rejection.status);
  const body = `<!doctype html><html lang="en"><title>${title}</title>
<meta name="viewport" content="width=device-width"><meta name="color-scheme" content="light dark">
<link rel="icon" href="/icon.svg">
<main style="${STYLE}"><h1 style="font-size:1.25rem">${title}</h1><p>${advice}</p><a href="/">Go to Home</a></main>`;
  return { type: "text/html; charset=utf-8", body };
}

function wordsFor(status: number): [title: string, advice: string] {
  if (status === 431) return ["This address is too long", "Go back, and use a shorter search or filter."];
  return ["This address cannot be read", "It may have been cut short or mistyped. Check the link."];
}
