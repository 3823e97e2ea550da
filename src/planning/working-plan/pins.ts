import { randomUUID } from 'node:crypto';
import type { Pin, Problem } from '../../../solver/index.js';
import { periodAt, showMinute } from '../../clock.js';
import type { Database } from '../../db/client.js';
import type { Actor } from '../actor.js';
import { targetOf } from '../editing/kind.js';
import { carryOver, requirePlan, type PlanWithProblem } from '../plans/carry-over.js';
import { shapeErrors, type Shape } from '../plans/edits.js';
import { invalid, notFound, refuseIfAny, requireVersion } from '../refusal.js';
import { changeScenario, scenarioTarget, type Edit } from '../scenarios/change.js';
import {
  PARTS,
  readContents,
  type ScenarioContents,
  type WholePin,
} from '../scenarios/contents.js';
import { requirePin } from '../scenarios/owners.js';
import { rowMakerFor } from '../scenarios/row-maker.js';
import { storePins } from '../scenarios/store-pins.js';
import { problemOf } from '../scenarios/to-problem.js';
import { callSolver } from '../threads/solver-tasks.js';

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
    const position = (edit.scenario.pins.at(-1)?.position ?? -1) + 1;
    const after = await placePin(edit, fields, source, { id: randomUUID(), position, version: 1 });
    await edit.record({ action: 'pinCreate', entityType: 'Pin', entityId: after.id, after });
    return after;
  });
}

/** Replaces all that a pin says. */
export async function replacePin(
  db: Database,
  actor: Actor,
  { pinId: id, expectedVersion, ...fields }: PinFields & { pinId: string; expectedVersion: number },
): Promise<WholePin> {
  const source = await sourceOf(db, actor, fields);
  return changeScenario(db, actor, targetOf('pin', id), async (edit) => {
    const before = await removePin(edit, id, expectedVersion);
    const identity = { id, position: before.position, version: before.version + 1 };
    const after = await placePin(edit, fields, source, identity);
    await edit.record({ action: 'pinReplace', entityType: 'Pin', entityId: id, before, after });
    return after;
  });
}

/** Returns the pin as it was. */
export function deletePin(
  db: Database,
  actor: Actor,
  id: string,
  expectedVersion: number,
): Promise<WholePin> {
  return changeScenario(db, actor, targetOf('pin', id), async (edit) => {
    const before = await removePin(edit, id, expectedVersion);
    await edit.record({ action: 'pinDelete', entityType: 'Pin', entityId: id, before });
    return before;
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

async function placePin(
  edit: Edit,
  fields: PinFields,
  source: PlanWithProblem | undefined,
  identity: Pick<WholePin, 'id' | 'position' | 'version'>,
): Promise<WholePin> {
  const { transaction } = edit;
  const [scenario] = await readContents(transaction, { id: edit.scenario.id });
  const problem = problemOf(scenario);
  const pin = pinOf(fields, scenario, problem, source);
  await callSolver('addPins', [problem, [pin]], (path) =>
    path.slice(2, 3).filter((field) => field in fields),
  );

  const make = {
    ...rowMakerFor(scenario),
    id: (kind: 'place' | 'depot' | 'vehicle' | 'hotel' | 'run' | 'lender', key: string) =>
      scenario[`${kind}s`].find((row) => row.key === key)?.id as string,
  };
  const [id] = await storePins(transaction, { pins: [pin] }, make);
  await transaction.pin.updateMany({ where: { id }, data: identity });
  const placed = await transaction.pin.findUniqueOrThrow({
    where: { id: identity.id },
    include: PARTS.pin,
  });
  await requirePin(edit, placed, 'kind');
  return placed;
}

async function removePin(edit: Edit, id: string, expectedVersion: number): Promise<WholePin> {
  const pin = edit.scenario.pins.find((candidate) => candidate.id === id);
  if (!pin) throw notFound('pinId', 'pin', id);
  await requirePin(edit, pin, 'pinId');
  requireVersion(pin, expectedVersion);
  await edit.transaction.pin.delete({ where: { id } });
  return pin;
}

function pinOf(
  input: PinFields,
  scenario: ScenarioContents,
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

function periodOf(scenario: ScenarioContents, minute: number): number {
  const period = periodAt(scenario, minute);
  const rule =
    `must be the start of a period: ${showMinute(scenario.dayStartMinute)}, ` +
    `or a multiple of ${scenario.periodMinutes} minutes later`;
  refuseIfAny([
    !(Number.isInteger(period) && period >= 0) && invalid('start', rule, showMinute(minute)),
  ]);
  return period;
}
