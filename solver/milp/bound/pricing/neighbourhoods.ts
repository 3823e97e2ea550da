import { type Instance, NONE } from '../../../model/instance.js';

/** A memory is a bit for each member of a neighbourhood, in one 32-bit number. */
const MAX_MEMBERS = 31;
const FIRST_MEMBERS = 4;

/** The memory of a path at its first stop: bit 0 stands for the lender itself. */
export const ONLY_ITSELF = 1;
/** In place of a memory: the path may not go there. */
export const REMEMBERED = -1;

/**
 * The ng-route relaxation (Baldacci, Mingozzi and Roberti): a path remembers a lender, and so may
 * not come back to it, for as long as it stays among lenders that count it as a neighbour.
 */
export class Neighbourhoods {
  private readonly lenderCount: number;
  /** Two alternating lenders never share a day, so a path remembers them as one. */
  private readonly twins: Int32Array;
  private readonly sizes: Uint8Array;
  /** `members[lender * MAX_MEMBERS + bit]` */
  private readonly members: Int32Array;
  /** `bits[lender * lenderCount + member]`, or NONE. */
  private readonly bits: Int8Array;

  constructor({ lenders, travel, placeCount }: Instance) {
    this.lenderCount = lenders.length;
    this.twins = Int32Array.from(lenders.keys());
    lenders.forEach(({ alternates }, lender) => {
      const twin = alternates.find((other) => this.twins[other] === other);
      if (twin === undefined || this.twins[lender] !== lender) return;
      this.twins[lender] = twin;
      this.twins[twin] = lender;
    });
    this.sizes = new Uint8Array(lenders.length);
    this.members = new Int32Array(lenders.length * MAX_MEMBERS);
    this.bits = new Int8Array(lenders.length ** 2).fill(NONE);

    lenders.forEach(({ place }, lender) => {
      const roundTrips = lenders.map(
        (other) =>
          travel[place * placeCount + other.place] + travel[other.place * placeCount + place],
      );
      this.admit(lender, lender);
      while (this.sizes[lender] < FIRST_MEMBERS) {
        let nearest = NONE;
        for (let other = 0; other < lenders.length; other++) {
          if (this.bitOf(lender, other) !== NONE) continue;
          if (nearest === NONE || roundTrips[other] < roundTrips[nearest]) nearest = other;
        }
        if (nearest === NONE) break;
        this.admit(lender, nearest);
      }
    });
  }

  /** What a path remembers after going on from one lender to another, or REMEMBERED. */
  carry(memory: number, from: number, to: number): number {
    const { members, bits } = this;
    const firstMember = from * MAX_MEMBERS;
    const firstBit = to * this.lenderCount;
    let carried = ONLY_ITSELF;
    for (let left = memory; left !== 0; left &= left - 1) {
      const bit = bits[firstBit + members[firstMember + 31 - Math.clz32(left & -left)]];
      if (bit === 0) return REMEMBERED;
      if (bit > 0) carried |= 1 << bit;
    }
    return carried;
  }

  /** The memory at `to` of a path that forgets none of a set of lenders, given as bits. */
  recall(lenderSet: number, to: number): number {
    let memory = ONLY_ITSELF;
    for (let left = lenderSet; left !== 0; left &= left - 1) {
      const bit = this.bitOf(to, 31 - Math.clz32(left & -left));
      if (bit === 0) return REMEMBERED;
      if (bit > 0) memory |= 1 << bit;
    }
    return memory;
  }

  allows(path: number[]): boolean {
    let memory = ONLY_ITSELF;
    for (let position = 1; position < path.length && memory !== REMEMBERED; position++) {
      memory = this.carry(memory, path[position - 1], path[position]);
    }
    return memory !== REMEMBERED;
  }

  /** Grows the neighbourhoods so that the path's cycles are remembered. False if none grew. */
  forbidCycles(path: number[]): boolean {
    let hasGrown = false;
    path.forEach((lender, position) => {
      const back = path.findIndex(
        (other, later) => later > position && (other === lender || other === this.twins[lender]),
      );
      for (let between = position + 1; between < back; between++) {
        if (this.admit(path[between], lender)) hasGrown = true;
      }
    });
    return hasGrown;
  }

  private bitOf(lender: number, member: number): number {
    return this.bits[lender * this.lenderCount + member];
  }

  private admit(lender: number, member: number): boolean {
    if (this.bitOf(lender, member) !== NONE || this.sizes[lender] === MAX_MEMBERS) return false;
    const bit = this.sizes[lender]++;
    this.members[lender * MAX_MEMBERS + bit] = member;
    this.bits[lender * this.lenderCount + member] = bit;
    this.bits[lender * this.lenderCount + this.twins[member]] = bit;
    return true;
  }
}
