import type { Pin, Problem } from '../../../solver/index.js';
import { isId, type Database } from '../../db/client.js';
import { servicesWhere, type Actor } from '../actor.js';
import { beginChange } from '../audit.js';
import { periodAt, showMinute } from '../clock.js';
import { carryOver, requirePlan, type PlanWithProblem } from '../plans/carry-over.js';
import { shapeErrors, type Shape } from '../plans/edits.js';
import { reason } from '../reasoning/reason.js';
import { invalid, notFound, refuseIfAny } from '../refusal.js';
import { PARTS, readContents, type ScenarioContents, type WholePin } from './contents.js';
import { findScenario } from './find.js';
import { rowMakerFor } from './row-maker.js';
import { storePins } from './store-pins.js';
import { problemOf } from './to-problem.js';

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

const SHAPES: Record<PinCreation['kind'], Shape> = {
  DEPOT: { needs: ['lenderId', 'depotId'] },
  DAY: { needs: ['lenderId', 'week', 'weekday'] },
  TIME: { needs: ['lenderId', 'start'] },
  HOTEL: { needs: ['runId', 'hotelId'], takes: ['night'] },
  RUN: { needs: ['runId', 'planId'] },
};

export async function createPin(db: Database, actor: Actor, input: PinCreation): Promise<WholePin> {
  const { scenarioId, ...fields } = input;
  refuseIfAny(shapeErrors(fields, SHAPES[input.kind]));
  if (!(await findScenario(db, actor, scenarioId, 'plan'))) {
    throw notFound('scenarioId', 'scenario', scenarioId);
  }
  const source =
    typeof input.planId === 'string' ? await requirePlan(db, actor, input.planId) : undefined;

  return db.$transaction(async (transaction) => {
    const record = await beginChange(transaction, actor, scenarioId);
    const [scenario] = await readContents(transaction, { id: scenarioId });
    const problem = problemOf(scenario);
    const pin = pinOf(input, scenario, problem, source);
    await reason('addPins', [problem, [pin]], (path) =>
      path.slice(2, 3).filter((field) => field in input),
    );

    const make = {
      ...rowMakerFor(scenario),
      id: (kind: 'place' | 'depot' | 'vehicle' | 'hotel' | 'run' | 'lender', key: string) =>
        scenario[`${kind}s`].find((row) => row.key === key)?.id as string,
    };
    const position = (scenario.pins.at(-1)?.position ?? -1) + 1;
    const [id] = await storePins(transaction, { pins: [pin] }, make, position);
    const after = await transaction.pin.findUniqueOrThrow({ where: { id }, include: PARTS.pin });
    await record({ action: 'pinCreate', entityType: 'Pin', entityId: id, after });
    return after;
  });
}

/** Returns the pin as it was. */
export function deletePin(db: Database, actor: Actor, id: string): Promise<WholePin> {
  return db.$transaction(async (transaction) => {
    const read = async (): Promise<WholePin> => {
      const where = { id, scenario: { service: servicesWhere(actor, 'plan') } };
      const pin = isId(id) && (await transaction.pin.findFirst({ where, include: PARTS.pin }));
      if (!pin) throw notFound('pinId', 'pin', id);
      return pin;
    };
    const record = await beginChange(transaction, actor, (await read()).scenarioId);
    // Read again, now that nobody else can delete it.
    const before = await read();
    await transaction.pin.delete({ where: { id } });
    await record({ action: 'pinDelete', entityType: 'Pin', entityId: id, before });
    return before;
  });
}

function pinOf(
  input: PinCreation,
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
