import type { KeyScope } from "@/lib/access/key-scope";

/** An audit entry's `via`. It holds the name too, since the entry outlives the key. */
export function viaKey({ id, name }: KeyScope): string {
  return `key:${id}:${name}`;
}

/** The name of the API key that a `via` stands for, if it stands for one. */
export function keyNameIn(via: string): string | undefined {
  return /^key:[^:]+:(.*)$/s.exec(via)?.[1];
}
