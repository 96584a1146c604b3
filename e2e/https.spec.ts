import { expect, test } from "./fixtures";

test.use({ settings: { AUTH_URL: "https://localhost" } });

test("under HTTPS, cookies are Secure and browsers are told to insist on it", async ({ stagedoor }) => {
  const first = await fetch(`${stagedoor.url}/api/auth/csrf`);
  const { csrfToken } = await first.json();
  const cookie = first.headers
    .getSetCookie()
    .map((each) => each.split(";")[0])
    .join("; ");
  const body = new URLSearchParams({
    csrfToken,
    email: "dex@example.test",
    password: await stagedoor.passwordOf("dex"),
  });
  const { headers } = await fetch(`${stagedoor.url}/api/auth/callback/credentials`, {
    method: "POST",
    headers: { cookie },
    body,
    redirect: "manual",
  });

  expect(headers.get("strict-transport-security")).toContain("max-age=31536000");
  const session = headers.getSetCookie().find((each) => each.includes("session-token"));
  expect(session).toMatch(/^__Host-/);
  expect(session!.split("; ")).toEqual(expect.arrayContaining(["Secure", "HttpOnly", "SameSite=Lax"]));
});
