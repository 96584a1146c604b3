import { Secret, TOTP } from "otpauth";

export function newSecret(): string {
  return new Secret({ size: 20 }).base32;
}

/** What an authenticator app reads from the QR code. A colon would end the issuer early. */
export function enrolmentUri(secret: string, workspace: string, email: string): string {
  return new TOTP({ secret, issuer: workspace.replaceAll(":", " ").slice(0, 60), label: email }).toString();
}

/** The half-minute in which the code is right, or null. Those on either side count too, for slow fingers and clocks. */
export function periodOf(secret: string, code: string): number | null {
  const token = code.normalize("NFKC").replace(/[\s-]/g, "");
  if (!/^\d{6}$/.test(token)) return null;
  const [totp, timestamp] = [new TOTP({ secret }), Date.now()];
  const delta = totp.validate({ token, timestamp, window: 1 });
  return delta === null ? null : totp.counter({ timestamp }) + delta;
}
