import { addPins, InputError, type Fault, type Problem } from '../../../solver/index.js';
import type { Transaction } from '../../db/client.js';
import type { Prisma } from '../../db/generated/client.js';
import type { Reason } from '../../reasons.js';
import { pathOf, ruleOf } from '../file-faults.js';
import { generalReasons } from '../reasons.js';
import { Refusal } from '../refusal.js';
import { readContents } from './contents.js';
import { problemOf } from './to-problem.js';

/** Besides pins, the rules that a change to quite another row may leave unsound. */
const FAR_REACHING: Prisma.ScenarioWhereInput[] = [
  { breakWindow: { isEmpty: false } },
  { groups: { some: { municipality: { not: null }, atLeast: { gt: 0 } } } },
  {
    vehicles: {
      some: { OR: [{ kilometreCost: { gt: 0 } }, { maxDistanceMetres: { not: null } }] },
    },
  },
];

/**
 * Holds a changed scenario against the solver's own reader. Otherwise its problem file could be
 * neither solved nor imported again.
 * @param pins Those that it had before the change. A new pin is checked as it is made.
 */
export async function requireSolvable(
  transaction: Transaction,
  { id, pins }: { id: string; pins: unknown[] },
  field: string,
): Promise<void> {
  const where = { id, ...(pins.length === 0 && { OR: FAR_REACHING }) };
  if ((await transaction.scenario.count({ where })) === 0) return;
  const problem = problemOf((await readContents(transaction, { id }))[0]);
  try {
    addPins(problem, []);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const reasons = error.faults.map((fault) => reasonFor(problem, fault));
    const distinct = new Map(reasons.map((reason) => [reason.message, reason]));
    throw new Refusal(
      [...distinct.values()].map((reason) => ({ code: 'INVALID', ...reason, field: [field] })),
    );
  }
}

function reasonFor({ vehicles, groups = [] }: Problem, fault: Fault): Reason {
  const [list, index] = fault.path;
  if (list === 'break') return generalReasons.BREAK_WOULD_NOT_FIT({ rule: ruleOf(fault) });
  if (list === 'vehicles') {
    const { id, name = id } = vehicles[Number(index)];
    return generalReasons.VEHICLE_NEEDS_DISTANCES({ name });
  }
  if (list === 'groups') {
    const { id, name = id, atLeast, lenders } = groups[Number(index)];
    return generalReasons.GROUP_WOULD_BE_TOO_SMALL({ name, atLeast, size: lenders.length });
  }
  return generalReasons.PIN_WOULD_BREAK({ path: pathOf(fault), rule: ruleOf(fault) });
}
