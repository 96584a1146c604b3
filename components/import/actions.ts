"use server";

import { setTimeout as sleep } from "node:timers/promises";
import { refresh } from "next/cache";
import { z } from "zod";
import { currentActor } from "@/lib/entry/dashboard/sign-in/current-actor";
import { type Refusal, unreadable } from "@/lib/model/problems/refusal";
import { discardJob, linksForAdded } from "@/lib/tools/import/job/load";
import { startJob } from "@/lib/tools/import/job/start";
import { type Task, taskSchema } from "@/lib/tools/import/job/task";
import type { LinksFile } from "@/lib/tools/import/password-links";

const startSchema = z.tuple([z.uuid(), z.int(), taskSchema]);

/** A small file is done by then, and its progress bar need not flash by. */
const WAIT_MILLISECONDS = 700;

export async function startImportTask(id: string, version: number, task: Task): Promise<{ ok: true } | Refusal> {
  const actor = await currentActor();
  const { data } = startSchema.safeParse([id, version, task]);
  if (!data) return unreadable();
  const started = await startJob(actor, ...data);
  if (started.ok) await Promise.race([started.ended, sleep(WAIT_MILLISECONDS)]);
  refresh();
  return started.ok ? { ok: true } : started;
}

export async function downloadAddedLinks(id: string): Promise<LinksFile | Refusal> {
  const actor = await currentActor();
  const { data } = z.uuid().safeParse(id);
  return data ? linksForAdded(actor, data) : unreadable();
}

export async function discardImport(id: string): Promise<void> {
  const actor = await currentActor();
  const { data } = z.uuid().safeParse(id);
  if (data) await discardJob(actor, data);
}
