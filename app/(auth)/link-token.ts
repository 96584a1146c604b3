import type { SearchParams } from "@/lib/rows/listing/params";

export interface LinkPageProps {
  searchParams: Promise<SearchParams>;
}

/** A missing or repeated token is simply one that matches no link. */
export async function linkToken({ searchParams }: LinkPageProps): Promise<string> {
  return String((await searchParams).token);
}
