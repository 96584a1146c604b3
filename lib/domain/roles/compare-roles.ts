import { capitalize } from "@/lib/model/resources/words";
import { cellState, type CellState, combine, type Reach } from "./cell-state";
import { actionInWords, stateInWords } from "./cell-words";
import { policyAsSeen, type RoleRow, wholeRole } from "./known-roles";
import { groupsOf, questionsOf } from "./matrix-layout";
import type { TitledPolicy } from "./named-rows";
import { SETTING_LABELS, settingInWords, SETTINGS } from "./setting-words";

export interface Side {
  /** Absent for a setting. */
  kind?: CellState["kind"];
  lines: string[];
  /** What it allows and denies. Conditions that name different rows can read the same, so these are compared. */
  meaning?: Reach[][];
}

export interface Compared {
  label: string;
  sides: Side[];
  differs: boolean;
}

export interface ComparedGroup {
  title: string;
  rows: Compared[];
}

/** Two roles side by side, with what they inherit. Only what may be seen of both is compared. */
export function compareRoles(
  policy: TitledPolicy,
  visible: readonly RoleRow[],
  pair: readonly RoleRow[],
): ComparedGroup[] {
  const known = { ...policyAsSeen(policy, visible), titles: policy.titles };
  const isShown = (field: string): boolean => pair.every((row) => field in row);
  const roles = pair.map(wholeRole);

  const settings = SETTINGS.filter((setting) => setting !== "name" && setting !== "color" && isShown(setting)).map(
    (setting) =>
      compared(
        SETTING_LABELS[setting],
        roles.map((role) => ({ lines: [settingInWords(known, role, setting)] })),
      ),
  );
  const permissions = groupsOf(isShown("allow") ? known.resources.values() : []).map(({ title, resources }) => ({
    title,
    rows: resources
      .flatMap(questionsOf)
      .map((question) =>
        compared(
          capitalize(actionInWords(question)),
          roles.map((role) => {
            const state = cellState(known, role, question);
            const meaning = [[...state.own, ...state.inherited], state.denies].map((each) =>
              combine(each, state.units),
            );
            return { kind: state.kind, lines: stateInWords(known, question, state), meaning };
          }),
        ),
      )
      .filter(({ sides }) => sides.some(({ lines }) => lines.length > 0)),
  }));
  return [{ title: "Settings", rows: settings }, ...permissions].filter(({ rows }) => rows.length > 0);
}

function compared(label: string, sides: Side[]): Compared {
  return {
    label,
    sides,
    differs: new Set(sides.map(({ lines, meaning }) => JSON.stringify(meaning ?? lines))).size > 1,
  };
}
