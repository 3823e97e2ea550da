import {
  describeFault,
  InputError,
  parseProblem,
  type Fault,
  type Problem,
} from '../../../solver/index.js';
import type { Database, Transaction } from '../../db/client.js';
import type { Scenario, Service } from '../../db/generated/client.js';
import { LIMITS } from '../../limits.js';
import type { Actor } from '../actor.js';
import { invalid, notFound, Refusal, refuseIfAny, type UserError } from '../refusal.js';
import { createService, findService, settingErrors, type ServiceSettings } from '../services.js';
import { storageFaults } from '../scenarios/storage-faults.js';
import { storeScenario } from '../scenarios/store.js';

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
  const problem = readProblem(input.problem);
  if (Array.isArray(problem)) throw new Refusal([...problem, ...settingErrors(input)]);
  refuseIfAny(settingErrors(input));

  return db.$transaction(async (transaction) => {
    const service = await serviceFor(transaction, actor, input, problem.name);
    return storeScenario(transaction, actor, service.id, problem);
  });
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
        invalid(
          setting,
          `must be left out, or be the service's "${service[setting]}"`,
          input[setting],
        ),
    ),
  );
  return service;
}

function readProblem(file: unknown): Problem | UserError[] {
  try {
    const problem = parseProblem(typeof file === 'string' ? parseJson(file) : file);
    const { length } = problem.places;
    if (length > MAX_PLACES) {
      const message = `A scenario may have ${MAX_PLACES} places; this one has ${length}.`;
      return [{ code: 'TOO_LARGE', message, field: ['problem', 'places'] }];
    }
    const faults = storageFaults(problem);
    if (faults.length > 0) throw new InputError(faults);
    return problem;
  } catch (error) {
    if (error instanceof InputError) return error.faults.map(userErrorOf);
    throw error;
  }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch (error) {
    const message = `is not JSON: ${(error as Error).message}`;
    throw new InputError([{ path: [], message, value: undefined }]);
  }
}

function userErrorOf(fault: Fault): UserError {
  return { code: 'INVALID', message: describeFault(fault), field: ['problem', ...fault.path] };
}
