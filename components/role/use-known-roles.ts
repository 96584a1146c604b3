import { useCallback, useState } from "react";
import { byRank } from "@/lib/access/policy";
import type { EditorView, OtherRole } from "@/lib/domain/roles/editor-view";
import type { PickerOffer, PickerQuery } from "@/lib/domain/roles/offer-roles";
import { offerRolesAction } from "./actions";

export type FindRoles = (query: Omit<PickerQuery, "key">) => Promise<PickerOffer>;

/** The view with every role that the page has heard of, as the draft may name any that a picker has offered. */
export function useKnownRoles(view: EditorView): [EditorView, FindRoles] {
  const key = view.stored?.key ?? "";
  const [heard, setHeard] = useState(view.others);
  const find: FindRoles = useCallback(
    async (query) => {
      const offer = await offerRolesAction({ ...query, key });
      setHeard((before) => merged(before, offer.roles));
      return offer;
    },
    [key],
  );
  const others = merged(heard, view.others).filter((other) => other.key !== key);
  return [{ ...view, others: others.sort(byRank) }, find];
}

function merged(older: readonly OtherRole[], newer: readonly OtherRole[]): OtherRole[] {
  return [...new Map([...older, ...newer].map((role) => [role.key, role])).values()];
}
