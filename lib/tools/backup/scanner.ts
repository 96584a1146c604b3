import { createHash } from "node:crypto";

/** The bytes ran out before what was expected. */
export class EndedEarly extends Error {}

const NEWLINE = 0x0a;

/** Reads a stream piece by piece, and hashes what it has handed out. It holds one chunk, however long a line is. */
export class Scanner {
  private readonly chunks: AsyncIterator<Buffer>;
  private readonly hash = createHash("sha256");
  private held: Buffer = Buffer.alloc(0);

  constructor(source: AsyncIterable<Buffer>) {
    this.chunks = source[Symbol.asyncIterator]();
  }

  /** Whether these bytes come next. They stay unread. */
  async sees(text: string): Promise<boolean> {
    while (this.held.length < text.length) await this.readMore();
    return this.held.toString("latin1", 0, text.length) === text;
  }

  /** The next line with its newline, or as much of it as the limit allows. */
  async line(limit: number): Promise<string> {
    while (!this.held.includes(NEWLINE) && this.held.length < limit) await this.readMore();
    return this.take(this.held.indexOf(NEWLINE) + 1 || limit).toString();
  }

  /** The lines before this one, which is read too. */
  async *linesUntil(last: string): AsyncGenerator<Buffer> {
    const end = `\n${last}`;
    if (!(await this.sees(last))) {
      while (!this.held.includes(end)) {
        // The end may straddle two chunks.
        if (this.held.length > end.length) yield this.take(this.held.length - end.length);
        await this.readMore();
      }
      yield this.take(this.held.indexOf(end) + 1);
    }
    this.take(last.length);
  }

  sha256(): string {
    return this.hash.copy().digest("hex");
  }

  async isAtEnd(): Promise<boolean> {
    return this.held.length === 0 && (await this.chunks.next()).done === true;
  }

  private take(length: number): Buffer {
    const taken = this.held.subarray(0, length);
    this.held = this.held.subarray(length);
    this.hash.update(taken);
    return taken;
  }

  private async readMore(): Promise<void> {
    const next = await this.chunks.next();
    if (next.done) throw new EndedEarly();
    this.held = Buffer.concat([this.held, next.value]);
  }
}
