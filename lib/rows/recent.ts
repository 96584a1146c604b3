/** A map that keeps only what was most recently used. */
export class Recent<Item> {
  private readonly items = new Map<string, Item>();

  constructor(private readonly size: number) {}

  get(key: string): Item | undefined {
    const item = this.items.get(key);
    return item === undefined ? undefined : this.set(key, item);
  }

  set(key: string, item: Item): Item {
    this.items.delete(key);
    this.items.set(key, item);
    const [oldest] = this.items.keys();
    if (this.items.size > this.size && oldest !== undefined) this.items.delete(oldest);
    return item;
  }
}
