import type { ComponentProps, ReactNode } from "react";
import { Input } from "./inputs";

/** `type="email"` would rewrite a domain in another script. */
export function EmailInput(props: ComponentProps<"input">): ReactNode {
  return <Input inputMode="email" autoCapitalize="none" spellCheck={false} {...props} />;
}
