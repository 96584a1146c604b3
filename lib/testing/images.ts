import sharp, { type Sharp } from "sharp";

/** A picture whose left half is red and whose right half is blue, so that a test can tell which way up it is. */
export function picture(width = 60, height = 40): Sharp {
  const create = { width: width / 2, height, channels: 3, background: "red" } as const;
  return sharp({ create }).extend({ right: width / 2, background: "blue" });
}

/** As a phone saves it: on its side, with a note of how to turn it and where it was taken. */
export function phonePhoto(): Promise<Buffer> {
  return picture()
    .withExif({ IFD0: { Artist: "Secret Artist" }, IFD3: { GPSLatitudeRef: "N", GPSLatitude: "51/1 30/1 0/1" } })
    .withMetadata({ orientation: 6 })
    .jpeg()
    .toBuffer();
}
