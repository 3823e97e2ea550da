/** Lenders as the bits of one 32-bit number. */
export type LenderSet = number;

export const MAX_LENDERS = 32;

export function setOf(lenders: number[]): LenderSet {
  return lenders.reduce((set, lender) => set | (1 << lender), 0);
}

export function membersOf(set: LenderSet): number[] {
  const lenders: number[] = [];
  for (let left = set; left !== 0; left &= left - 1) lenders.push(firstOf(left));
  return lenders;
}

export function firstOf(set: LenderSet): number {
  return 31 - Math.clz32(set & -set);
}
