"use server";

import { redirect } from "next/navigation";
import { z } from "zod";
import { localPath } from "@/lib/auth/local-path";
import { signInBrowser } from "@/lib/auth/next-auth";

const attemptSchema = z.object({ email: z.string(), password: z.string(), next: z.string().optional() });

export interface FailedSignIn {
  email: string;
}

/** It returns only if it fails. */
export async function signIn(_previous: FailedSignIn | null, form: FormData): Promise<FailedSignIn> {
  const { data } = attemptSchema.safeParse(form instanceof FormData && Object.fromEntries(form));
  if (data && (await signInBrowser(data.email, data.password))) redirect(localPath(data.next));
  return { email: data?.email ?? "" };
}
