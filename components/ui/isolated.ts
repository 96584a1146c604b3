import { Children, type ReactNode } from "react";
import { isolateNames } from "@/lib/model/resources/isolate";

/** Keeps a sentence in its order when it holds right-to-left names. Elements among the children pass untouched. */
export function Isolated({ children }: { children: ReactNode }): ReactNode {
  return Children.map(children, (child) => (typeof child === "string" ? isolateNames(child) : child));
}
