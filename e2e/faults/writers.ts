import { call, expect } from "./fixtures";

/** Eight clients that each add a budget line and then edit it, over and over, on whichever server `target` gives. */
export function startWriters(target, key) {
  const acknowledged = new Map();
  const statuses = new Set();
  let isStopped = false;

  async function send(client, line, body) {
    const answer = await call(target(client), key, line, body).catch(() => undefined);
    statuses.add(answer?.status ?? "no answer");
    if (answer?.status < 300) acknowledged.set(answer.body.id, answer.body);
    else await new Promise((resolve) => setTimeout(resolve, 50));
    return answer?.status < 300 && answer.body;
  }

  const clients = Array.from({ length: 8 }, async (_, client) => {
    for (let count = 0; !isStopped; count++) {
      const values = { project: "night-drive", title: `Line ${client}.${count}`, department: "audio", amount: 1 };
      const row = await send(client, "POST budget-lines", values);
      if (row) await send(client, `PATCH budget-lines/${row.id}`, { amount: 2 });
    }
  });

  return {
    /** Waits until so many more rows have been acknowledged. */
    async add(rows) {
      const wanted = acknowledged.size + rows;
      await expect.poll(() => acknowledged.size, { intervals: [10] }).toBeGreaterThanOrEqual(wanted);
    },
    async stop() {
      isStopped = true;
      await Promise.all(clients);
      return { acknowledged: [...acknowledged.values()], statuses: [...statuses].sort() };
    },
  };
}

/** Every acknowledged write is stored, and every stored write, acknowledged or not, has exactly its audit entry. */
export async function expectAllKept(server, key, acknowledged) {
  const rows = (await everything(server, key, "budget-lines?limit=500")).filter((row) => row.key !== "mics");
  const filter = encodeURIComponent(JSON.stringify({ resource: { eq: "budget-lines" } }));
  const entries = await everything(server, key, `audit?limit=500&filter=${filter}`);
  const { body: sample } = await call(server, key, "GET budget-lines/mics");

  const stored = new Map(rows.map((row) => [row.id, row]));
  const isKept = ({ id, title, version }) => stored.get(id)?.title === title && stored.get(id).version >= version;
  expect(acknowledged.filter((row) => !isKept(row))).toEqual([]);
  expect(rows.filter((row) => row.amount !== row.version)).toEqual([]);
  const writes = rows.flatMap(({ id, version }) => [`${id} create`, `${id} edit`].slice(0, version));
  const logged = entries.filter(({ row }) => row !== sample.id).map(({ row, action }) => `${row} ${action}`);
  expect(logged.sort()).toEqual(writes.sort());
}

async function everything(server, key, path) {
  const items = [];
  for (let cursor = ""; ;) {
    const { status, body } = await call(server, key, `GET ${path}${cursor}`);
    expect(status, JSON.stringify(body)).toBe(200);
    items.push(...body.items);
    if (!body.next) return items;
    cursor = `&cursor=${encodeURIComponent(body.next)}`;
  }
}
