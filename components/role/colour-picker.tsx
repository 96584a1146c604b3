import { Check } from "lucide-react";
import { type ReactNode, useId } from "react";
import { hue } from "@/components/ui/hue";
import { ROLE_COLORS } from "@/lib/model/resources/built-in";
import { capitalize } from "@/lib/model/resources/words";

export function ColourPicker({
  value,
  onChange,
}: {
  value: string | null;
  onChange: (color: string) => void;
}): ReactNode {
  const name = useId();
  return (
    <div className="flex min-h-8 flex-wrap items-center gap-1.5">
      {ROLE_COLORS.map((color) => (
        <label
          key={color}
          title={capitalize(color)}
          style={hue("", color)}
          className="relative grid size-6 place-items-center rounded-full hue-solid text-white outline-offset-2 outline-accent has-focus-visible:outline-2"
        >
          <input
            type="radio"
            name={name}
            aria-label={capitalize(color)}
            checked={color === value}
            onChange={() => onChange(color)}
            className="absolute inset-0 cursor-pointer opacity-0"
          />
          {color === value && <Check className="pointer-events-none stroke-3!" />}
        </label>
      ))}
    </div>
  );
}
