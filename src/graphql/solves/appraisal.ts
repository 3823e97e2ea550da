import type { Appraisal } from '../../db/generated/client.js';
import type { Terms } from '../../files/exports/appraisal.js';
import {
  findAppraisal,
  listAppraisals,
  readOptions,
  referenceOf,
  type Option,
} from '../../planning/appraisals/read.js';
import { MAX_OPTIONS, startAppraisal } from '../../planning/appraisals/start.js';
import { builder } from '../core/builder.js';
import { connectionOf } from '../core/connection.js';
import { DESCRIBE } from '../core/entity.js';
import { defineMutation, type InputBuilder } from '../core/mutation.js';
import { payloadOf } from '../core/payload.js';
import { FrozenVehicle } from '../plans/frozen.js';
import { ScenarioType } from '../scenarios/scenario.js';
import { FiguresType, OutcomeType } from './option-outcome.js';
import { SolveType } from './solve.js';

const AppraisalKind = builder.enumType('AppraisalKind', {
  description: 'What an appraisal asks.',
  values: {
    SAVINGS: { description: 'What is kept with less money, or with fewer vehicles.' },
    MOVES: { description: 'What is saved for each number of lenders that get a new day.' },
  },
});

const ReferenceSource = builder.enumType('ReferenceSource', {
  description: "What stands for today's service.",
  values: {
    CYCLE: { description: 'The cycle in force, or else the first to come.' },
    TIMETABLE: { description: "The imported timetable's days and order, timed again." },
    WORKING_PLAN: { description: "The scenario's working plan." },
    PLAN: { description: 'Another plan, which was named.' },
  },
});

const Priority = builder.enumType('AppraisalPriority', {
  description: 'What an option keeps as much of as it can, when compulsory lenders must go.',
  values: {
    SERVICE_TIME: { description: 'Time at stops, so that long and frequent ones go last.' },
    VISITS: { description: 'Visits, however short.' },
    VISITORS: { description: 'Visitors. A lender with no count is taken to have the median.' },
  },
});

const DESCRIBE_TERMS = {
  cutPercent:
    "How much less than today's running and standing costs it may cost. With no costs, it is of the hours.",
  budget: 'For the running and standing costs of one cycle.',
} satisfies Partial<Record<keyof Terms, string>>;

const OptionType = builder.objectRef<Option>('AppraisalOption').implement({
  description: 'One budget, fleet or price on moves, and what its solve found.',
  fields: (t) => ({
    cutPercent: t.float({
      nullable: true,
      description: DESCRIBE_TERMS.cutPercent,
      resolve: ({ terms }) => terms.cutPercent,
    }),
    budget: t.field({
      type: 'Money',
      nullable: true,
      description: `${DESCRIBE_TERMS.budget} A cut has one too.`,
      resolve: ({ terms }) => terms.budget,
    }),
    withoutVehicles: t.field({
      type: [FrozenVehicle],
      description: 'Those that it does without.',
      resolve: ({ terms }) => terms.withoutVehicles,
    }),
    solve: t.expose('solve', {
      type: SolveType,
      description: 'To follow or stop it, and for its plan.',
    }),
    outcome: t.expose('outcome', {
      type: OutcomeType,
      nullable: true,
      description: 'Null until its solve has ended with a valid plan.',
    }),
    isDominated: t.exposeBoolean('isDominated', {
      description:
        'With `MOVES`: another option has as much prize, costs no more, and gives no more lenders a new day.',
    }),
  }),
});

export const AppraisalType = builder.objectRef<Appraisal>('Appraisal').implement({
  description: "A few solves of one scenario, set beside today's service.",
  fields: (t) => ({
    id: t.exposeID('id', { description: DESCRIBE.id }),
    kind: t.expose('kind', { type: AppraisalKind, description: 'What it asks.' }),
    createdBy: t.exposeString('createdBy', { description: 'The name of who asked for it.' }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was queued.' }),
    source: t.field({
      type: ReferenceSource,
      description: 'Of `today`.',
      resolve: (appraisal) => referenceOf(appraisal).source,
    }),
    today: t.field({
      type: FiguresType,
      description:
        "What the options are measured against, at the scenario's rates when they were queued.",
      resolve: (appraisal) => referenceOf(appraisal).figures,
    }),
    weeks: t.int({
      description: 'The length of the cycle that every figure covers.',
      resolve: (appraisal) => referenceOf(appraisal).weeks,
    }),
    currency: t.string({
      nullable: true,
      description: 'Of its costs.',
      resolve: (appraisal) => referenceOf(appraisal).currency,
    }),
    travelIsEstimated: t.boolean({
      description: 'Whether it rests on travel times from coordinates.',
      resolve: (appraisal) => referenceOf(appraisal).travelIsEstimated,
    }),
    options: t.field({
      type: [OptionType],
      description: 'In the order in which they were asked for.',
      resolve: (appraisal, _, { db, actor }) => readOptions(db, actor, appraisal),
    }),
  }),
});

const appraisalList = connectionOf(AppraisalType);

builder.objectField(ScenarioType, 'appraisals', (t) =>
  appraisalList(t, 'Newest first.', ({ id }, { db }) => listAppraisals(db, id)),
);

builder.queryField('appraisal', (t) =>
  t.field({
    type: AppraisalType,
    nullable: true,
    description: 'One appraisal.',
    args: { id: t.arg.id({ required: true, description: 'Its id.' }) },
    resolve: (_, { id }, { db, actor }) => findAppraisal(db, actor, id),
  }),
);

const OptionInput = builder.inputType('AppraisalOptionInput', {
  description:
    'With no field, the scenario as it is. With any, its compulsory lenders and runs may be left out.',
  fields: (t) => ({
    cutPercent: t.float({ description: DESCRIBE_TERMS.cutPercent }),
    budget: t.field({ type: 'Money', description: `Instead of a cut. ${DESCRIBE_TERMS.budget}` }),
    withoutVehicleKeys: t.stringList({ description: 'The vehicles to do without.' }),
  }),
});

defineMutation('appraisalStart', {
  description: 'Queues a solve for each of a few options, and returns at once.',
  payload: payloadOf(AppraisalType),
  input: (t: InputBuilder) => ({
    scenarioId: t.id({ required: true, description: 'The scenario to solve.' }),
    kind: t.field({ type: AppraisalKind, description: '`SAVINGS` by default.' }),
    options: t.field({
      type: [OptionInput],
      description: `For \`SAVINGS\`, ${MAX_OPTIONS} at most. By default: the scenario as it is, 10% less, and without its least used vehicle.`,
    }),
    priority: t.field({ type: Priority, description: 'For `SAVINGS`. `SERVICE_TIME` by default.' }),
    referencePlanId: t.id({
      description:
        "What stands for today's service. By default the cycle in force, or else the imported timetable, or else the working plan.",
    }),
    timeLimitSeconds: t.float({ description: 'For each option, as in `solveStart`.' }),
    seed: t.int({ description: 'As in `solveStart`.' }),
  }),
  change: (db, actor, input, { limits }) => startAppraisal(db, actor, input, limits),
});
