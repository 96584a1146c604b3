"use client";

import type { ReactNode } from "react";
import { usePlainForm } from "@/components/form/use-plain-form";
import { DoorForm } from "../door-form";
import { Finished } from "../finished";
import { confirmAddress } from "./actions";

/** It takes a click, because mail scanners open every link. */
export function ConfirmForm({ token }: { token: string }): ReactNode {
  const form = usePlainForm(() => confirmAddress(token));
  if (form.done) return <Finished next="Continue">Your e-mail is changed.</Finished>;
  return <DoorForm form={form} submit="Use this address" />;
}
