/** Where a sign-in comes from. */
export interface Device {
  /** Such as "Firefox on Linux". */
  device: string | null;
  address: string;
}

export const UNKNOWN_DEVICE: Device = { device: null, address: "unknown" };
