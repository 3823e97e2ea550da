import { NONE } from '../../model/instance.js';
import type { Cover, Covers, CoverSet } from './covers.js';

/** A selection with a change in the making: covers taken out, and others for some of their lenders. */
export class Exchange {
  readonly selected = new Set<Cover>();
  readonly removed: Cover[] = [];
  readonly added: Cover[] = [];

  /** What the change adds to the selection's cost. */
  cost = 0;
  /** The reduced costs of the covers removed, less those of the covers added. */
  gain = 0;
  classKey = 0;

  private lenderKey = 0;
  /** By lender: its selected cover, and 1 if it has an added one. */
  private readonly owners: Cover[] = [];
  private readonly isTaken: Uint8Array;
  /** By cover. */
  private readonly isRemoved: Uint8Array;

  constructor(
    private readonly covers: Covers,
    lenderCount: number,
  ) {
    this.isTaken = new Uint8Array(lenderCount);
    this.isRemoved = new Uint8Array(covers.all.length);
    for (const cover of covers.selected) this.select(cover);
  }

  /** The same for changes that have covered the same lenders, with columns of the same classes. */
  get key(): number {
    return (this.lenderKey + this.classKey) & 0x3fffffff;
  }

  holds(cover: Cover): boolean {
    return this.isRemoved[cover.index] === 0 && this.selected.has(cover);
  }

  remove(cover: Cover): void {
    this.isRemoved[cover.index] = 1;
    this.removed.push(cover);
    this.book(cover, -1);
  }

  /** Removes every selected cover that is in its way. */
  add(cover: Cover): void {
    for (const lender of cover.lenders) {
      this.isTaken[lender] = 1;
      if (this.isRemoved[this.owners[lender].index] === 0) this.remove(this.owners[lender]);
    }
    this.added.push(cover);
    this.book(cover, 1);
    this.lenderKey = (this.lenderKey + cover.lenderKey) | 0;
  }

  /** Goes back to when so many covers had been removed and added. */
  undo(removedCount: number, addedCount: number): void {
    while (this.added.length > addedCount) {
      const cover = this.added.pop() as Cover;
      for (const lender of cover.lenders) this.isTaken[lender] = 0;
      this.book(cover, -1);
      this.lenderKey = (this.lenderKey - cover.lenderKey) | 0;
    }
    while (this.removed.length > removedCount) {
      const cover = this.removed.pop() as Cover;
      this.isRemoved[cover.index] = 0;
      this.book(cover, 1);
    }
  }

  keep(): void {
    for (const cover of this.removed) this.selected.delete(cover);
    for (const cover of this.added) this.select(cover);
    this.undo(0, 0);
  }

  /** Of the lenders that have lost their cover, the one with the fewest in a set's first words. */
  hardestLender(set: CoverSet, words: number): number {
    const { removed, isTaken, covers } = this;
    let hardest = NONE;
    let fewest = covers.all.length + 1;
    for (let slot = 0; slot < removed.length; slot++) {
      for (const lender of removed[slot].lenders) {
        if (isTaken[lender]) continue;
        const options = covers.of(lender);
        let count = 0;
        for (let word = 0; word < words && count < fewest; word++) {
          for (let bits = set[word] & options[word]; bits !== 0; bits &= bits - 1) count++;
        }
        if (count === 0) return lender;
        if (count >= fewest) continue;
        fewest = count;
        hardest = lender;
      }
    }
    return hardest;
  }

  private select(cover: Cover): void {
    this.selected.add(cover);
    for (const lender of cover.lenders) this.owners[lender] = cover;
  }

  private book({ cost, reducedCost, classKey }: Cover, sign: number): void {
    this.cost += sign * cost;
    this.gain -= sign * reducedCost;
    this.classKey = (this.classKey + sign * classKey) | 0;
  }
}
