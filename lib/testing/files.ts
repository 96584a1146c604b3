import { sql } from "drizzle-orm";
import type { FileValue } from "@/lib/model/resources/file-value";
import { ADDRESS, type ApiStage, apiStage } from "./api";

const WORKSPACE = `
format: 1
types:
  people: { fields: { photo: { type: image, personal: true } } }
  deals:
    fields: { title: { type: text }, open: { type: boolean }, contract: { type: file }, cover: { type: image } }
roles:
  everyone:
    allow:
      - { resource: deals, actions: [view], fields: [title, cover], when: { open: { eq: true } } }
      - { resource: deals, actions: [create], fields: [title, contract] }
  signed-in:
    allow:
      - { resource: people, actions: [view], fields: [name, email, photo, privacy] }
      - { resource: people, actions: [edit], fields: [photo, privacy], when: { id: { eq: { ref: actor.id } } } }
  agent: { name: Agent, scope: workspace, rank: 10, allow: [{ resource: deals, actions: [view, create, edit, delete, share] }] }
people:
  - { email: ada@example.test, name: Ada, roles: [administrator] }
  - { email: ann@example.test, name: Ann, roles: [agent] }
  - { email: bo@example.test, name: Bo, roles: [agent] }
  - { email: dex@example.test, name: Dex }
records:
  - { type: deals, key: one, values: { title: One } }
  - { type: deals, key: two, values: { title: Two } }
`;

export interface FileStage extends ApiStage {
  /** A request under `/api/v1/_files`, from the browser of `who`. */
  ask: (who: string, path: string, init?: RequestInit) => Promise<Response>;
  /** An upload that must be accepted, for a field such as `deals.contract`. */
  upload: (who: string, field: string, content?: string | Buffer, name?: string) => Promise<FileValue>;
  /** The names of all stored files. */
  stored: () => Promise<string[]>;
}

/** Unless another is given, a workspace of deals with contracts and covers, and of people with photos. */
export async function fileStage(text = WORKSPACE): Promise<FileStage> {
  const api = await apiStage(text);
  const ask: FileStage["ask"] = (who, path, init) =>
    api.fetch(new Request(`${ADDRESS}/api/v1/_files${path}`, { ...init, headers: { cookie: who, ...init?.headers } }));
  return {
    ...api,
    ask,
    async upload(who, place, content = "Signed.", name = "contract.txt") {
      const [resource = "", field = ""] = place.split(".");
      const query = new URLSearchParams({ resource, field, name });
      const response = await ask(who, `?${query}`, { method: "POST", body: content as BodyInit });
      if (response.status !== 201) throw new Error(await response.text());
      return (await response.json()) as FileValue;
    },
    stored: async () =>
      (await api.db.execute<{ name: string }>(sql`select name from files order by 1`)).map(({ name }) => name),
  };
}
