import { readFileSync } from "node:fs";
import { expect, onTestFinished, test, vi } from "vitest";
import { ADDRESS, apiStage } from "@/lib/testing/api";

const page = readFileSync("docs/decision-api.md", "utf8");
const block = (language) => page.split(`\`\`\`${language}\n`)[1].split("```")[0];

test("the manual's example protects an invoicing service", async () => {
  const { keyOf, fetch } = await apiStage(block("yaml"));
  vi.stubEnv("STAGEDOOR_URL", ADDRESS);
  vi.stubEnv("STAGEDOOR_KEY", await keyOf("invoicing", { readOnly: true, resources: ["access"] }));
  vi.stubGlobal("fetch", (url, init) => fetch(new Request(url, init)));
  onTestFinished(() => void vi.unstubAllGlobals().unstubAllEnvs());
  const { mayApprove } = await import(`data:text/javascript,${encodeURIComponent(block("js"))}`);

  expect(await mayApprove("cleo@example.test", { id: "2027/14", amount: 5000 })).toBe(true);
  expect(await mayApprove("cleo@example.test", { id: "2027/15", amount: 5000.01 })).toBe(false);
  expect(await mayApprove("invoicing@example.test", { id: "2027/14", amount: 1 })).toBe(false);
});
