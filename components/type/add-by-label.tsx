import { Plus } from "lucide-react";
import { type ReactNode, useRef, useState } from "react";
import { Button } from "@/components/ui/button";
import { Input } from "@/components/ui/inputs";

interface AddByLabelProps {
  /** What is added: "field". */
  noun: string;
  placeholder: string;
  onAdd: (label: string) => void;
  /** Stands between the label and the button. */
  children?: ReactNode;
}

/** Adds something by its label, from which its key is made once and for all. Focus stays, ready for the next. */
export function AddByLabel({ noun, placeholder, onAdd, children }: AddByLabelProps): ReactNode {
  const [label, setLabel] = useState("");
  const input = useRef<HTMLInputElement>(null);
  return (
    <form
      className="flex flex-wrap gap-2"
      onSubmit={(event) => {
        event.preventDefault();
        input.current?.focus();
        if (label.trim()) onAdd(label.trim());
        setLabel("");
      }}
    >
      <Input
        ref={input}
        required
        aria-label={`New ${noun}`}
        placeholder={placeholder}
        maxLength={200}
        autoComplete="off"
        className={children ? "flex-[1_1_14rem]" : "flex-[1_1_8rem]"}
        value={label}
        onChange={({ target }) => setLabel(target.value)}
      />
      {children}
      <Button type="submit">
        <Plus className="text-muted" /> Add {noun}
      </Button>
    </form>
  );
}
