import type { ReactNode } from "react";
import type { Navigation } from "@/lib/entry/dashboard/navigation";
import { PhoneBar } from "./phone-bar";
import { Sidebar } from "./sidebar";
import { TimeZoneProvider } from "./time-zone";
import { UntilReady } from "./until-ready";

export function Shell({ navigation, children }: { navigation: Navigation; children: ReactNode }): ReactNode {
  return (
    <TimeZoneProvider timeZone={navigation.timeZone}>
      <a
        href="#content"
        className="fixed top-2 left-2 z-50 rounded-md bg-raised px-3 py-2 shadow-float not-focus:sr-only"
      >
        Skip to content
      </a>
      <PhoneBar navigation={navigation} />
      <aside aria-label="Sidebar" className="fixed inset-y-0 hidden w-58 border-r bg-sunken lg:block">
        <Sidebar navigation={navigation} />
      </aside>
      <main id="content" className="lg:pl-58">
        <UntilReady>{children}</UntilReady>
      </main>
    </TimeZoneProvider>
  );
}
