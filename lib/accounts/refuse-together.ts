import type { Refusal } from "@/lib/model/problems/refusal";

/** One refusal for separate checks of a form, so that all its faults show at once. The first on each field stands. */
export function refuseTogether(first: Refusal, other: Refusal | undefined): Refusal {
  const isNew = ({ path }: Refusal["problems"][number]): boolean =>
    !first.problems.some((each) => each.path[0] === path[0]);
  return { ...first, problems: [...first.problems, ...(other?.problems.filter(isNew) ?? [])] };
}
