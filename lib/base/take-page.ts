export interface PagePlace {
  /** From 1. */
  page: number;
  pages: number;
  total: number;
}

/** One page of a list in memory. A page that is not there gives the nearest, as a list can shrink under its address. */
export function takePage<Item>(all: readonly Item[], size: number, wanted: unknown): [items: Item[], place: PagePlace] {
  const pages = Math.max(1, Math.ceil(all.length / size));
  const page = Math.min(pages, Math.max(1, Math.trunc(Number(wanted)) || 1));
  return [all.slice((page - 1) * size, page * size), { page, pages, total: all.length }];
}
