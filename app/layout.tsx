import "@fontsource-variable/inter/index.css";
import "./globals.css";
import type { ReactNode } from "react";
import { Toaster } from "sonner";
import { MarkReady } from "@/components/shell/mark-ready";

// Every page depends on who is asking, and none may be made at build time.
export const dynamic = "force-dynamic";

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en">
      <body>
        {children}
        <MarkReady />
        <Toaster theme="system" position="bottom-right" style={{ fontFamily: "inherit" }} />
      </body>
    </html>
  );
}
