import type { ReactNode } from "react";
import { CodeBlock } from "@/components/ui/code-block";
import type { Example } from "@/lib/entry/rest/examples";

export function ExampleList({ examples }: { examples: readonly Example[] }): ReactNode {
  return (
    <div className="grid grid-cols-1 gap-3">
      {examples.map(({ title, command }) => (
        <CodeBlock key={title} label={title} text={command} />
      ))}
    </div>
  );
}
