import "server-only";
import { headers } from "next/headers";
import { redirect } from "next/navigation";
import { cache } from "react";
import { database } from "@/lib/database";
import { routes } from "@/lib/routes";
import type { Actor } from "@/lib/rows/actor";
import { localPath, PATH_HEADER } from "./local-path";
import { currentSessionId } from "./session-cookie";
import { actorOfSession } from "./sessions";

/** Whoever sent this request: a visitor if they are signed out. Prepared once, however many components ask. */
export const currentActor = cache(async (): Promise<Actor> => {
  return actorOfSession(database(), await currentSessionId());
});

/** Sends a visitor to sign in, and back here afterwards. */
export async function signedInActor(): Promise<Actor> {
  const actor = await currentActor();
  if (actor.access.person) return actor;
  redirect(routes.signIn(localPath((await headers()).get(PATH_HEADER))));
}
