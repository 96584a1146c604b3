"use server";

import { redirect } from "next/navigation";
import { z } from "zod";
import { whyNotWhileViewing } from "@/lib/access/viewing";
import type { Confirmation } from "@/lib/accounts/confirm-identity";
import { localPath } from "@/lib/accounts/local-path";
import { endDevices } from "@/lib/accounts/security-view";
import type { Session } from "@/lib/accounts/session/sessions";
import {
  beginEnrolment,
  type Enrolment,
  finishEnrolment,
  type RecoveryCodes,
  renewRecoveryCodes,
  turnOffTwoStep,
} from "@/lib/accounts/two-step/enrol";
import { startSso } from "@/lib/entry/dashboard/sign-in/browser";
import { currentActor, currentDevice, currentSession } from "@/lib/entry/dashboard/sign-in/current-actor";
import { type Refusal, refusal, unreadable } from "@/lib/model/problems/refusal";

const text = z.string().max(2000);
const firstCode = z.strictObject({ ticket: text, code: text });
const deviceId = z.hex().nullable();

export async function beginTwoStep(password: unknown): Promise<Enrolment | Refusal> {
  return withPassword(password, beginEnrolment);
}

export async function finishTwoStep(input: unknown): Promise<RecoveryCodes | Refusal> {
  const session = await ownSession();
  if ("ok" in session) return session;
  const { data } = firstCode.safeParse(input);
  return data ? finishEnrolment(session, data.ticket, data.code) : unreadable();
}

export async function renewCodes(password: unknown): Promise<RecoveryCodes | Refusal> {
  return withPassword(password, renewRecoveryCodes);
}

export async function stopTwoStep(password: unknown): Promise<{ ok: true } | Refusal> {
  return withPassword(password, turnOffTwoStep);
}

export async function signOutDevices(id: unknown, password: unknown): Promise<{ ok: true } | Refusal> {
  const { data, success } = deviceId.safeParse(id);
  if (!success) return unreadable();
  return withPassword(password, (session, confirmation) => endDevices(session, data, confirmation));
}

export async function confirmWithSso(next: unknown): Promise<void> {
  redirect(await startSso(localPath(next)));
}

async function withPassword<Result>(
  password: unknown,
  run: (session: Session, confirmation: Confirmation) => Promise<Result>,
): Promise<Result | Refusal> {
  const session = await ownSession();
  if ("ok" in session) return session;
  const { data } = text.safeParse(password);
  if (data === undefined) return unreadable();
  return run(session, { password: data, address: (await currentDevice()).address });
}

async function ownSession(): Promise<Session | Refusal> {
  const whyNot = whyNotWhileViewing((await currentActor()).access.identity);
  if (whyNot) return refusal("forbidden", whyNot);
  const session = await currentSession();
  return session && session.stage !== "code" ? session : refusal("forbidden", "You are signed out. Sign in again.");
}
