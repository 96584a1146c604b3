import type { Field } from "@/lib/model/resources/resource";
import type { Cell } from "./cell";

export interface Column {
  header: string;
  field: Field;
}

/** What a writer of any format is given. A page is read only when the one before it has been taken. */
export interface Sheet {
  name: string;
  columns: Column[];
  timeZone: string;
  pages: AsyncIterable<Cell[][]>;
}
