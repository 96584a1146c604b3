import { NIL } from "uuid";
import { mayEver, mayPossibly } from "@/lib/access/decide";
import { visiblePart } from "@/lib/access/mask";
import { newRow } from "@/lib/access/new-row";
import { resourceOf, type Policy } from "@/lib/access/policy";
import { fieldOf, fieldsFor, isList, placeField, type Field, type Resource } from "@/lib/model/resources/resource";
import { textsOf, type Row, type Values } from "@/lib/model/resources/value";
import type { Actor } from "./actor";
import { loadExcerpt, type Excerpt } from "./listing/load-excerpt";
import { withFacts } from "./load";
import { getNewForm, type NewForm } from "./new-form";

const SHOWN = 10;

/** The rows of a `related` field, on the page of the row that they point to. */
export interface RelatedList {
  /** The field's key. */
  key: string;
  excerpt: Excerpt;
  mayAdd: boolean;
}

export async function loadRelatedLists(actor: Actor, resourceKey: string, row: Row): Promise<RelatedList[]> {
  const { policy } = actor.access;
  const { related = [] } = visiblePart(actor.access, resourceOf(policy, resourceKey));
  const lists = await Promise.all(
    related.map(async (field) => {
      const { rows, via } = wayBack(policy, field);
      const filter = { [via.key]: { [isList(via) ? "contains" : "eq"]: row.id } };
      const [excerpt, form] = await Promise.all([
        loadExcerpt(actor, rows, { title: field.label, limit: SHOWN, filter, without: [via.key] }),
        getRelatedForm(actor, field, row),
      ]);
      return excerpt ? { key: field.key, excerpt, mayAdd: form !== null } : [];
    }),
  );
  return lists.flat();
}

/** The form for a new row that points to this masked one, and lies in its project. Null if the person could add none. */
export async function getRelatedForm(actor: Actor, field: Field, row: Row): Promise<NewForm | null> {
  const { access } = actor;
  const { rows, via } = wayBack(access.policy, field);
  if (!mayEver(access, rows, "create")) return null;
  const place = placeField(rows);
  const project = place && (via === place ? row.id : textsOf(row.project)[0]);
  const known: Values = {
    ...(place && project && { [place.key]: project }),
    [via.key]: isList(via) ? [row.id] : row.id,
  };
  const blank = newRow(access, rows, NIL, known);
  await withFacts(actor, rows, [blank]);
  const open = [...fieldsFor(rows, "create"), ...(place ? [place] : [])]
    .map(({ key }) => key)
    .filter((key) => !(key in known));
  if (!mayPossibly(access, "create", blank, open)) return null;

  const start = await getNewForm(actor, rows, project);
  if (!start) return null;
  const given = Object.entries(known).filter(([key]) => start.form.fields.some((each) => each.key === key));
  // A field such as the owner is in no form, but may come to name this row by itself.
  const pointsHere = given.some(([key]) => key === via.key) || newRow(access, rows, NIL).values[via.key] === row.id;
  return pointsHere ? { ...start, given: Object.fromEntries(given) } : null;
}

function wayBack(policy: Policy, { to = "", via = "" }: Field): { rows: Resource; via: Field } {
  const rows = resourceOf(policy, to);
  const field = fieldOf(rows, via);
  if (!field) throw new Error(`A related list goes by “${via}”, which ${to} do not have.`);
  return { rows, via: field };
}
