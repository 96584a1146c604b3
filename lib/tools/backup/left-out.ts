/** Tables that a backup leaves out, so that a restore starts them empty. Every other table comes along. */
export const LEFT_OUT = [
  // A browser that was signed out, or a link that was used, after the backup would work again.
  "sessions",
  "setup_tokens",
  "password_links",
  "email_changes",
  // Mail would be sent a second time, even by a copy that was restored only as a trial.
  "jobs",
  // Each is one person's work in progress, with a file of up to 50 MB, and is kept only for a day.
  "import_jobs",
  // They serve retries for a day, and can be read only under the secret of the server that wrote them.
  "idempotency_keys",
  // They count the last hour or so on a server that is gone.
  "throttles",
  // Only 0.1.0 wrote to these.
  "outbox",
  "audit_allowances",
];
