import type { ComparedVisit } from '../../../solver/index.js';
import { compareStoredPlans, type NamedComparison } from '../../planning/plans/compare.js';
import { answer } from '../core/answer.js';
import { builder } from '../core/builder.js';
import { FrozenDepot, FrozenLender } from './frozen.js';
import { PlanType } from './plan.js';
import { TimeTotalsType } from './plan-run.js';
import './split.js';

const VisitChange = builder.enumType('VisitChange', {
  description: 'A way in which a visit has moved.',
  values: {
    DAY: { value: 'day', description: 'To another week or weekday.' },
    TIME: { value: 'time', description: 'By more than 15 minutes.' },
    VEHICLE: { value: 'vehicle', description: 'To another vehicle.' },
    DEPOT: { value: 'depot', description: 'To another depot.' },
  } as const,
});

// A stored plan drives only runs of its problem, so their vehicles and days are known.
const ComparedVisitType = builder.objectRef<ComparedVisit>('ComparedVisit').implement({
  description: 'A visit as one of two plans has it.',
  fields: (t) => ({
    runKey: t.exposeString('run', { description: 'The run that makes it.' }),
    vehicleKey: t.string({
      description: "The run's vehicle.",
      resolve: ({ vehicle }) => vehicle as string,
    }),
    depotKey: t.string({
      description: "The vehicle's depot.",
      resolve: ({ depot }) => depot as string,
    }),
    week: t.int({ description: 'Counted from 1.', resolve: ({ week }) => week as number }),
    weekday: t.int({ description: '1 is Monday.', resolve: ({ weekday }) => weekday as number }),
    start: t.expose('startMinute', { type: 'ClockTime', description: 'When service starts.' }),
  }),
});

const MovedVisitType = builder.objectRef<NamedComparison['moved'][number]>('MovedVisit').implement({
  description: 'A visit that both plans make, but not alike.',
  fields: (t) => ({
    lender: t.expose('lender', { type: FrozenLender, description: 'Who is visited.' }),
    changes: t.expose('changes', { type: [VisitChange], description: 'At least one.' }),
    before: t.expose('before', { type: ComparedVisitType, description: 'In the other plan.' }),
    after: t.expose('after', { type: ComparedVisitType, description: 'In this plan.' }),
  }),
});

const DepotComparison = builder
  .objectRef<NamedComparison['depots'][number]>('DepotComparison')
  .implement({
    description: "Where one depot's time goes in two plans.",
    fields: (t) => ({
      depot: t.expose('depot', { type: FrozenDepot, description: 'Whose runs.' }),
      before: t.expose('before', { type: TimeTotalsType, description: 'In the other plan.' }),
      after: t.expose('after', { type: TimeTotalsType, description: 'In this plan.' }),
      change: t.expose('change', { type: TimeTotalsType, description: 'After, less before.' }),
    }),
  });

export const PlanComparisonType = builder.objectRef<NamedComparison>('PlanComparison').implement({
  description: 'What changes from another plan to this one. Things are matched by their keys.',
  fields: (t) => ({
    gained: t.expose('gained', { type: [FrozenLender], description: 'Served only by this plan.' }),
    lost: t.expose('lost', { type: [FrozenLender], description: 'Served only by the other.' }),
    otherFrequency: t.expose('otherFrequency', {
      type: [FrozenLender],
      description: 'Served by both, but by one as a twin. They are neither gained nor lost.',
    }),
    moved: t.expose('moved', {
      type: [MovedVisitType],
      description: 'One for each visit, not each lender.',
    }),
    sharedVisits: t.exposeInt('sharedVisits', {
      description: 'How many both plans make, moved or not.',
    }),
    prizeChange: t.exposeInt('prizeChange', {
      description: "This plan's prize, less the other's.",
    }),
    change: t.expose('change', { type: TimeTotalsType, description: 'Over all depots.' }),
    depots: t.expose('depots', { type: [DepotComparison], description: 'Those of either plan.' }),
  }),
});

builder.objectField(PlanType, 'comparison', (t) =>
  t.field({
    type: PlanComparisonType,
    description: 'How it differs from any other plan, also of another scenario or season.',
    args: {
      withPlanId: t.arg.id({ required: true, description: 'The plan that counts as before.' }),
    },
    resolve: ({ id }, { withPlanId }, { db, actor }) =>
      answer(compareStoredPlans(db, actor, withPlanId, id)),
  }),
);
