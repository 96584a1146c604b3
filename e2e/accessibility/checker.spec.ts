import { expect, test } from "../fixtures";
import { checkerOf } from "./checker";

const BROKEN = `<!doctype html><html lang="en"><title>Broken</title>
<style>
  html { color-scheme: light dark; background: light-dark(#fff, #000) }
  h1 { width: 500px; color: #222 }
  @media (width < 400px) { button span { display: none } }
</style>
<main><h1>Broken</h1><input><button><span>Save</span></button>
<form><input type="password" autocomplete="current-password"><input hidden autocomplete="username"></form></main>
<script>
  console.warn("Careful");
  new PerformanceObserver(() => {
    document.body.style.paddingTop = "50px";
    document.documentElement.dataset.ready = "";
  }).observe({ type: "paint", buffered: true });
</script>`;

test("each check finds its fault on a page that has them all", async ({ page }) => {
  await page.route("**/broken", (route) => route.fulfill({ status: 500, contentType: "text/html", body: BROKEN }));
  const { visit, faults } = await checkerOf(page);
  await visit("/broken");
  for (const fault of [
    "/broken: answered 500",
    "/broken: console: Careful",
    "/broken: layout shift",
    "/broken: label",
    "/broken: password form",
    "/broken, dark: color-contrast",
    "/broken, 390 px: button-name",
    "/broken, 390 px: sideways scroll",
  ]) {
    expect(faults).toContainEqual(expect.stringContaining(fault));
  }
});
