import type { Violation } from '../../../solver/index.js';
import type { Itinerary } from '../../planning/plans/itinerary.js';
import { findPlans, type StoredPlan } from '../../planning/plans/read.js';
import { travelIsEstimated } from '../../travel/estimated.js';
import { builder } from '../core/builder.js';
import { DESCRIBE } from '../core/entity.js';
import { withReason } from '../core/reason.js';
import { boundOf, BoundType } from './bound.js';
import { FrozenLender } from './frozen.js';
import { measureFields } from './measures.js';
import { PlanRunType, TimeTotalsType } from './plan-run.js';

export const PlanStatus = builder.enumType('PlanStatus', {
  description: 'What is known about a plan and its problem.',
  values: {
    OPTIMAL: { description: 'Valid, and proved the best.' },
    FEASIBLE: { description: 'Valid.' },
    INFEASIBLE: { description: 'It is proved that no valid plan exists. This one is partial.' },
    UNKNOWN: { description: 'No valid plan was found. This one is partial.' },
    INVALID: { description: 'It breaks a rule.' },
  },
});

const PlanOrigin = builder.enumType('PlanOrigin', {
  description: 'How a plan came to be.',
  values: {
    SOLVE: { description: 'A solve found it.' },
    EDIT: { description: 'Another plan was edited.' },
    IMPORT: { description: "An imported timetable's days and order, timed again." },
    ADOPTION: { description: 'Another plan was made the working plan.' },
    PRINTED: { description: 'An imported timetable at its own times.' },
  },
});

export const ViolationType = builder.objectRef<Violation>('Violation').implement({
  description: 'One way in which a plan breaks a rule.',
  fields: (t) => ({
    rule: t.exposeString('rule', { description: '`R1` to `R17`, or `PIN`.' }),
    message: t.exposeString('message', { description: 'In clock times and minutes.' }),
    runKey: t.exposeString('run', { nullable: true, description: 'The run concerned.' }),
    day: t.exposeInt('day', { nullable: true, description: 'Within the run, counted from 1.' }),
    lenderKey: t.exposeString('lender', { nullable: true, description: 'The lender concerned.' }),
  }),
});
withReason(ViolationType);

export const UnservedReason = builder.enumType('UnservedReason', {
  description: 'Why a lender gets no visit.',
  values: {
    IMPOSSIBLE_ALONE: { description: 'It is proved that no plan can serve it.' },
    CROWDED_OUT: { description: 'It fits if others give way.' },
    UNKNOWN: { description: 'Neither has been shown.' },
  },
});

const UnservedLender = builder
  .objectRef<Itinerary['unserved'][number]>('UnservedLender')
  .implement({
    description: 'A lender that a plan leaves out.',
    fields: (t) => ({
      lender: t.expose('lender', { type: FrozenLender, description: 'Who.' }),
      reason: t.expose('reason', { type: UnservedReason, description: 'Why, for programs.' }),
      message: t.exposeString('message', { description: 'Why, for people.' }),
      servedAs: t.expose('servedAs', {
        type: FrozenLender,
        nullable: true,
        description: 'Its twin of another frequency, if the plan serves that instead.',
      }),
    }),
  });

export const PlanType = builder.objectRef<StoredPlan>('Plan').implement({
  description: 'Who is visited when, over one cycle.',
  fields: (t) => ({
    id: t.exposeID('id', { description: DESCRIBE.id }),
    status: t.expose('status', {
      type: PlanStatus,
      description: 'Valid only if the checker agrees.',
    }),
    origin: t.expose('origin', { type: PlanOrigin, description: 'How it came to be.' }),
    violations: t.expose('violations', {
      type: [ViolationType],
      description: 'Every broken rule. For a partial plan, the lenders and runs that it lacks.',
    }),
    prize: t.exposeInt('prize', { description: 'Of the optional lenders served. More is better.' }),
    elapsedMinutes: t.exposeInt('elapsedMinutes', {
      description:
        'From start to end, over all days. At equal prize and with no costs, less is better.',
    }),
    ...measureFields(t, 'Over one cycle. At equal prize, less cost is better.'),
    currency: t.string({
      nullable: true,
      description: 'Of its costs, when it was made.',
      resolve: async ({ problemDigest }, _, { load }) =>
        (await load.frozenProblem(problemDigest)).currency,
    }),
    maxCost: t.field({
      type: 'Money',
      nullable: true,
      description: 'The budget that it was made under.',
      resolve: async ({ problemDigest }, _, { load }) =>
        (await load.frozenProblem(problemDigest)).maxCost,
    }),
    scenarioId: t.exposeID('scenarioId', {
      nullable: true,
      description: 'Null once its scenario is deleted.',
    }),
    travelIsEstimated: t.boolean({
      description: 'Whether it was made on travel times that were estimated from coordinates.',
      resolve: async ({ problemDigest }, _, { load }) =>
        travelIsEstimated(await load.frozenProblem(problemDigest)),
    }),
    season: t.exposeString('season', {
      nullable: true,
      description: 'Whose travel times it was made on. Null: that is not known.',
    }),
    bound: t.field({
      type: BoundType,
      nullable: true,
      description: 'Null: none is proved.',
      resolve: boundOf,
    }),
    runs: t.field({
      type: [PlanRunType],
      description: 'The runs that are driven, in the order of the calendar.',
      resolve: async (plan, _, { load }) => (await load.itineraryOf(plan)).runs,
    }),
    totals: t.field({
      type: TimeTotalsType,
      description: 'Over the whole cycle.',
      resolve: async (plan, _, { load }) => (await load.itineraryOf(plan)).totals,
    }),
    unserved: t.field({
      type: [UnservedLender],
      description: 'Every lender that is left out.',
      resolve: async (plan, _, { load }) => (await load.itineraryOf(plan)).unserved,
    }),
    document: t.expose('document', { type: 'JSON', description: 'The plan file.' }),
    problem: t.field({
      type: 'JSON',
      description: 'The problem file as it was when the plan was made.',
      resolve: ({ problemDigest }, _, { load }) => load.frozenProblem(problemDigest),
    }),
  }),
});

builder.queryField('plan', (t) =>
  t.field({
    type: PlanType,
    nullable: true,
    description: 'One plan.',
    args: { id: t.arg.id({ required: true, description: 'Its id.' }) },
    resolve: async (_, { id }, { db, actor }) => (await findPlans(db, actor, [id])).at(0),
  }),
);

builder.objectFields(PlanType, (t) => ({
  createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was made.' }),
  createdBy: t.exposeString('createdBy', { description: 'The name of who made it.' }),
}));
