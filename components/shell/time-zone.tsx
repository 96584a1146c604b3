"use client";

import { createContext, type ReactNode, use } from "react";

const TimeZone = createContext("UTC");

export function TimeZoneProvider({ timeZone, children }: { timeZone: string; children: ReactNode }): ReactNode {
  return <TimeZone value={timeZone}>{children}</TimeZone>;
}

/** The workspace's time zone, in which every time is shown and typed. */
export function useTimeZone(): string {
  return use(TimeZone);
}
