/** What every answer carries, the APIs' and the assets' too. A page's policy replaces the one here. */
export function standingHeaders(authUrl: string | undefined): Map<string, string> {
  return new Map(
    Object.entries({
      "content-security-policy": "frame-ancestors 'none'",
      "x-frame-options": "DENY",
      "x-content-type-options": "nosniff",
      "referrer-policy": "same-origin",
      ...(authUrl?.startsWith("https:") && { "strict-transport-security": "max-age=31536000; includeSubDomains" }),
    }),
  );
}
