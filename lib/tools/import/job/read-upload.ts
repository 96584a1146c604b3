import type { Refusal } from "@/lib/model/problems/refusal";
import { readTables, type Tables } from "../read-tables";
import type { Target } from "../targets";

export interface Upload {
  content: Buffer;
  /** Null for cells that were pasted, which a browser sends as UTF-8. */
  fileName: string | null;
  encoding?: string;
}

export function readUpload({ content, fileName, encoding }: Upload, targets: Target[]): Promise<Tables | Refusal> {
  return readTables(fileName === null ? content.toString("utf8") : content, { targets, encoding });
}
