import { ArrowDown, ArrowUp } from "lucide-react";
import { type ReactNode, useState } from "react";
import { flushSync } from "react-dom";
import { Button } from "@/components/ui/button";

interface MoveButtonsProps {
  name: string;
  index: number;
  count: number;
  onMove: (to: number) => void;
}

export function MoveButtons({ name, index, count, onMove }: MoveButtonsProps): ReactNode {
  const [said, say] = useState("");
  const button = (direction: string, to: number, icon: ReactNode): ReactNode => {
    const isEnd = to < 0 || to >= count;
    return (
      <Button
        variant="ghost"
        size="smallIcon"
        aria-label={`Move ${name} ${direction}`}
        // A disabled button would drop the focus at the end of the list.
        aria-disabled={isEnd}
        className="aria-disabled:opacity-30!"
        onClick={({ currentTarget }) => {
          if (isEnd) return;
          flushSync(() => onMove(to));
          currentTarget.focus();
          say(`${name} is now ${to + 1} of ${count}.`);
        }}
      >
        {icon}
      </Button>
    );
  };
  return (
    <span className="relative flex shrink-0">
      {button("up", index - 1, <ArrowUp />)}
      {button("down", index + 1, <ArrowDown />)}
      <span aria-live="polite" className="sr-only">
        {said}
      </span>
    </span>
  );
}
