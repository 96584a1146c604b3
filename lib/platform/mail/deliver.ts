import { settings } from "@/db/schema";
import { config } from "@/lib/platform/config";
import { decrypt } from "@/lib/platform/encryption";
import { addressOf } from "@/lib/platform/http/own-address";
import { handler } from "@/lib/platform/jobs/job";
import { MAIL } from "./queue";
import { oneLine, render } from "./render";
import { sendBySmtp } from "./smtp";

export const mailHandler = handler(MAIL, async (db, { to, linkLabel, linkPath, sealedPath, ...words }, id) => {
  const path = sealedPath ? decrypt(sealedPath, config().authSecret ?? "") : linkPath;
  if (sealedPath && !path) return { reason: "AUTH_SECRET has changed since it was written.", isFinal: true };

  const [{ workspace } = { workspace: "" }] = await db.select({ workspace: settings.name }).from(settings);
  const link = path && linkLabel ? { label: linkLabel, url: addressOf(config()) + path } : undefined;
  const content = render({ ...words, workspace, link });
  const unsent = await sendBySmtp({ id, fromName: oneLine(workspace), to, ...content }, config());
  return unsent && { ...unsent, reason: oneLine(unsent.reason), said: unsent.said && oneLine(unsent.said) };
});
