import { MINUTES_A_DAY, showMinute } from '../../clock.js';
import type { Lender } from '../../db/generated/client.js';
import {
  flagCheck,
  listChecks,
  optionalTextCheck,
  rangeCheck,
  referenceCheck,
  type Check,
} from '../checks.js';
import { invalid } from '../refusal.js';
import type { ScenarioRows, WholeLender } from '../scenarios/contents.js';
import { limitsOf, requireLender, rowOf, type LenderLimits } from '../scenarios/owners.js';
import { changedContacts, contactChecks, type Contact } from './contacts.js';
import type { Kind } from './kind.js';
import { followLenders } from './lender-changes.js';
import { lenderRow, writeLenders } from './lender-rows.js';
import { named, pinsUsing } from './uses.js';

const MAX_PRIZE = 1_000_000;
/** A plan's prize is an integer in PostgreSQL and in GraphQL. */
const MAX_TOTAL_PRIZE = 2 ** 31 - 1;

export interface LenderFields
  extends
    Pick<Lender, 'name' | 'placeId' | 'durationMinutes' | 'everyWeeks' | 'optional' | 'prize'>,
    LenderLimits {
  public: boolean;
  windows: { earliest: number; latest: number }[] | null;
  weekdays: number[] | null;
  /** Never read with the lender, so undefined unless it is being set. */
  contact: Contact | null | undefined;
}

export const lenders: Kind<WholeLender, LenderFields> = {
  noun: 'lender',
  defaults: {
    name: null,
    placeId: '',
    durationMinutes: 0,
    everyWeeks: null,
    optional: false,
    prize: 1,
    public: false,
    windows: null,
    weekdays: null,
    depotIds: null,
    runIds: null,
    contact: undefined,
  },
  fieldsOf: (lender) => ({
    name: lender.name,
    placeId: lender.placeId,
    durationMinutes: lender.durationMinutes,
    everyWeeks: lender.everyWeeks,
    optional: lender.optional,
    prize: lender.prize,
    public: lender.isPublic,
    windows: lender.limitsWindows
      ? lender.windows.map((own) => ({ earliest: own.earliestMinute, latest: own.latestMinute }))
      : null,
    weekdays: lender.limitsWeekdays ? lender.weekdays : null,
    ...limitsOf(lender),
    contact: undefined,
  }),
  checks: (fields, scenario, { id }) => [
    optionalTextCheck('name', fields.name),
    referenceCheck('placeId', fields.placeId, scenario.places),
    rangeCheck('durationMinutes', fields.durationMinutes, 0, MINUTES_A_DAY),
    fields.everyWeeks !== null &&
      (fields.everyWeeks < 1 || scenario.weeks % fields.everyWeeks !== 0) &&
      invalid('everyWeeks', `must divide the cycle's ${scenario.weeks} weeks`, fields.everyWeeks),
    flagCheck('optional', fields.optional),
    rangeCheck('prize', fields.prize, 0, MAX_PRIZE) || totalPrizeCheck(fields, scenario, id),
    flagCheck('public', fields.public),
    ...listChecks(
      'windows',
      fields.windows,
      ({ earliest, latest }) =>
        latest < earliest &&
        invalid('windows', 'must not end before they start', [earliest, latest].map(showMinute)),
    ),
    ...listChecks('weekdays', fields.weekdays, (weekday) => rangeCheck('weekdays', weekday, 1, 7)),
    ...listChecks('depotIds', fields.depotIds, (own) =>
      referenceCheck('depotIds', own, scenario.depots),
    ),
    ...listChecks('runIds', fields.runIds, (own) => referenceCheck('runIds', own, scenario.runs)),
    ...contactChecks(fields.contact),
  ],
  authorise: ({ rights, scenario }, fields, _, field) =>
    requireLender(rights, scenario, fields, field),

  beforeUpdate: (edit, before, identity, fields) =>
    followLenders(edit, [{ before, after: lenderRow(identity, fields) }], { field: 'lenderId' }),

  async write(db, identity, fields, before) {
    const after = lenderRow(identity, fields);
    await writeLenders(db, [{ before, after, contact: fields.contact }]);
    return after;
  },

  remarks: async ({ transaction }, id, { contact }) =>
    (await changedContacts(transaction, [{ id, contact }])).has(id) ? { contactChanged: true } : {},

  usesOf: ({ id }, scenario) => [
    ...scenario.alternations
      .filter(({ firstId, secondId }) => firstId === id || secondId === id)
      .flatMap(({ firstId, secondId }) =>
        named('its alternation with lender', [
          rowOf(scenario.lenders, firstId === id ? secondId : firstId),
        ]),
      ),
    ...pinsUsing(scenario, id),
  ],
  async remove(edit, before) {
    await followLenders(edit, [{ before }], { field: 'lenderId' });
    await edit.transaction.lender.delete({ where: { id: before.id } });
  },
};

function totalPrizeCheck(
  { optional, prize }: LenderFields,
  scenario: ScenarioRows,
  id: string,
): Check {
  const others = scenario.lenders.filter((lender) => lender.optional && lender.id !== id);
  const total = others.reduce((sum, lender) => sum + lender.prize, prize);
  const rule = `must keep the sum of all prizes to ${MAX_TOTAL_PRIZE}`;
  return optional && total > MAX_TOTAL_PRIZE ? invalid('prize', rule, prize) : undefined;
}
