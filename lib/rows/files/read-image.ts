import type { Metadata, default as Sharp } from "sharp";
import { MAX_FILE_BYTES, MAX_FILE_MB } from "@/lib/model/resources/file-value";

const MAX_MEGAPIXELS = 64;
const MAX_SIDE = 4096;
const THUMBNAIL_SIDE = 480;
const MAX_SECONDS = 30;

export const THUMBNAIL_TYPE = "image/webp";

const DECODERS = ["Jpeg", "Png", "Webp", "Nsgif", "Tiff", "Heif"].map((name) => `VipsForeignLoad${name}Buffer`);
const EXTENSIONS = { jpeg: [".jpg", ".jpeg"], png: [".png"], webp: [".webp"] };

const CHOOSE = "Choose a JPEG, PNG, WebP, GIF, AVIF or TIFF image.";
const DAMAGED = "This image is damaged or cut short. Save it again, and choose the new copy.";

export interface Image {
  content: Buffer;
  thumbnail: Buffer;
  type: string;
  /** Those that suit its type, the usual one first. */
  extensions: readonly string[];
}

let queue: Promise<unknown> = Promise.resolve();

/**
 * Makes a new image of nothing but the pixels, upright, or says why it cannot. Images take turns, since each takes
 * much memory, and one of the few threads that passwords are checked on too.
 */
export function readImage(input: Buffer): Promise<Image | string> {
  const read = queue.then(() => reEncode(input));
  queue = read.catch(() => undefined);
  return read;
}

async function reEncode(input: Buffer): Promise<Image | string> {
  const sharp = await loadSharp();
  const describe = async (): Promise<Metadata> => sharp(input, { limitInputPixels: false }).metadata();
  const found = await describe().catch(() => undefined);
  if (!found || found.compression === "hevc") return whyUnreadable(input);
  if (found.width * found.height > MAX_MEGAPIXELS * 1_000_000) {
    return `An image can have up to ${MAX_MEGAPIXELS} megapixels, and this one is ${found.width} by ${found.height} pixels.`;
  }

  const format = formatFor(found);
  const within = (source: Buffer, side: number): ReturnType<typeof Sharp> =>
    // Cameras write files that decoders warn about and read well.
    sharp(source, { autoOrient: true, failOn: "error" })
      .timeout({ seconds: MAX_SECONDS })
      .resize(side, side, { fit: "inside", withoutEnlargement: true });
  const content = await within(input, MAX_SIDE)
    .toFormat(format, format === "png" ? {} : { quality: 90 })
    .toBuffer()
    .catch(() => undefined);
  if (!content) return DAMAGED;
  if (content.length > MAX_FILE_BYTES) return `Re-encoded, this image is over ${MAX_FILE_MB} MB. Choose a smaller one.`;
  const thumbnail = await within(content, THUMBNAIL_SIDE).webp().toBuffer();
  return { content, thumbnail, type: `image/${format}`, extensions: EXTENSIONS[format] };
}

async function loadSharp(): Promise<typeof Sharp> {
  // Left to Node.js: the bundler would reach it through a symlink in .next, which `npm pack` drops.
  const { default: sharp } = await import(/* turbopackIgnore: true */ "sharp");
  // No other decoder so much as looks at an upload, least of all that of SVG.
  sharp.block({ operation: ["VipsForeignLoad"] });
  sharp.unblock({ operation: DECODERS });
  sharp.cache(false);
  return sharp;
}

function formatFor({ format, hasAlpha }: Metadata): keyof typeof EXTENSIONS {
  if (format === "png" || format === "webp") return format;
  return format === "gif" || hasAlpha ? "png" : "jpeg";
}

function whyUnreadable(input: Buffer): string {
  const start = input.toString("latin1", 0, 1000);
  if (/^.{4}ftyp(hei|hev|mif1)/s.test(start))
    return `HEIC photos cannot be read. Export it as a JPEG, and choose that.`;
  if (/^(\xff\xd8\xff|\x89PNG|GIF8[79]a|RIFF.{4}WEBP|.{4}ftypavi|II\*\0|MM\0\*)/s.test(start)) return DAMAGED;
  if (/<svg[\s>]/i.test(start)) return `An SVG drawing can hold scripts, so it is not accepted. ${CHOOSE}`;
  return `This is not an image that can be read. ${CHOOSE}`;
}
