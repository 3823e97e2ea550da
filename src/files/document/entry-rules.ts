// The rules that hold between fields, and between entries. Each field's own limits are in entities.ts.
import type { Reason } from '../../reasons.js';
import { MAX_RATE, perPeriod } from './amount-fields.js';
import type { DocumentChange } from './change.js';
import { membersOf, worthOf } from './derived.js';
import type { AnyEntry, Entries, Kind, ScenarioDocument } from './document.js';
import { MAX_PRIZE } from './entities.js';
import { MAX_INTEGER, rangeFault } from './field.js';
import { documentReasons } from './reasons.js';

export interface Breach {
  field: string;
  /** Within a list. */
  index?: number;
  rule: Reason;
  value: unknown;
  /** Absent: it is invalid. */
  code?: 'NOT_FOUND' | 'TOO_LARGE';
  /** The scenario's rule that the entry does not fit. */
  against?: 'weeks' | 'monthly' | 'periodMinutes';
}

export const PIN_FIELDS = {
  DEPOT: ['lender', 'depot'],
  DAY: ['lender', 'week', 'weekday'],
  TIME: ['lender', 'start'],
  HOTEL: ['run', 'night', 'hotel'],
  RUN: ['run'],
};

interface Context {
  document: ScenarioDocument;
  isTyped: boolean;
  /** Those that were added or replaced, in order. */
  changed: Set<unknown>;
}

type Rule<Entry> = (entry: Entry, context: Context, before?: Entry) => Iterable<Breach>;

/** Of two entries that cannot both stand, the one at fault is the later of those that changed. */
function rivalOf<Entry>(
  entry: Entry,
  all: Entry[],
  { changed }: Context,
  isRival: (other: Entry) => boolean,
): Entry | undefined {
  if (!changed.has(entry)) return undefined;
  const turn = all.indexOf(entry);
  return all.find(
    (other, at) => at !== turn && (at < turn || !changed.has(other)) && isRival(other),
  );
}

type Pair = Entries['alternations'];

function* pairBreaches(
  pair: Pair,
  all: Pair[],
  context: Context,
  again: Reason,
): Generator<Breach> {
  const both = [pair.first, pair.second];
  if (pair.first === pair.second) {
    yield { field: 'second', rule: documentReasons.LISTED_TWICE(), value: pair.second };
  }
  const isSame = ({ first, second }: Pair): boolean =>
    both.includes(first) && both.includes(second);
  if (context.isTyped && rivalOf(pair, all, context, isSame))
    yield { field: 'pair', rule: again, value: both };
}

const RULES: { [Each in Kind]?: Rule<Entries[Each]> } = {
  *places({ lat, lon }, { isTyped }, before) {
    const isMoved = lat !== before?.lat || lon !== before?.lon;
    if (isTyped && isMoved && (lat === null) !== (lon === null)) {
      yield { field: 'lon', rule: documentReasons.HALF_A_POSITION(), value: lon };
    }
  },

  *vehicles({ hourCost }, { document: { rules } }) {
    if (hourCost === null || perPeriod(hourCost, rules.periodMinutes) <= MAX_RATE) return;
    const most = Math.floor((0.6 * MAX_RATE) / rules.periodMinutes);
    const rule = documentReasons.NOT_AN_AMOUNT({ most });
    yield { field: 'hourCost', rule, value: hourCost, against: 'periodMinutes' };
  },

  *runs(run, context) {
    const { runs, rules } = context.document;
    const { vehicle, week, weekday, days } = run;
    const pastCycle = rangeFault(week, 1, rules.weeks);
    if (pastCycle) yield { field: 'week', rule: pastCycle, value: week, against: 'weeks' };
    if (rules.monthly && days > 1) {
      yield {
        field: 'days',
        rule: documentReasons.MONTHLY_NEEDS_ONE_DAY(),
        value: days,
        against: 'monthly',
      };
    } else if (weekday <= 7 && weekday + days > 8) {
      yield { field: 'days', rule: documentReasons.RUN_PAST_SUNDAY(), value: days };
    }
    const rival = rivalOf(
      run,
      runs,
      context,
      (other) =>
        other.vehicle === vehicle &&
        other.week === week &&
        weekday < other.weekday + other.days &&
        other.weekday < weekday + days,
    );
    if (rival) {
      yield {
        field: 'weekday',
        rule: documentReasons.SECOND_RUN_OF_DAY({ run: rival.name ?? rival.key }),
        value: weekday,
      };
    }
  },

  *lenders(lender, { document, isTyped }, before) {
    const { everyWeeks, visitors, prize } = lender;
    const { weeks } = document.rules;
    if (everyWeeks !== null && !(everyWeeks > 0 && weeks % everyWeeks === 0)) {
      const rule = documentReasons.NOT_A_DIVISOR({ weeks });
      yield { field: 'everyWeeks', rule, value: everyWeeks, against: 'weeks' };
    } else if (visitors !== null && worthOf(lender, weeks) > MAX_PRIZE) {
      const rule = documentReasons.TOO_MANY_VISITORS({ most: MAX_PRIZE });
      yield { field: 'visitors', rule, value: visitors, against: 'weeks' };
    }
    // A new scenario's workbook may hold a prize from before the visitors were counted.
    if (visitors !== null && prize !== (before?.prize ?? (isTyped ? 1 : prize))) {
      yield { field: 'prize', rule: documentReasons.WORTH_FROM_VISITORS(), value: prize };
    }
  },

  alternations: (pair, context) =>
    pairBreaches(pair, context.document.alternations, context, documentReasons.ALTERNATE_ALREADY()),

  separations: (pair, context) =>
    pairBreaches(pair, context.document.separations, context, documentReasons.APART_ALREADY()),

  *groups(group, { document, isTyped }, before) {
    const { municipality, atLeast, atMost } = group;
    const size = membersOf(group, document).length;
    const isNewPlace = municipality !== null && municipality !== before?.municipality;
    const least = { field: 'atLeast', value: atLeast };
    if (isTyped && isNewPlace && membersOf({ lenders: [], municipality }, document).length === 0) {
      yield { field: 'municipality', rule: documentReasons.NO_LENDER_THERE(), value: municipality };
    } else if (atLeast === null) {
      if (isTyped && atMost === null && group !== before)
        yield { ...least, rule: documentReasons.GROUP_HAS_NO_LIMIT() };
    } else if (atLeast > size) yield { ...least, rule: documentReasons.GROUP_TOO_SMALL({ size }) };
    else if (atMost !== null && atLeast > atMost)
      yield { ...least, rule: documentReasons.GROUP_LIMITS_CROSS({ most: atMost }) };
  },

  *pins(pin) {
    const fields = PIN_FIELDS[pin.kind];
    const values = { ...pin } as Record<string, unknown>;
    const field = Object.values(PIN_FIELDS)
      .flat()
      .find((name) => (values[name] !== null) !== fields.includes(name));
    if (!field) return;
    yield {
      field,
      rule: documentReasons.NOT_FOR_PIN({ kind: pin.kind.toLowerCase(), fields }),
      value: values[field],
    };
  },

  *roads({ seconds, isClosed }) {
    if (seconds !== null || isClosed) return;
    yield { field: 'seconds', rule: documentReasons.OPEN_ROAD_NEEDS_TIME(), value: null };
  },

  *corrections({ from, to }) {
    if (from === to) yield { field: 'to', rule: documentReasons.LEG_NEEDS_TWO_PLACES(), value: to };
  },
};

/** Gives the function that holds one entry against the rest of the scenario. */
export function entryRules(
  { after: document, entries }: DocumentChange,
  isTyped: boolean,
): (of: Kind, entry: AnyEntry, before?: AnyEntry) => Breach[] {
  const context = {
    document,
    isTyped,
    changed: new Set<unknown>(entries.map(({ after }) => after)),
  };
  const overall = new Map<unknown, Breach>([...prizeBreach(context), ...repeatedLegs(document)]);
  return (of, entry, before) => [
    ...((RULES[of] as Rule<AnyEntry> | undefined)?.(entry, context, before) ?? []),
    ...[overall.get(entry) ?? []].flat(),
  ];
}

/** A plan's prize is an integer in PostgreSQL and in GraphQL. The last lender to change is blamed. */
function* prizeBreach({ document, changed }: Context): Generator<[unknown, Breach]> {
  const optional = document.lenders.filter((lender) => lender.optional);
  const last = optional.findLast((lender) => changed.has(lender));
  const total = optional.reduce((sum, lender) => sum + worthOf(lender, document.rules.weeks), 0);
  if (!last || total <= MAX_INTEGER) return;
  yield [
    last,
    {
      field: last.visitors === null ? 'prize' : 'visitors',
      rule: documentReasons.PRIZES_TOO_LARGE({ most: MAX_INTEGER }),
      value: last.visitors ?? last.prize,
    },
  ];
}

function* repeatedLegs({ corrections }: ScenarioDocument): Generator<[unknown, Breach]> {
  const seen = new Set<string>();
  for (const leg of corrections) {
    const identity = JSON.stringify([leg.season, leg.from, leg.to]);
    if (seen.has(identity))
      yield [leg, { field: 'to', rule: documentReasons.LEG_CORRECTED_TWICE(), value: leg.to }];
    seen.add(identity);
  }
}
