import { type ReactNode, useState } from "react";
import { Fact } from "@/components/ui/fact";
import { Input } from "@/components/ui/inputs";
import { Labelled } from "@/components/ui/labelled";
import { isSame } from "@/lib/model/resources/resource";
import type { SettingsDraft } from "./use-settings";

const LABEL = "Allowed domains";
const HINT = "Only addresses at these domains can use single sign-on. Leave empty to allow any.";

export function DomainsSetting({ draft }: { draft: SettingsDraft }): ReactNode {
  const [typed, setTyped] = useState("");
  const domains = draft.values.ssoDomains;
  if (domains === undefined) return null;
  const listed = domains?.join(", ") ?? "";
  if (!draft.mayEdit("ssoDomains")) return <Fact label={LABEL}>{listed || "Any"}</Fact>;
  return (
    <Labelled label={LABEL} hint={HINT} error={draft.errorAt("ssoDomains")}>
      {(control) => (
        <Input
          {...control}
          name="ssoDomains"
          placeholder="example.com, example.org"
          autoComplete="off"
          autoCapitalize="none"
          spellCheck={false}
          // The typed text keeps a comma at its end, which the list does not.
          value={isSame(domainsIn(typed), domains) ? typed : listed}
          onChange={({ target }) => {
            setTyped(target.value);
            draft.set({ ssoDomains: domainsIn(target.value) });
          }}
        />
      )}
    </Labelled>
  );
}

function domainsIn(text: string): string[] | null {
  return text.match(/[^\s,;]+/g)?.map((domain) => domain.replace(/^@/, "")) ?? null;
}
