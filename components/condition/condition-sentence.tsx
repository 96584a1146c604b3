"use client";

import type { ReactNode } from "react";
import { useTitles } from "@/components/form/use-titles";
import { useTimeZone } from "@/components/shell/time-zone";
import type { Condition } from "@/lib/model/conditions/condition";
import { rowsNamed, sentence } from "@/lib/model/conditions/sentence";
import type { Vocabulary } from "@/lib/model/conditions/terms";
import { isolateNames } from "@/lib/model/resources/isolate";
import { withFullStop } from "@/lib/model/resources/words";

interface ConditionSentenceProps extends Vocabulary {
  value: Condition | undefined;
  endsSentence?: boolean;
}

/** A condition's sentence, with the titles of the rows that it names. */
export function ConditionSentence({ value, endsSentence, ...vocabulary }: ConditionSentenceProps): ReactNode {
  const titles = useTitles(rowsNamed(value, vocabulary));
  const words = isolateNames(sentence(value, { ...vocabulary, titles, timeZone: useTimeZone() }));
  return endsSentence ? withFullStop(words) : words;
}
