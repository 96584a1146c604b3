import { SaxesParser } from "saxes";
import { type Entry, fromBufferPromise, type ZipFile } from "yauzl";
import { MAX_UNPACKED_BYTES, UNPACKS_TOO_LARGE, Unreadable } from "../limits";

const MAX_ENTRIES = 10_000;
/** The XML reader holds a tag or a text whole, and every tag that is open. No workbook comes near these. */
const MAX_TOKEN_BYTES = 4 * 1024 * 1024;
const MAX_DEPTH = 100;
const QUICKLY_PARSED = 4 * 1024 * 1024;

export const DAMAGED = "This workbook is damaged and cannot be read. Open it in a spreadsheet and save it again.";

/** Names come without their prefix. `text` is what stood between the element's last tag and its end. */
export interface XmlHandlers {
  open?: (name: string, attributes: Record<string, string>) => void;
  close?: (name: string, text: string) => void;
}

/** The parts of a ZIP file, read as XML while they unpack. */
export class Archive {
  private unpacked = 0;

  private constructor(
    private readonly zip: ZipFile,
    private readonly entries: Map<string, Entry>,
  ) {}

  static async open(bytes: Buffer): Promise<Archive> {
    const zip = await fromBufferPromise(bytes);
    if (zip.entryCount > MAX_ENTRIES) throw new Unreadable(DAMAGED);
    const entries = new Map<string, Entry>();
    let declared = 0;
    for await (const entry of zip.eachEntry()) {
      declared += entry.uncompressedSize;
      if (declared > MAX_UNPACKED_BYTES) throw new Unreadable(UNPACKS_TOO_LARGE);
      entries.set(entry.fileName.toLowerCase(), entry);
    }
    return new Archive(zip, entries);
  }

  has(path: string): boolean {
    return this.entries.has(path.toLowerCase());
  }

  /** A large part's text as it unpacks, for a quick look before it is parsed. A small one gives nothing. */
  async *skim(path: string): AsyncGenerator<string> {
    const entry = this.entries.get(path.toLowerCase());
    if (!entry || entry.uncompressedSize < QUICKLY_PARSED) return;
    for await (const chunk of (await this.zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>)
      yield chunk.toString("latin1");
  }

  /** yauzl stops a part that outgrows its declared size. The count here also stops one that is read many times. */
  async readXml(path: string, { open, close }: XmlHandlers): Promise<void> {
    const entry = this.entries.get(path.toLowerCase());
    if (!entry) throw new Unreadable(DAMAGED);
    let [text, depth, sinceTag] = ["", 0, 0];
    // `mc:AlternateContent` holds one thing in several forms. A reader that knows no extension takes the `Fallback`.
    let choiceDepth = Infinity;
    const parser = new SaxesParser({ xmlns: false, position: false });
    parser.on("opentag", ({ name, attributes }) => {
      if (++depth > MAX_DEPTH) throw new Unreadable(DAMAGED);
      [text, sinceTag] = ["", 0];
      if (localName(name) === "Choice") choiceDepth = Math.min(choiceDepth, depth);
      if (depth < choiceDepth) open?.(localName(name), attributes);
    });
    parser.on("text", (part) => (text += part));
    parser.on("cdata", (part) => (text += part));
    parser.on("closetag", ({ name }) => {
      if (depth < choiceDepth) close?.(localName(name), text);
      if (depth-- === choiceDepth) choiceDepth = Infinity;
    });

    const decoder = new TextDecoder("utf-8", { fatal: true });
    for await (const chunk of (await this.zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
      this.unpacked += chunk.length;
      sinceTag += chunk.length;
      if (this.unpacked > MAX_UNPACKED_BYTES) throw new Unreadable(UNPACKS_TOO_LARGE);
      if (sinceTag > MAX_TOKEN_BYTES) throw new Unreadable(DAMAGED);
      parser.write(decoder.decode(chunk, { stream: true }));
    }
    parser.close();
  }
}

export function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}
