"use client";

import { type ReactNode, useEffect } from "react";
import { TimeZoneOptions } from "@/components/form/time-zone-options";
import { useIsReady } from "@/components/form/use-is-ready";
import { Button } from "@/components/ui/button";
import { EmailInput } from "@/components/ui/email-input";
import { Input, Select } from "@/components/ui/inputs";
import { Labelled } from "@/components/ui/labelled";
import { Notice } from "@/components/ui/notice";
import { PasswordInput } from "@/components/ui/password-input";
import { PASSWORD_HINT } from "@/lib/accounts/password/password-limits";
import type { Template } from "@/lib/tools/workspace-file/templates";
import { TemplateChoice } from "./template-choice";
import { useSetupForm } from "./use-setup-form";

interface SetupFormProps {
  token: string;
  templates: readonly Template[];
  timeZones: string[];
}

export function SetupForm({ token, templates, timeZones }: SetupFormProps): ReactNode {
  const { form, onSubmit, isPending } = useSetupForm(token);
  const isReady = useIsReady();
  const { register, setValue, getValues } = form;
  const { errors } = form.formState;

  const browserZone = isReady ? Intl.DateTimeFormat().resolvedOptions().timeZone : "UTC";
  useEffect(() => {
    if (getValues("timeZone") === "UTC") setValue("timeZone", browserZone);
  }, [browserZone, getValues, setValue]);

  return (
    <form method="post" noValidate onSubmit={onSubmit} className="grid grid-cols-1 gap-6">
      <div className="grid grid-cols-1 gap-4 sm:grid-cols-2">
        <Labelled label="Workspace name" hint="Your company, studio or school." error={errors.workspace?.message}>
          {(control) => <Input {...control} {...register("workspace")} autoComplete="organization" autoFocus />}
        </Labelled>
        <Labelled label="Time zone" hint="Times are shown and typed in it." error={errors.timeZone?.message}>
          {(control) => (
            <Select {...control} {...register("timeZone")}>
              <TimeZoneOptions zones={[browserZone, ...timeZones]} />
            </Select>
          )}
        </Labelled>
      </div>

      <div className="grid grid-cols-1 gap-4 border-t pt-6 sm:grid-cols-2">
        <Labelled label="Your name" error={errors.name?.message}>
          {(control) => <Input {...control} {...register("name")} autoComplete="name" />}
        </Labelled>
        <Labelled label="E-mail" error={errors.email?.message}>
          {(control) => <EmailInput {...control} {...register("email")} autoComplete="username" />}
        </Labelled>
        <Labelled label="Password" hint={PASSWORD_HINT} error={errors.password?.message} className="sm:col-span-2">
          {(control) => <PasswordInput {...control} {...register("password")} autoComplete="new-password" />}
        </Labelled>
      </div>

      <div className="border-t pt-6">
        <TemplateChoice form={form} templates={templates} />
      </div>

      {(errors.root ?? errors.template) && <Notice tone="danger">{(errors.root ?? errors.template)?.message}</Notice>}
      <Button type="submit" variant="primary" disabled={!isReady} pending={isPending}>
        Create workspace
      </Button>
    </form>
  );
}
