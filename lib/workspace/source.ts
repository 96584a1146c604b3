import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from "yaml";
import type { Path } from "@/lib/resources/problem";
import { type Rejected, rejected } from "./problems";

export interface Source {
  ok: true;
  data: unknown;
  lineOf: (path: Path) => number;
  writtenAt: (path: Path) => string | undefined;
}

export function parseSource(text: string): Source | Rejected {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, prettyErrors: false });
  const lineAt = (offset: number): number => lineCounter.linePos(offset).line;
  if (document.errors.length > 0)
    return rejected(document.errors.map(({ pos, message }) => ({ line: lineAt(pos[0]), message })));
  return {
    ok: true,
    data: document.toJS(),
    lineOf(path) {
      let [node, offset]: [unknown, number] = [document.contents, 0];
      for (const step of path) {
        const pair = isMap(node) ? node.items.find(({ key }) => isScalar(key) && key.value === step) : undefined;
        node = isSeq(node) ? node.get(step, true) : pair?.value;
        const start = pair?.key ?? node;
        if (isNode(start)) offset = start.range?.[0] ?? offset;
      }
      return lineAt(offset);
    },
    writtenAt(path) {
      const node = document.getIn(path, true);
      return isScalar(node) ? node.source : undefined;
    },
  };
}
