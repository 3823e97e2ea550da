import { Random } from '../../model/random.js';
import type { ColumnClass } from './catalogue.js';
import type { ColumnChoice, Goal, Master } from './master.js';
import type { Relaxation } from './relaxation.js';
import { costOf, type Selection } from './selection.js';

/** The table of clashes grows with the square of this. */
const MOST_COVERS = 8000;

/** A way to account for some lenders: a column that serves them or, with none, leaving one out. */
export interface Cover {
  index: number;
  column: ColumnChoice | null;
  lenders: number[];
  cost: number;
  /** Never negative. */
  reducedCost: number;
  /** Random numbers, whose sums tell sets of lenders apart, and sets of classes. */
  lenderKey: number;
  classKey: number;
}

/** Covers as bits, by their index. */
export type CoverSet = Int32Array;

/** A selection's covers, and those that could be part of a better one. */
export class Covers {
  /** By reduced cost. */
  readonly all: Cover[];
  readonly selected: Cover[] = [];
  /** The length of a CoverSet. */
  readonly words: number;

  private readonly byLender: CoverSet[];
  private readonly clashes: (CoverSet | undefined)[];

  constructor(master: Master, goal: Goal, selection: Selection, relaxation: Relaxation) {
    const { bound, duals, reducedCosts } = relaxation;
    const coverOf = coverMaker(master, goal);
    const gap = costOf(selection, goal) - bound;
    const chosen = new Set(selection.columns);
    const served = new Set(selection.columns.flatMap(({ candidate }) => candidate.lenders));
    const others: Cover[] = [];
    master.columns.forEach((column, index) => {
      if (!chosen.has(column) && reducedCosts[index] > gap) return;
      const cover = coverOf(column, column.candidate.lenders, reducedCosts[index]);
      (chosen.has(column) ? this.selected : others).push(cover);
    });
    for (let lender = 0; lender < master.lenderCount; lender++) {
      if (master.rows[lender].lower > 0) continue;
      (served.has(lender) ? others : this.selected).push(coverOf(null, [lender], -duals[lender]));
    }

    const kept = others.sort(byReducedCost).slice(0, MOST_COVERS);
    this.all = kept.concat(this.selected).sort(byReducedCost);
    this.words = Math.ceil(this.all.length / 32);
    this.byLender = Array.from({ length: master.lenderCount }, () => new Int32Array(this.words));
    this.all.forEach((cover, index) => {
      cover.index = index;
      for (const lender of cover.lenders) this.byLender[lender][index >> 5] |= 1 << index;
    });
    this.clashes = this.all.map(() => undefined);
  }

  of(lender: number): CoverSet {
    return this.byLender[lender];
  }

  /** Writes into `left` the covers of `set` that share no lender with this one. */
  dropClashes(cover: Cover, set: CoverSet, left: CoverSet): void {
    const clashes = (this.clashes[cover.index] ??= this.clashesOf(cover));
    for (let word = 0; word < left.length; word++) left[word] = set[word] & ~clashes[word];
  }

  /** How many words of a set hold all covers up to a reduced cost. */
  wordsUpTo(reducedCost: number): number {
    let low = 0;
    for (let high = this.words; low < high;) {
      const middle = (low + high) >> 1;
      if (this.all[32 * middle].reducedCost <= reducedCost) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private clashesOf({ lenders }: Cover): CoverSet {
    const clashes = new Int32Array(this.words);
    for (const lender of lenders) {
      const covers = this.byLender[lender];
      for (let word = 0; word < clashes.length; word++) clashes[word] |= covers[word];
    }
    return clashes;
  }
}

export function byReducedCost(a: Cover, b: Cover): number {
  return a.reducedCost - b.reducedCost;
}

export function columnsIn(covers: Iterable<Cover>): ColumnChoice[] {
  return [...covers].flatMap(({ column }) => column ?? []);
}

function coverMaker(
  { lenderCount }: Master,
  goal: Goal,
): (column: ColumnChoice | null, lenders: number[], reducedCost: number) => Cover {
  const random = new Random(1);
  const draw = (): number => random.below(2 ** 30);
  const lenderKeys = Array.from({ length: lenderCount }, draw);
  const classKeys = new Map<ColumnClass | undefined, number>([[undefined, 0]]);
  return (column, lenders, reducedCost) => {
    const classKey = classKeys.get(column?.columnClass) ?? draw();
    classKeys.set(column?.columnClass, classKey);
    return {
      index: 0,
      column,
      lenders,
      cost: column?.costs[goal] ?? 0,
      reducedCost: Math.max(0, reducedCost),
      lenderKey: lenders.reduce((key, lender) => (key + lenderKeys[lender]) | 0, 0),
      classKey,
    };
  };
}
