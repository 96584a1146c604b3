import "server-only";
import { database } from "@/lib/entry/dashboard/database";
import { currentActor } from "@/lib/entry/dashboard/sign-in/current-actor";
import { type Api, serve } from "./serve";

/** An API as Next.js calls it. One handler takes every method, so that a wrong one gets the API's own kind of error. */
export function routeHandler(api: Api): (request: Request) => Promise<Response> {
  return (request) => serve(api, { db: database(), browserActor: currentActor }, request);
}
