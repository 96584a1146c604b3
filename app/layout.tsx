import localFont from "next/font/local";
import type { ReactNode } from "react";
import { Toaster } from "sonner";
import { HasSessionProvider } from "@/components/shell/has-session";
import { LoadingBar } from "@/components/shell/loading-bar";
import { MarkReady } from "@/components/shell/mark-ready";
import { UpgradeNotice } from "@/components/shell/upgrade-notice";
import { hasSessionCookie } from "@/lib/entry/dashboard/sign-in/session-cookie";
import "./globals.css";
import "./other-alphabets.css";

// Preloaded, and never swapped in once text is showing, which would move that text.
const inter = localFont({
  src: "../node_modules/@fontsource-variable/inter/files/inter-latin-wght-normal.woff2",
  weight: "100 900",
  display: "optional",
  adjustFontFallback: false,
  variable: "--font-inter",
});

// Every page depends on who is asking, and none may be made at build time.
export const dynamic = "force-dynamic";

export default async function RootLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  return (
    <html lang="en" className={inter.variable}>
      <head>
        {/* A table that is painted half read moves as its other rows arrive. */}
        <link rel="expect" href="#page-end" blocking="render" />
      </head>
      <body>
        <HasSessionProvider hasSession={await hasSessionCookie()}>{children}</HasSessionProvider>
        <span id="page-end" hidden />
        <LoadingBar />
        <UpgradeNotice />
        <MarkReady />
        <Toaster theme="system" position="bottom-right" style={{ fontFamily: "inherit" }} />
      </body>
    </html>
  );
}
