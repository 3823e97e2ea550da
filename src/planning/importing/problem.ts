import { InputError, parseProblem, type Fault, type Problem } from '../../../solver/index.js';
import { periodsOf } from '../../clock.js';
import type { Database, Transaction } from '../../db/client.js';
import type { Scenario, Service } from '../../db/generated/client.js';
import type { ScenarioDocument } from '../../files/document/document.js';
import { MAX_INTEGER } from '../../files/document/field.js';
import { documentOfProblem, pathInProblem } from '../../files/document/from-problem.js';
import { validate } from '../../files/document/validate.js';
import { LIMITS } from '../../limits.js';
import { metresEstimatorAmong } from '../../travel/distances.js';
import { UNMEASURED } from '../../travel/travel.js';
import type { Actor } from '../actor.js';
import { faultAt } from '../file-faults.js';
import { invalid, notFound, Refusal, refuseIfAny, type UserError } from '../refusal.js';
import { creationOf, identified, storeScenario, summaryOf } from '../scenarios/create.js';
import { NO_WAY, writeTravel } from '../scenarios/travel.js';
import { createService, findService, settingErrors, type ServiceSettings } from '../services.js';
import { importReasons } from './reasons.js';

export const MAX_PLACES = LIMITS.places;

export interface ScenarioImport extends ServiceSettings {
  /** A problem file, parsed or as text. */
  problem?: unknown;
  serviceId?: string | null;
}

/** Stores a problem file as a new scenario: in the given service, else in a new one. */
export async function importScenario(
  db: Database,
  actor: Actor,
  input: ScenarioImport,
): Promise<Scenario> {
  const read = readProblem(input.problem);
  if (Array.isArray(read)) throw new Refusal([...read, ...settingErrors(input)]);
  refuseIfAny(settingErrors(input));

  return db.$transaction(async (transaction) => {
    const service = await serviceFor(transaction, actor, input, read.problem.name);
    return storeProblem(transaction, actor, service.id, read.problem, read.document);
  });
}

/**
 * Other requests are answered between the batches. A thread would not help: to take a matrix back
 * from one holds up the event loop as long as to parse it.
 */
const ORIGINS_AT_ONCE = 100;

/** @param document The problem's own, which is valid. */
export async function storeProblem(
  transaction: Transaction,
  actor: Actor,
  serviceId: string,
  { places, travel, distances, travelIsEstimated }: Problem,
  document: ScenarioDocument,
): Promise<Scenario> {
  const created = identified(creationOf(document));
  const origin = { serviceId, action: 'scenarioImport', summary: summaryOf(document) };
  const { matrices, ...scenario } = await storeScenario(transaction, actor, created, origin);

  const ids = [...created.identities.places.values()].map(({ id }) => id);
  const secondsOf = (time: number | null): number =>
    time === null ? NO_WAY : time * scenario.periodMinutes * 60;
  const inStraightLine = metresEstimatorAmong(places);
  const measuredFrom = (from: number): number[] => {
    const row = distances?.[from] ?? [];
    const isImplied =
      travelIsEstimated && row.every((metres, to) => metres === inStraightLine(from, to));
    return isImplied ? [] : row.map((metres) => metres ?? UNMEASURED);
  };
  for (let first = 0; first < ids.length; first += ORIGINS_AT_ONCE) {
    const rows = ids.slice(first, first + ORIGINS_AT_ONCE).map((originId, offset) => ({
      originId,
      seconds: travel[first + offset].map(secondsOf),
      metres: measuredFrom(first + offset),
      isEstimated: places[first + offset].travelIsEstimated ?? false,
    }));
    await writeTravel(transaction, matrices[0].id, rows);
  }
  return scenario;
}

/** The service that an import names, or else a new one of this name. */
export async function serviceFor(
  transaction: Transaction,
  actor: Actor,
  input: Omit<ScenarioImport, 'problem'>,
  name: string,
): Promise<Service> {
  const { serviceId, timeZone, locale } = input;
  const service =
    typeof serviceId === 'string'
      ? await findService(transaction, actor, serviceId, 'plan')
      : await createService(transaction, actor, { name, timeZone, locale });
  if (!service) throw notFound('serviceId', 'service', serviceId ?? '');
  refuseIfAny(
    (['timeZone', 'locale'] as const).map(
      (setting) =>
        (input[setting] ?? service[setting]) !== service[setting] &&
        invalid(setting, importReasons.NOT_THE_SERVICES({ own: service[setting] }), input[setting]),
    ),
  );
  return service;
}

/** The solver's reader checks the file's format, and `validate` what a stored scenario may hold. */
export function readProblem(
  file: unknown,
): { problem: Problem; document: ScenarioDocument } | UserError[] {
  try {
    const problem = parseProblem(typeof file === 'string' ? parseJson(file) : file);
    const document = documentOfProblem(problem);
    const errors = validate(creationOf(document), false).faults.map((fault): UserError => {
      const { rule, code = 'INVALID' } = fault;
      const path = pathInProblem(document, fault);
      if (code === 'TOO_LARGE') return { code, field: ['problem', ...path], ...rule };
      const value = path.reduce<unknown>(
        (part, step) => (part as Record<string, unknown>)[step],
        problem,
      );
      return { ...rule, ...userErrorOf({ path, message: rule.message, value }) };
    });
    errors.push(...[...travelFaults(problem)].map(userErrorOf));
    return errors.length > 0 ? errors : { problem, document };
  } catch (error) {
    if (error instanceof InputError) return error.faults.map(userErrorOf);
    throw error;
  }
}

/** Times that are too long to store. Only the first in each row, since there may be millions. */
function* travelFaults({ travel, clock }: Problem): Generator<Fault> {
  const most = Math.floor(MAX_INTEGER / 60 / periodsOf(clock).periodMinutes);
  const reason = importReasons.TRAVEL_TIME_TOO_LONG({ most });
  for (const [origin, row] of travel.entries()) {
    const destination = row.findIndex((time) => time !== null && time > most);
    if (destination >= 0)
      yield { path: ['travel', origin, destination], ...reason, value: row[destination] };
  }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch (error) {
    const reason = importReasons.NOT_JSON({ detail: (error as Error).message });
    throw new InputError([{ path: [], ...reason, value: undefined }]);
  }
}

function userErrorOf(fault: Fault): UserError {
  return { code: 'INVALID', ...faultAt(fault), field: ['problem', ...fault.path] };
}
