import type { Scenario } from '../../db/generated/client.js';
import type { ExceptedDate } from '../../files/open-timetable/baseline.js';
import { baselinePlanId, printedPlanId } from '../../planning/baselines/plans.js';
import { datesOfBaseline, type StoredBaseline } from '../../planning/baselines/stored.js';
import type { StoredPlan } from '../../planning/plans/read.js';
import { travelIsEstimated } from '../../travel/estimated.js';
import { answer } from '../core/answer.js';
import { builder } from '../core/builder.js';
import type { Context } from '../core/context.js';
import { PlanType } from '../plans/plan.js';
import { ScenarioType } from '../scenarios/scenario.js';
import { AssumptionType, WarningType } from './findings.js';

export const DESCRIBE_MINUTES = {
  timetable:
    "By the timetable's own times: from each day's first arrival to its last departure, over a " +
    'cycle. It lacks the drives from and to the depot, so no plan is measured against it.',
  retimed: "Today's days and order, timed again from depot to depot as a new plan is.",
};

interface BaselineView extends StoredBaseline {
  /** Timed at most once, and only if it is asked for. */
  plan: () => Promise<StoredPlan>;
  printedPlan: () => Promise<StoredPlan>;
}

const ExceptionType = builder.objectRef<ExceptedDate>('TimetableException').implement({
  description: 'A date on which a timetable says that some lenders get no visit.',
  fields: (t) => ({
    date: t.expose('date', { type: 'Date', description: 'As the file gives it.' }),
    lenderKeys: t.exposeStringList('lenderKeys', {
      description: 'Those of the rows that list it.',
    }),
  }),
});

const BaselineType = builder.objectRef<BaselineView>('Baseline').implement({
  description: "Today's plan, from the timetable that a scenario was imported from.",
  fields: (t) => ({
    fileName: t.exposeString('fileName', { description: 'Of that timetable.' }),
    plan: t.field({
      type: PlanType,
      description:
        "Today's days and order, on the scenario's travel times and rules as they are now. " +
        'When those change, so does its id. It may be INVALID.',
      resolve: ({ plan }) => plan(),
    }),
    printedPlan: t.field({
      type: PlanType,
      nullable: true,
      description:
        "Today's timetable with the file's own arrival times, ready to publish as it is printed. " +
        "Its `violations` say where those times break the scenario's travel times or rules.",
      resolve: ({ printedPlan }) => printedPlan(),
    }),
    weekOneOn: t.field({
      type: 'Date',
      nullable: true,
      description:
        'A Monday on which week 1 falls. Null if no date tells, or the cycle is monthly.',
      resolve: (baseline) => datesOfBaseline(baseline).weekOneOn,
    }),
    exceptions: t.field({
      type: [ExceptionType],
      description: "The file's excepted dates, in their order.",
      resolve: (baseline) => datesOfBaseline(baseline).exceptions,
    }),
    retimedMinutes: t.int({
      description: `${DESCRIBE_MINUTES.retimed} The \`elapsedMinutes\` of \`plan\`.`,
      resolve: async ({ plan }) => (await plan()).elapsedMinutes,
    }),
    timetableMinutes: t.int({
      description: DESCRIBE_MINUTES.timetable,
      resolve: ({ today }) => today.timetableMinutes,
    }),
    isEstimate: t.boolean({
      description: 'Whether `retimedMinutes` rests on travel times from coordinates.',
      resolve: async ({ scenarioId }, _, { load }) =>
        travelIsEstimated(await load.problemOf(scenarioId)),
    }),
    assumptions: t.expose('assumptions', { type: [AssumptionType], description: 'At the import.' }),
    warnings: t.expose('warnings', { type: [WarningType], description: 'At the import.' }),
  }),
});

function viewOf(scenario: Scenario, baseline: StoredBaseline, { db, load }: Context): BaselineView {
  const once = (idOf: typeof baselinePlanId): BaselineView['plan'] => {
    const make = async (): Promise<StoredPlan> =>
      load.plan(await idOf(db, scenario, baseline, await load.problemOf(scenario.id)));
    let plan: Promise<StoredPlan> | undefined;
    return () => (plan ??= answer(make()));
  };
  return { ...baseline, plan: once(baselinePlanId), printedPlan: once(printedPlanId) };
}

builder.objectField(ScenarioType, 'baseline', (t) =>
  t.field({
    type: BaselineType,
    nullable: true,
    description: 'Null unless it, or the scenario that it is a copy of, came from a timetable.',
    async resolve(scenario, _, context) {
      const baseline = (await context.load.baselinesOf(scenario.id)).at(0);
      return baseline && viewOf(scenario, baseline, context);
    },
  }),
);
