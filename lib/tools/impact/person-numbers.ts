const ID_BYTES = 16;
const WORDS = ID_BYTES / 4;
const DIGITS = Buffer.from("0123456789abcdef");
/** Where each byte's two digits stand in the text of an id. */
const PLACES = [0, 2, 4, 6, 9, 11, 14, 16, 19, 21, 24, 26, 28, 30, 32, 34];

/** The ids of some people, each once. Unlike a set, it can be counted before any id is made a string. */
export type CountedIds = Iterable<string> & { size: number };

/**
 * Numbers people, whose ids arrive packed as bytes. A person is named many times over, and a `Map` needs a string
 * for each mention, which makes the benchmark's preview slower.
 */
export class PersonNumbers {
  private readonly words: Int32Array;
  /** An open-addressed table of numbers, in which 0 is free. */
  private readonly slots: Int32Array;
  private readonly ids: (string | undefined)[] = [undefined];
  private readonly text = Buffer.alloc(36, "-");

  /** Makes room for everyone in these lists. */
  constructor(lists: readonly Buffer[]) {
    const room = lists.reduce((sum, { length }) => sum + length / ID_BYTES, 1);
    this.words = new Int32Array(room * WORDS);
    this.slots = new Int32Array(2 ** Math.ceil(Math.log2(room * 1.5)));
  }

  numbersOf(list: Buffer): number[] {
    const view = new DataView(list.buffer, list.byteOffset, list.length);
    const numbers: number[] = [];
    for (let at = 0; at < list.length; at += ID_BYTES) numbers.push(this.numberAt(view, at));
    return numbers;
  }

  idOf(number: number): string {
    return (this.ids[number] ??= this.spell(number));
  }

  union(lists: readonly (readonly number[])[]): CountedIds {
    const isCounted = new Uint8Array(this.ids.length);
    const numbers: number[] = [];
    for (const list of lists) {
      for (const number of list) {
        if (!isCounted[number]) numbers.push(number);
        isCounted[number] = 1;
      }
    }
    return { size: numbers.length, [Symbol.iterator]: () => this.idsOf(numbers) };
  }

  private *idsOf(numbers: readonly number[]): Generator<string> {
    for (const number of numbers) yield this.idOf(number);
  }

  private numberAt(view: DataView, at: number): number {
    const { words, slots } = this;
    const a = view.getInt32(at);
    const b = view.getInt32(at + 4);
    const c = view.getInt32(at + 8);
    const d = view.getInt32(at + 12);
    for (let slot = mix(mix(mix(mix(a) ^ b) ^ c) ^ d); ; slot++) {
      slot &= slots.length - 1;
      const known = slots[slot];
      const number = known || this.ids.push(undefined) - 1;
      const start = number * WORDS;
      if (!known) {
        slots[slot] = number;
        words[start] = a;
        words[start + 1] = b;
        words[start + 2] = c;
        words[start + 3] = d;
      }
      if (words[start] === a && words[start + 1] === b && words[start + 2] === c && words[start + 3] === d)
        return number;
    }
  }

  private spell(number: number): string {
    const { words, text } = this;
    for (let index = 0; index < ID_BYTES; index++) {
      const byte = ((words[number * WORDS + (index >> 2)] ?? 0) >>> (24 - 8 * (index & 3))) & 255;
      const place = PLACES[index] ?? 0;
      text[place] = DIGITS[byte >> 4] ?? 0;
      text[place + 1] = DIGITS[byte & 15] ?? 0;
    }
    return text.toString("latin1");
  }
}

function mix(word: number): number {
  const spread = Math.imul(word ^ (word >>> 16), 0x9e3779b1);
  return spread ^ (spread >>> 15);
}
