import { splitOf, type Part } from '../../planning/plans/shares.js';
import { builder } from '../core/builder.js';
import { measureFields } from './measures.js';
import { PlanType } from './plan.js';

const SplitBy = builder.enumType('SplitBy', {
  description: "What a plan's time, kilometres and cost are split by.",
  values: {
    VEHICLE: { description: 'Each has its own runs, with their nights.' },
    DEPOT: { description: "Each has its vehicles' runs." },
    MUNICIPALITY: {
      description:
        'Each run is shared among its visits. A drive between two visits is halved, and one ' +
        'from or to the depot counts whole. Kilometres go by those drives, and time and cost ' +
        'by those drives and the stay.',
    },
  } as const,
});

const PlanPart = builder.objectRef<Part>('PlanPart').implement({
  description: 'The share of one vehicle, depot or municipality in a plan.',
  fields: (t) => ({
    key: t.exposeString('key', {
      nullable: true,
      description: 'Null gathers the places that name no municipality.',
    }),
    name: t.exposeString('name', { nullable: true, description: 'Null where `key` is.' }),
    visits: t.exposeInt('visits', { description: 'In one cycle.' }),
    elapsedMinutes: t.exposeInt('elapsedMinutes', { description: 'Its share of the time.' }),
    ...measureFields(t, 'Its share.'),
  }),
});

builder.objectFields(PlanType, (t) => ({
  split: t.field({
    type: [PlanPart],
    description: "Parts that add up to the plan's totals exactly, the largest first.",
    args: { by: t.arg({ type: SplitBy, required: true, description: 'Into what.' }) },
    resolve: async (plan, { by }, { load }) =>
      splitOf(await load.frozenProblem(plan.problemDigest), await load.itineraryOf(plan), by),
  }),
  standingCost: t.field({
    type: 'Money',
    nullable: true,
    description:
      "Of owning its scenario's vehicles for one cycle, as they stand now. It is no part of `cost`, " +
      'and is for comparing scenarios. Null if no vehicle has one.',
    async resolve({ scenarioId }, _, { load }) {
      const vehicles = scenarioId === null ? [] : await load.vehiclesOf(scenarioId);
      const costs = vehicles.flatMap(({ standingCost }) => standingCost ?? []);
      return costs.length > 0 ? costs.reduce((sum, cost) => sum + cost) : null;
    },
  }),
}));
