import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { Select } from "@/components/ui/inputs";

const ENCODINGS = {
  "windows-1252": "Western European",
  "windows-1250": "Central European",
  "windows-1251": "Cyrillic",
  "windows-1253": "Greek",
  "windows-1254": "Turkish",
  "windows-1255": "Hebrew",
  "windows-1256": "Arabic",
  "windows-1257": "Baltic",
  macintosh: "Western European on a Mac",
  shift_jis: "Japanese",
  "euc-kr": "Korean",
  gbk: "Simplified Chinese",
  big5: "Traditional Chinese",
};

interface EncodingChoiceProps {
  initial?: string;
  isPending?: boolean;
  onChoose: (encoding: string) => void;
}

export function EncodingChoice({ initial = "windows-1252", isPending, onChoose }: EncodingChoiceProps): ReactNode {
  const [encoding, setEncoding] = useState(initial);
  return (
    <div className="mt-2 flex gap-2 text-ink">
      <Select aria-label="Encoding" value={encoding} onChange={({ target }) => setEncoding(target.value)}>
        {Object.entries(ENCODINGS).map(([value, label]) => (
          <option key={value} value={value}>
            {label} ({value})
          </option>
        ))}
      </Select>
      <Button pending={isPending} onClick={() => onChoose(encoding)}>
        Read it so
      </Button>
    </div>
  );
}
