import { type ReactNode, useState } from "react";
import { Fact } from "@/components/ui/fact";
import { Input } from "@/components/ui/inputs";
import { Labelled } from "@/components/ui/labelled";
import { isSame } from "@/lib/model/resources/value";
import type { SettingsDraft } from "./use-settings";

interface DomainsSettingProps {
  draft: SettingsDraft;
  name: "ssoDomains" | "ssoRequired";
  label: string;
  hint: string;
  /** What an empty list means, in a word. */
  empty: string;
}

export function DomainsSetting({ draft, name, label, hint, empty }: DomainsSettingProps): ReactNode {
  const [typed, setTyped] = useState("");
  const domains = draft.values[name];
  if (domains === undefined) return null;
  const listed = domains?.join(", ") ?? "";
  if (!draft.mayEdit(name)) return <Fact label={label}>{listed || empty}</Fact>;
  return (
    <Labelled label={label} hint={hint} error={draft.errorAt(name)}>
      {(control) => (
        <Input
          {...control}
          name={name}
          placeholder="example.com, example.org"
          autoComplete="off"
          autoCapitalize="none"
          spellCheck={false}
          // The typed text keeps a comma at its end, which the list does not.
          value={isSame(domainsIn(typed), domains) ? typed : listed}
          onChange={({ target }) => {
            setTyped(target.value);
            draft.set({ [name]: domainsIn(target.value) });
          }}
        />
      )}
    </Labelled>
  );
}

function domainsIn(text: string): string[] | null {
  return text.match(/[^\s,;]+/g)?.map((domain) => domain.replace(/^@/, "")) ?? null;
}
