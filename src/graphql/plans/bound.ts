import { builder } from '../core/builder.js';

/** A plan's result beside what is proved for its problem. */
interface Bounded {
  prize: number;
  elapsedMinutes: number;
  boundPrize: number;
  boundElapsedMinutes: number;
  cost?: number | null;
  boundCost?: number | null;
}

export function boundOf(result: Partial<Record<keyof Bounded, number | null>>): Bounded | null {
  const { prize, elapsedMinutes, boundPrize, boundElapsedMinutes } = result;
  const values = [prize, elapsedMinutes, boundPrize, boundElapsedMinutes];
  return values.every((value) => typeof value === 'number') ? (result as Bounded) : null;
}

export const BoundType = builder.objectRef<Bounded>('Bound').implement({
  description: 'How much better any plan could be, proved for the whole problem.',
  fields: (t) => ({
    prize: t.exposeInt('boundPrize', { description: 'No valid plan has more prize.' }),
    elapsedMinutes: t.exposeInt('boundElapsedMinutes', {
      description: "No valid plan with at least this plan's prize takes less time.",
    }),
    prizeGap: t.int({
      description: 'At most this much more prize can be had: as many lenders, if each is worth 1.',
      resolve: ({ prize, boundPrize }) => Math.max(0, boundPrize - prize),
    }),
    elapsedGapMinutes: t.int({
      description: 'At most this many minutes can be saved without losing prize.',
      resolve: ({ elapsedMinutes, boundElapsedMinutes }) =>
        Math.max(0, elapsedMinutes - boundElapsedMinutes),
    }),
    cost: t.expose('boundCost', {
      type: 'Money',
      nullable: true,
      description: "No valid plan with at least this plan's prize costs less. Null without costs.",
    }),
    costGap: t.field({
      type: 'Money',
      nullable: true,
      description: 'At most this much can be saved without losing prize. Null without costs.',
      resolve: ({ cost = null, boundCost = null }) =>
        cost === null || boundCost === null ? null : Math.max(0, cost - boundCost),
    }),
  }),
});
