/** A set of small whole numbers that can be walked, changed and cleared without allocating. */
export class IndexSet {
  size = 0;
  /** The first `size` are the members. */
  readonly items: Int32Array;
  private readonly slots: Int32Array;

  constructor(capacity: number) {
    this.items = new Int32Array(capacity);
    this.slots = new Int32Array(capacity);
  }

  has(item: number): boolean {
    const slot = this.slots[item];
    return slot < this.size && this.items[slot] === item;
  }

  /** False if it was there already. */
  add(item: number): boolean {
    if (this.has(item)) return false;
    this.slots[item] = this.size;
    this.items[this.size++] = item;
    return true;
  }

  delete(item: number): void {
    if (!this.has(item)) return;
    const last = this.items[--this.size];
    this.items[this.slots[item]] = last;
    this.slots[last] = this.slots[item];
  }

  clear(): void {
    this.size = 0;
  }

  toArray(): number[] {
    return Array.from(this.items.subarray(0, this.size));
  }
}
