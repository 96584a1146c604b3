/** A page's Content-Security-Policy: only scripts with this answer's nonce run, and nothing loads from elsewhere. */
export function pagePolicy(nonce: string, ssoIssuer: string | undefined): string {
  // In development React rebuilds the server's stack traces with eval.
  const forDevelopment = process.env.NODE_ENV === "development" ? " 'unsafe-eval'" : "";
  return [
    "default-src 'self'",
    `script-src 'nonce-${nonce}' 'strict-dynamic'${forDevelopment}`,
    // Role colours are style attributes, and the toasts and dialogs add style elements that carry no nonce.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "object-src 'none'",
    "base-uri 'none'",
    // Browsers apply this to the redirect that follows a form, too.
    `form-action 'self'${ssoIssuer ? ` ${new URL(ssoIssuer).origin}` : ""}`,
    "frame-ancestors 'none'",
  ].join("; ");
}
