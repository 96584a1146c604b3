import { once } from "node:events";
import { hostname } from "node:os";
import { text } from "node:stream/consumers";
import { createTransport } from "nodemailer";
import { SMTPServer } from "smtp-server";
import { expect, onTestFinished, test, vi } from "vitest";
import { readConfig } from "@/lib/platform/config";
import { issueToken } from "@/lib/platform/token";
import { sendBySmtp, withDefaults } from "./smtp";

const MAIL = { id: "one", fromName: "Studio", to: "sam@example.test", subject: "Hello", text: "Hi", html: "Hi" };

/** Sends one mail to a server with these options. Unless they turn STARTTLS off, it has a certificate that nobody trusts. */
async function sendTo(options, query = "", settings = { AUTH_URL: "https://access.example.test" }) {
  const server = new SMTPServer({
    logger: false,
    disableReverseLookup: true,
    closeTimeout: 100,
    onAuth: ({ username }, _session, done) => done(null, { user: username }),
    ...options,
  }).on("error", () => {});
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => new Promise((resolve) => server.close(resolve)));
  const SMTP_URL = `smtp://me%40here:a%3Ab%23@127.0.0.1:${server.server.address().port}${query}`;
  return sendBySmtp(MAIL, readConfig({ SMTP_URL, ...settings }));
}

test("a mail goes over STARTTLS with the password unescaped, and its id is in the sender's domain", async () => {
  const seen = {};
  const unsent = await sendTo({
    onAuth({ username, password }, { secure }, done) {
      Object.assign(seen, { username, password, secure });
      done(null, { user: username });
    },
    onData: async (stream, _session, done) => done(null, void Object.assign(seen, { mail: await text(stream) })),
  });
  expect(unsent).toBeUndefined();
  expect(seen).toEqual({
    username: "me@here",
    password: "a:b#",
    secure: true,
    mail: expect.stringContaining("Message-ID: <one@access.example.test>"),
  });
});

test.each([
  [550, "5.1.1", true, "refused the address (code 550 5.1.1)."],
  [550, "", true, "refused the address (code 550)."],
  [450, "4.2.0", false, "cannot take the mail yet (code 450 4.2.0)."],
  [554, "5.7.1", false, "refused the mail (code 554 5.7.1)."],
  [
    553,
    "5.1.8",
    false,
    "refused the mail (code 553 5.1.8). Check that it accepts the sender stagedoor@access.example.test, which STAGEDOOR_MAIL_FROM sets.",
  ],
  [530, "", false, "refused the connection (code 530). Check SMTP_URL."],
])("the answer %i %s to a recipient is final: %s", async (responseCode, status, isFinal, words) => {
  const refusal = Object.assign(new Error(`${status} hush`.trim()), { responseCode });
  expect(await sendTo({ onRcptTo: (_address, _session, done) => done(refusal) })).toEqual({
    reason: `The mail server ${words}`,
    said: "hush",
    isFinal,
  });
});

function refusingData(responseCode, words) {
  const refusal = Object.assign(new Error(words), { responseCode });
  return { onData: (stream, _session, done) => text(stream).then(() => done(refusal)) };
}

test.each([
  [550, "The from address does not match a verified Sender Identity.", false],
  [554, "Message rejected: Email address is not verified.", false],
  [554, "5.2.252 SendAsDenied", false],
  [550, "5.1.1 No such user", true],
  [552, "5.3.4 Too large", true],
])("the answer %i %s to the message is final: %s, and else names the setting", async (code, words, isFinal) => {
  const unsent = await sendTo(refusingData(code, words));
  expect(unsent).toMatchObject({ isFinal, said: words.replace(/^[\d.]+ /, "") });
  expect(unsent.reason.includes("stagedoor@access.example.test, which STAGEDOOR_MAIL_FROM")).toBe(!isFinal);
});

test("a server's words are passed on without the recipient or any part of a link", async () => {
  const { token } = issueToken(1);
  const quoted = `https://a.test/?token=3D${token.slice(0, 9)}= ${token.slice(9)}`;
  const unsent = await sendTo(
    refusingData(554, `From stagedoor@access.example.test to <${MAIL.to}>: ${quoted} is spam`),
  );
  expect(unsent.said).toBe("From stagedoor@access.example.test to … … … is spam");
});

test.each([
  [{ AUTH_URL: "https://access.example.test", STAGEDOOR_MAIL_FROM: "a@studio.test" }, "", "access.example.test"],
  [{ AUTH_URL: "http://192.0.2.1", STAGEDOOR_MAIL_FROM: "a@studio.test" }, "", "studio.test"],
  [{}, "", hostname().toLowerCase()],
  [{}, "?name=relay.example.test", "relay.example.test"],
])("with %j and “%s”, EHLO gives %s", async (settings, query, name) => {
  const onMailFrom = vi.fn((_address, _session, done) => done());
  await sendTo(
    { onMailFrom: (address, session, done) => onMailFrom(address, session.hostNameAppearsAs, done) },
    query,
    settings,
  );
  expect(onMailFrom.mock.calls[0][1]).toBe(name);
});

test("the mail server gets ten minutes to answer", () => {
  const { options } = createTransport(withDefaults("smtp://mail.example.test", "a.test")).transporter;
  expect(options.socketTimeout).toBe(10 * 60 * 1000);
});

test("away from loopback a password needs TLS and a trusted certificate, and the reason names which lacks", async () => {
  const { search } = new URL(withDefaults("smtp://me:secret@mail.example.test", "a.test"));
  expect(search).not.toContain("rejectUnauthorized");
  const onAuth = vi.fn();
  expect(await sendTo({ onAuth, disabledCommands: ["STARTTLS"] }, search)).toEqual({
    reason: expect.stringContaining("refused the encrypted connection"),
    said: "Error: command not recognized",
    isFinal: false,
  });
  expect(await sendTo({ onAuth }, `${search}&tls.rejectUnauthorized=true`)).toEqual({
    reason: expect.stringContaining("certificate"),
    isFinal: false,
  });
  expect(onAuth).not.toHaveBeenCalled();
});
