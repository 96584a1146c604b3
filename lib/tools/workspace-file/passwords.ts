import type { Database } from "@/db/client";
import { setPassword } from "@/lib/accounts/password/set-password";
import { whyWeak } from "@/lib/accounts/password/weak-password";
import type { Problem } from "@/lib/model/problems/problem";
import type { WorkspaceFile } from "./file-schema";
import type { Progress } from "./write-steps";

/** The size of Node's thread pool, which does the hashing. More at once would only keep other requests waiting. */
const AT_ONCE = 4;

export function checkPasswords({ people }: WorkspaceFile): Problem[] {
  return (people ?? []).flatMap(({ password }, index) => {
    const message = password === undefined ? undefined : whyWeak(password);
    return message ? [{ path: ["people", index, "password"], message }] : [];
  });
}

/** Only a person whom the file created gets its password, so a file never takes over an account. */
export async function setPasswords(db: Database, { people }: WorkspaceFile, { done }: Progress): Promise<void> {
  const passwords = new Map((people ?? []).map(({ email, password }) => [email, password]));
  const queue = [...done]
    .filter(([{ resource }, { status }]) => resource === "people" && status === "created")
    .values();
  const work = async (): Promise<void> => {
    for (const [{ name }, { id }] of queue) {
      const password = passwords.get(name);
      if (password !== undefined) await setPassword(db, id, password);
    }
  };
  await Promise.all(Array.from({ length: AT_ONCE }, work));
}
