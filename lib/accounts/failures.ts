import { AuthError, CredentialsSignin } from "next-auth";

/** What next-auth has wrapped in an error of its own. */
export function causeOf(error: unknown): unknown {
  return (error instanceof AuthError && error.cause?.err) || error;
}

/** next-auth's own message is often only a link, and its own logger prints a provider's whole answer. */
export function logFailure(error: Error): void {
  if (error instanceof CredentialsSignin) return;
  const cause = causeOf(error);
  const { message } = cause instanceof Error ? cause : error;
  // next-auth copies the cause's details: OAuth's name for a refusal, the network's code, or a 401's challenge.
  const details = (error.cause ?? {}) as { error?: unknown; code?: unknown; 0?: { parameters?: { error?: unknown } } };
  const code = details.error ?? details.code ?? details[0]?.parameters?.error;
  console.error(`Signing in failed${typeof code === "string" ? ` (${code.slice(0, 60)})` : ""}: ${message}`);
}
