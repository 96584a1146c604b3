/** Next.js hands a page its path's segments still encoded. One that cannot be decoded stands as it is. */
export function decodeSegment(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}
