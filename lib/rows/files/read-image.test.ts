import { crc32 } from "node:zlib";
import sharp from "sharp";
import { expect, test } from "vitest";
import { phonePhoto, picture } from "@/lib/testing/images";
import { readImage } from "./read-image";

async function read(input: Buffer) {
  const image = await readImage(input);
  if (typeof image === "string") throw new Error(image);
  return image;
}

test("a photo comes out upright, with neither its metadata nor what was appended to it", async () => {
  const input = Buffer.concat([await phonePhoto(), Buffer.from("<script>appended</script>")]);
  expect(input.includes("Secret Artist")).toBe(true);
  const { content, thumbnail } = await read(input);
  for (const output of [content, thumbnail]) {
    const { width, height, exif, icc, xmp, orientation } = await sharp(output).metadata();
    expect({ width, height, exif, icc, xmp, orientation }).toEqual({ width: 40, height: 60 });
    expect([output.includes("Secret Artist"), output.includes("appended")]).toEqual([false, false]);
    const [red, , blue] = await sharp(output).raw().toBuffer();
    expect([red! > 200, blue! < 50]).toEqual([true, true]);
  }
});

test.each([
  ["png", "image/png"],
  ["webp", "image/webp"],
  ["gif", "image/png"],
  ["tiff", "image/jpeg"],
  ["avif", "image/jpeg"],
] as const)("%s becomes %s", async (format, type) => {
  const image = await read(await picture().toFormat(format).toBuffer());
  const stored = await sharp(image.content).metadata();
  expect([image.type, `image/${stored.format}`, stored.width]).toEqual([type, type, 60]);
});

test("a large image is scaled down in proportion, and its thumbnail further", async () => {
  const { content, thumbnail } = await read(await picture(6000, 300).jpeg().toBuffer());
  expect(await sharp(content).metadata()).toMatchObject({ width: 4096, height: 205 });
  expect(await sharp(thumbnail).metadata()).toMatchObject({ width: 480, height: 24, format: "webp" });
});

test("what is no image, or would unpack to too many pixels, is refused with the reason", async () => {
  const png = await picture().png().toBuffer();
  const huge = Buffer.from(png);
  for (const at of [16, 20]) huge.writeUInt32BE(30_000, at);
  huge.writeUInt32BE(crc32(huge.subarray(12, 29)), 29);
  const jpeg = await picture(600, 400).jpeg().toBuffer();
  const refusals = [
    [huge, "up to 64 megapixels, and this one is 30000 by 30000"],
    [png.subarray(0, 30), "damaged or cut short"],
    [jpeg.subarray(0, jpeg.length / 2), "damaged or cut short"],
    ['<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><rect width="9" height="9"/></svg>', "SVG"],
    ["\0\0\0\x18ftypheic\0\0\0\0mif1heic", "HEIC"],
    ["%PDF-1.7", "not an image"],
    ["", "not an image"],
  ] as const;
  for (const [input, reason] of refusals) expect(await readImage(Buffer.from(input))).toContain(reason);
});
