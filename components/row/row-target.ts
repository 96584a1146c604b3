/** The row that a menu or a dialog acts on, at the version that the page showed. */
export interface RowTarget {
  resource: string;
  singular: string;
  id: string;
  version: number;
  title: string;
}
