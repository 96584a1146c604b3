import clsx from "clsx";
import type { ReactNode } from "react";
import { TimeZoneOptions } from "@/components/form/time-zone-options";
import { Fact } from "@/components/ui/fact";
import { Checkbox, Input, Select } from "@/components/ui/inputs";
import { Labelled } from "@/components/ui/labelled";
import { CARD, Section } from "@/components/ui/section";
import type { Settings } from "@/lib/access/policy";
import { quantity } from "@/lib/model/resources/words";
import type { SettingsDraft } from "./use-settings";

type KeysOf<Type> = { [Key in keyof Settings]: Settings[Key] extends Type ? Key : never }[keyof Settings];

interface SettingProps<Type> {
  draft: SettingsDraft;
  name: KeysOf<Type>;
  label: string;
  hint?: ReactNode;
}

export function Group({
  title,
  description,
  children,
}: {
  title: string;
  description?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <Section title={title} description={description} className="has-[[data-group]:empty]:hidden">
      <div data-group className={clsx(CARD, "grid gap-4 p-4")}>
        {children}
      </div>
    </Section>
  );
}

export function TextSetting({ draft, name, label, hint }: SettingProps<string>): ReactNode {
  const value = draft.values[name];
  if (value === undefined) return null;
  if (!draft.mayEdit(name))
    return (
      <Fact label={label} hint={hint}>
        <bdi>{value}</bdi>
      </Fact>
    );
  return (
    <Labelled label={label} hint={hint} error={draft.errorAt(name)}>
      {(control) => (
        <Input
          {...control}
          name={name}
          autoComplete="off"
          value={value}
          onChange={({ target }) => draft.set({ [name]: target.value })}
        />
      )}
    </Labelled>
  );
}

export function TimeZoneSetting({
  draft,
  name,
  label,
  hint,
  zones,
}: SettingProps<string> & { zones: string[] }): ReactNode {
  const value = draft.values[name];
  if (value === undefined) return null;
  if (!draft.mayEdit(name))
    return (
      <Fact label={label} hint={hint}>
        {value.replaceAll("_", " ")}
      </Fact>
    );
  return (
    <Labelled label={label} hint={hint} error={draft.errorAt(name)}>
      {(control) => (
        <Select {...control} name={name} value={value} onChange={({ target }) => draft.set({ [name]: target.value })}>
          <TimeZoneOptions zones={[value, ...zones]} />
        </Select>
      )}
    </Labelled>
  );
}

export function MinutesSetting({ draft, name, label, hint }: SettingProps<number>): ReactNode {
  const value = draft.values[name];
  if (value === undefined) return null;
  if (!draft.mayEdit(name)) {
    const larger = inLargerUnits(value);
    return (
      <Fact label={label} hint={hint}>
        {quantity(value, "minute", "minutes")} {larger && `(${larger})`}
      </Fact>
    );
  }
  return (
    <Labelled label={`${label}, in minutes`} hint={hint} error={draft.errorAt(name)}>
      {(control) => (
        <span className="flex items-center gap-2">
          <span className="w-28">
            <Input
              {...control}
              type="number"
              min={1}
              name={name}
              value={value || ""}
              onChange={({ target }) => draft.set({ [name]: Number(target.value) })}
            />
          </span>
          <span className="text-muted">{inLargerUnits(value)}</span>
        </span>
      )}
    </Labelled>
  );
}

interface SwitchProps extends SettingProps<boolean> {
  /** Stands in for the hint, which tells only what happens while the switch is on. */
  caveat?: string | false;
}

export function SwitchSetting({ draft, name, label, hint, caveat }: SwitchProps): ReactNode {
  const value = draft.values[name];
  if (value === undefined) return null;
  if (!draft.mayEdit(name))
    return (
      <Fact label={label} hint={caveat || (value && hint)}>
        {value ? "Yes" : "No"}
      </Fact>
    );
  return (
    <Checkbox
      label={<span className="font-medium">{label}</span>}
      hint={caveat || hint}
      checked={value}
      onChange={({ target }) => draft.set({ [name]: target.checked })}
    />
  );
}

function inLargerUnits(minutes: number): string | undefined {
  if (minutes < 60) return undefined;
  const [unit, size] = minutes < 2 * 24 * 60 ? ["hour", 60] : ["day", 24 * 60];
  const format = new Intl.NumberFormat("en", { style: "unit", unit, unitDisplay: "long", maximumFractionDigits: 1 });
  return format.format(minutes / size);
}
