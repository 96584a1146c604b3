import "server-only";
import { headers } from "next/headers";
import { userAgent } from "next/server";
import type { Device } from "@/lib/accounts/session/device";
import { visitorAddress } from "@/lib/platform/rate-limit/visitor-address";

export async function currentDevice(): Promise<Device> {
  const given = await headers();
  const { browser, os } = userAgent({ headers: given });
  const device = [browser.name, os.name].filter(Boolean).join(" on ").slice(0, 100);
  return { device: device || null, address: visitorAddress(given) };
}
