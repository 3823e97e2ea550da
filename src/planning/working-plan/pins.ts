import { randomUUID } from 'node:crypto';
import type { Pin, Problem } from '../../../solver/index.js';
import { periodAt, showMinute } from '../../clock.js';
import type { Database } from '../../db/client.js';
import { withEntries, type ScenarioDocument } from '../../files/document/document.js';
import { pinEntryOf } from '../../files/document/from-problem.js';
import type { Actor } from '../actor.js';
import { readDocument } from '../editing/apply.js';
import { claim, saveEntry, targetOf } from '../editing/entries.js';
import { carryOver, requirePlan, type PlanWithProblem } from '../plans/carry-over.js';
import { readProblems } from '../plans/current-problem.js';
import { shapeErrors, type Shape } from '../plans/edits.js';
import { invalid, notFound, refuseIfAny } from '../refusal.js';
import { changeScenario, scenarioTarget, type Edit } from '../scenarios/change.js';
import type { ScenarioRows, WholePin } from '../scenarios/read-rows.js';
import { callSolver } from '../threads/solver-tasks.js';
import { workingPlanReasons } from './reasons.js';

export interface PinCreation {
  scenarioId: string;
  kind: WholePin['kind'];
  lenderId?: string | null;
  depotId?: string | null;
  week?: number | null;
  weekday?: number | null;
  /** A minute of the day. */
  start?: number | null;
  runId?: string | null;
  night?: number | null;
  hotelId?: string | null;
  /** Has the run as it is to stay. */
  planId?: string | null;
}

export type PinFields = Omit<PinCreation, 'scenarioId'>;

const SHAPES: Record<PinCreation['kind'], Shape> = {
  DEPOT: { needs: ['lenderId', 'depotId'] },
  DAY: { needs: ['lenderId', 'week', 'weekday'] },
  TIME: { needs: ['lenderId', 'start'] },
  HOTEL: { needs: ['runId', 'hotelId'], takes: ['night'] },
  RUN: { needs: ['runId', 'planId'] },
};

export async function createPin(db: Database, actor: Actor, input: PinCreation): Promise<WholePin> {
  const { scenarioId, ...fields } = input;
  const source = await sourceOf(db, actor, fields);
  return changeScenario(db, actor, scenarioTarget(scenarioId), async (edit) => {
    const before = await readDocument(edit);
    const after = await withPin(edit, before, randomUUID(), fields, source);
    return saveEntry(edit, 'pins', before, after, 'kind');
  });
}

/** Replaces all that a pin says. */
export async function replacePin(
  db: Database,
  actor: Actor,
  { pinId: id, expectedVersion, ...fields }: PinFields & { pinId: string; expectedVersion: number },
): Promise<WholePin> {
  const source = await sourceOf(db, actor, fields);
  return changeScenario(db, actor, targetOf('pins', id), async (edit) => {
    const before = await readDocument(edit);
    const { key } = claim(edit, before, 'pins', id, expectedVersion);
    const after = await withPin(edit, before, key, fields, source);
    return saveEntry(edit, 'pins', before, after, 'kind', 'pinReplace');
  });
}

async function sourceOf(
  db: Database,
  actor: Actor,
  fields: PinFields,
): Promise<PlanWithProblem | undefined> {
  refuseIfAny(shapeErrors(fields, SHAPES[fields.kind]));
  return typeof fields.planId === 'string' ? requirePlan(db, actor, fields.planId) : undefined;
}

/** Refuses a pin that contradicts another, or the limits of its own lender or run. */
async function withPin(
  { transaction, scenario }: Edit,
  document: ScenarioDocument,
  key: string,
  fields: PinFields,
  source: PlanWithProblem | undefined,
): Promise<ScenarioDocument> {
  const problem = (await readProblems(transaction, [scenario.id])).get(scenario.id) as Problem;
  const pins = problem.pins?.filter((_, index) => document.pins[index].key !== key);
  const pin = pinOf(fields, scenario, problem, source);
  await callSolver('addPins', [{ ...problem, pins }, [pin]], (path) =>
    path.slice(2, 3).filter((field) => field in fields),
  );
  return withEntries(document, 'pins', [{ ...pinEntryOf(pin, scenario), key }]);
}

function pinOf(
  input: PinFields,
  scenario: ScenarioRows,
  problem: Problem,
  source: PlanWithProblem | undefined,
): Pin {
  const keyOf = (kind: 'lender' | 'depot' | 'run' | 'hotel'): string => {
    const id = input[`${kind}Id`] ?? '';
    const row = scenario[`${kind}s`].find((candidate) => candidate.id === id);
    if (!row) throw notFound(`${kind}Id`, `${kind} of this scenario`, id);
    return row.key;
  };
  switch (input.kind) {
    case 'DEPOT':
      return { kind: 'depot', lender: keyOf('lender'), depot: keyOf('depot') };
    case 'DAY':
      return {
        kind: 'day',
        lender: keyOf('lender'),
        week: input.week ?? 0,
        weekday: input.weekday ?? 0,
      };
    case 'TIME':
      return { kind: 'time', lender: keyOf('lender'), start: periodOf(scenario, input.start ?? 0) };
    case 'HOTEL':
      return { kind: 'hotel', run: keyOf('run'), night: input.night ?? 1, hotel: keyOf('hotel') };
    case 'RUN': {
      const run = keyOf('run');
      const driven = source && carryOver(source, problem).runs.find((own) => own.run === run);
      return { kind: 'run', run, days: driven?.days ?? [] };
    }
  }
}

function periodOf(scenario: ScenarioRows, minute: number): number {
  const period = periodAt(scenario, minute);
  const rule = workingPlanReasons.NOT_ON_A_PERIOD({
    dayStart: showMinute(scenario.dayStartMinute),
    minutes: scenario.periodMinutes,
  });
  refuseIfAny([
    !(Number.isInteger(period) && period >= 0) && invalid('start', rule, showMinute(minute)),
  ]);
  return period;
}
