import { clockAt } from "@/lib/model/conditions/evaluate";
import { all, not } from "@/lib/model/conditions/logic";
import { inSentence, verb } from "@/lib/model/resources/words";
import { isExempt, prepareAccess, type Access } from "../access";
import { changesAfter } from "../holdings";
import { withoutKey } from "../key-scope";
import { isPossible, textOf } from "../possible";
import { predicate } from "../predicate";
import { inverseCans } from "../reference-chains";
import { rolesBinding } from "./holds";

/**
 * "Deny memos whose item they can edit" lifts when its holder stops being able to edit items. So someone who is bound
 * by such a condition may not take that right from themselves, now or later.
 */
export function whyNotGiveUp(before: Access, after: Access): string | undefined {
  const asked = isExempt(before) ? [] : inverseCans(after.policy, rolesBinding(after));
  if (asked.length === 0) return undefined;
  const { now } = after.clock;
  const moments = [before, after].flatMap(({ holdings }) => changesAfter(holdings, now));
  for (const moment of new Set([now, ...moments])) {
    const clock = clockAt(new Date(moment), after.policy.settings.timeZone);
    const then = (access: Access): Access => prepareAccess({ ...withoutKey(access), clock });
    const [was, is] = [then(before), then(after)];
    const lost = asked.find(({ resource, action }) => {
      const [had, has] = [predicate(was, resource, action), predicate(is, resource, action)];
      return textOf(had) !== textOf(has) && isPossible(all([had, not(has)]));
    });
    if (lost)
      return `What you may do depends on whether you can ${verb(lost.action)} ${inSentence(lost.resource.label)}, so this could widen your own access. Ask an administrator.`;
  }
  return undefined;
}
