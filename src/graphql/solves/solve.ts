import type { Solve } from '../../db/generated/client.js';
import { LIMITS } from '../../limits.js';
import { cancelSolve } from '../../planning/solves/cancel.js';
import { noticesOf } from '../../planning/solves/notices.js';
import type { Polishing } from '../../planning/solves/run.js';
import { startSolve } from '../../planning/solves/start.js';
import { findSolve } from '../../planning/solves/watch.js';
import { builder } from '../core/builder.js';
import { connectionOf } from '../core/connection.js';
import type { Context } from '../core/context.js';
import { DESCRIBE } from '../core/entity.js';
import { payloadOf, settle } from '../core/payload.js';
import { WarningType } from '../core/reason.js';
import { PlanType } from '../plans/plan.js';
import { ScenarioType } from '../scenarios/scenario.js';
import { SolvePhase, SolveState, SolveStepType } from './solve-progress.js';

const PolishingStep = builder.enumType('PolishingStep', {
  description: 'A kind of MILP model.',
  values: {
    SET_PARTITIONING: {
      value: 'set-partitioning',
      description: 'Picks among the days that the search found.',
    },
    ARC_MODEL: { value: 'arc-model', description: 'Plans a small part of the cycle afresh.' },
  } as const,
});

const PolishingReport = builder.objectRef<Polishing>('PolishingReport').implement({
  description: 'What one kind of MILP model did for the plan.',
  fields: (t) => ({
    step: t.expose('step', { type: PolishingStep, description: 'The kind of model.' }),
    models: t.exposeInt('models', { description: 'How many HiGHS solved.' }),
    seconds: t.exposeFloat('seconds', { description: 'Spent on them.' }),
    prizeGained: t.exposeInt('prizeGained', { description: 'Over all of them.' }),
    minutesSaved: t.exposeInt('minutesSaved', {
      description: 'Negative where more prize took more time.',
    }),
  }),
});

export const SolveType = builder.objectRef<Solve>('Solve').implement({
  description: 'One run of the solver, on a frozen copy of a scenario.',
  fields: (t) => ({
    id: t.exposeID('id', { description: DESCRIBE.id }),
    state: t.expose('state', { type: SolveState, description: 'Where it is in its life.' }),
    phase: t.expose('phase', {
      type: SolvePhase,
      nullable: true,
      description: 'Null unless it is running.',
    }),
    plan: t.field({
      type: PlanType,
      nullable: true,
      description: 'The best plan so far. It keeps its id as it improves, until the solve ends.',
      resolve: ({ planId }, _, { load }) => (planId ? load.plan(planId) : null),
    }),
    scenario: t.field({
      type: ScenarioType,
      description: 'As it stands now, with any later edits.',
      resolve: ({ scenarioId }, _, { load }) => load.scenario(scenarioId),
    }),
    season: t.exposeString('season', { description: 'Whose travel times it uses.' }),
    timeLimitSeconds: t.exposeFloat('timeLimitSeconds', {
      description: 'Not counting time in the queue.',
    }),
    seed: t.exposeInt('seed', { description: 'Of its random choices.' }),
    startPlan: t.field({
      type: PlanType,
      nullable: true,
      description: 'The plan that it started from.',
      resolve: ({ startPlanId }, _, { load }) => (startPlanId ? load.plan(startPlanId) : null),
    }),
    movePriceMinutes: t.exposeInt('movePriceMinutes', {
      nullable: true,
      description: 'What each moved visit had to save.',
    }),
    depotKey: t.exposeString('depotKey', {
      nullable: true,
      description: 'Null: it solves every depot.',
    }),
    seconds: t.exposeFloat('seconds', { description: 'Spent solving, as of its latest step.' }),
    solverVersion: t.exposeString('solverVersion', {
      nullable: true,
      description: 'Null until it runs.',
    }),
    startedBy: t.exposeString('startedBy', { description: 'The name of who asked for it.' }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was queued.' }),
    finishedAt: t.expose('finishedAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When it ended.',
    }),
    history: t.field({
      type: [SolveStepType],
      description: 'Each change of phase, and better plans and bounds up to five times a second.',
      resolve: ({ id }, _, { load }) => load.historyOf(id),
    }),
    polishing: t.field({
      type: [PolishingReport],
      description: 'What HiGHS gained. Empty until the solve ends.',
      resolve: ({ polishing }) => polishing as Polishing[],
    }),
    warnings: t.stringList({
      description: 'The messages of `notices`.',
      resolve: (solve) => noticesOf(solve).map(({ message }) => message),
    }),
    notices: t.field({
      type: [WarningType],
      description: 'Trouble that the solve got past.',
      resolve: noticesOf,
    }),
    failure: t.exposeString('failure', { nullable: true, description: 'Why it is `FAILED`.' }),
    failureReason: t.exposeString('failureReason', {
      nullable: true,
      description: 'The code of `failure`, as in `UserError.reason`. Null if 0.1.0 ran the solve.',
    }),
    failureValues: t.expose('failureValues', {
      type: 'JSON',
      nullable: true,
      description: 'An object with what `failure` names.',
    }),
  }),
});

export const solveList = connectionOf(SolveType);

export const ownSolvesOf = async ({ id }: { id: string }, { load }: Context): Promise<Solve[]> =>
  (await load.solvesOf(id)).filter(({ appraisalId }) => appraisalId === null);

builder.objectField(ScenarioType, 'solves', (t) =>
  solveList(t, 'Newest first, without the options of its `appraisals`.', ownSolvesOf),
);

builder.queryField('solve', (t) =>
  t.field({
    type: SolveType,
    nullable: true,
    description: 'One solve.',
    args: { id: t.arg.id({ required: true, description: 'Its id.' }) },
    resolve: (_, { id }, { db, actor }) => findSolve(db, actor, id),
  }),
);

const SolvePayload = payloadOf(SolveType);

const SolveStartInput = builder.inputType('SolveStartInput', {
  description: 'What to solve, and for how long.',
  fields: (t) => ({
    scenarioId: t.id({ required: true, description: 'The scenario to solve.' }),
    timeLimitSeconds: t.float({
      description: `30 by default, ${LIMITS.solveSeconds} at most unless the server sets another limit.`,
    }),
    seed: t.int({ description: '1 by default. Another seed makes other random choices.' }),
    startFromPlanId: t.id({
      description:
        'Any plan to start from, even one that no longer fits. A valid one only gets better.',
    }),
    startFromCycleId: t.id({ description: 'Instead of a plan: a published cycle.' }),
    movePriceMinutes: t.int({
      description:
        'What each moved visit of the start must save. A visit is moved if it gets another vehicle ' +
        'or day, or starts over 15 minutes earlier or later. With a price there is no bound.',
    }),
    depotId: t.id({
      description:
        "Solves only this depot. The others' runs stay exactly as the start has them. The start is the working plan by default.",
    }),
    adopt: t.boolean({
      description:
        'Whether to merge its plan into the working plan when it succeeds, if you have the right. ' +
        'By default, only for one depot. Otherwise the plan is a proposal, and `warnings` says why.',
    }),
  }),
});

const SolveCancelInput = builder.inputType('SolveCancelInput', {
  description: 'What to stop.',
  fields: (t) => ({ solveId: t.id({ required: true, description: 'The solve to stop.' }) }),
});

builder.mutationFields((t) => ({
  solveStart: t.field({
    type: SolvePayload,
    description:
      'Queues a solve of the scenario as it stands now, and returns at once. Where that costs nothing, it ' +
      'keeps lenders on the days and times of the cycle in force, or else of the imported timetable.',
    args: {
      input: t.arg({ type: SolveStartInput, required: true, description: 'What to solve.' }),
    },
    resolve: (_, { input }, context) =>
      settle(context, startSolve(context.db, context.actor, input, context.limits)),
  }),
  solveCancel: t.field({
    type: SolvePayload,
    description:
      'Stops a solve. It keeps the best plan found so far. One that has ended stays as it is.',
    args: {
      input: t.arg({ type: SolveCancelInput, required: true, description: 'What to stop.' }),
    },
    resolve: (_, { input }, context) =>
      settle(context, cancelSolve(context.db, context.notifications, context.actor, input.solveId)),
  }),
}));
