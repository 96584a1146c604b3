import type { Row } from "@/lib/model/resources/value";
import { appPath } from "@/lib/platform/config";
import type { DeviceKey } from "../authenticator";

/** What a release left behind, which every later one must open. CONTRIBUTING.md says how they are made. */
export type Fixture = "workspace.yaml" | "database.sql" | "workspace.backup" | "notes.json" | "rows.jsonl";

/** notes.json: what is not in the database. Later releases may add optional members, and change none. */
export interface Notes {
  /** Tests set their clock to this, so that nothing has expired. */
  madeAt: string;
  /** The text of the data folder's own files, by path. */
  dataFolder: Record<"auth-secret" | "postgres/PG_VERSION" | "postgres/stagedoor.password", string>;
  /** Its commands, flags and settings. */
  names: string[];
  held: Held;
}

/** What people outside the server hold. All of it was generated for this workspace, and opens nothing else. */
export interface Held {
  /** Ada's. */
  apiKey: string;
  twoStepSecret: string;
  recoveryCode: string;
  /** For `SITE`. 0.1.0 has none. */
  passkey?: DeviceKey;
  /** Dex's. */
  sessionId: string;
  /** Tokens from links in mail. */
  invitation: string;
  registration: string;
  passwordLink: string;
  emailChange: string;
  /** The id of an upload that waits for Ada. */
  importJob: string;
  /** The SHA-256 of each download, by its path in the REST API. */
  downloads: Record<string, string>;
}

/** A line of rows.jsonl: a row as the REST API gave it to Ada. */
export interface AnsweredRow {
  resource: string;
  row: Row;
}

export const SITE = "https://access.example.test";

// Every release's workspace.yaml has these two people.
export const ADA = { email: "ada@example.test", password: "four on the floor" };
export const DEX = { email: "dex@example.test", password: "brushes after midnight" };
export const DEX_AT_PROVIDER = {
  issuer: "https://id.example.test",
  subject: "dex-0001",
  email: DEX.email,
  name: null,
  groups: ["guests"],
};

export function fixturePath(version: string, fixture: Fixture): string {
  return appPath("lib", "testing", "releases", version, fixture);
}
