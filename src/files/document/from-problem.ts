import type { Fault, Pin, Problem, Window } from '../../../solver/index.js';
import { minuteAt, periodsOf, type Periods } from '../../clock.js';
import { withContentKeys } from './content-keys.js';
import {
  emptyDocument,
  entriesOf,
  FIRST_RULES,
  FIRST_SEASON,
  type Entries,
  type Kind,
  type ScenarioDocument,
} from './document.js';
import { blankEntry, fieldsOf } from './entities.js';
import type { Field } from './field.js';
import { problemFieldsOf } from './to-problem.js';
import type { DocumentFault } from './validate.js';

const NAMED_KINDS = ['places', 'depots', 'vehicles', 'hotels', 'runs', 'lenders'] as const;

/** All of a problem but its travel times. */
export function documentOfProblem(problem: Problem): ScenarioDocument {
  const periods = periodsOf(problem.clock);
  const { dayStartMinute: dayStart, periodMinutes } = periods;
  const empty = emptyDocument({
    ...FIRST_RULES,
    name: problem.name,
    weeks: problem.weeks,
    monthly: problem.monthly ?? false,
    dayStart,
    dayEnd: minuteAt(periods, problem.dayLength),
    periodMinutes,
    breakMinutes: problem.break ? problem.break.duration * periodMinutes : null,
    breakToleranceMinutes: problem.break ? (problem.break.tolerance ?? 0) * periodMinutes : null,
  });
  const pairs = (problem.alternating ?? []).map(([first, second]) => ({ first, second }));
  return {
    ...empty,
    ...Object.fromEntries(
      NAMED_KINDS.map((kind) => [kind, entriesIn(kind, problem[kind] ?? [], periods)]),
    ),
    alternations: withContentKeys('alternations', pairs),
    pins: withContentKeys(
      'pins',
      (problem.pins ?? []).map((pin) => pinEntryOf(pin, periods)),
    ),
    seasons: [{ key: FIRST_SEASON, source: problem.travelIsEstimated ? 'ESTIMATE' : 'MATRIX' }],
  };
}

function entriesIn(kind: Kind, entities: object[], periods: Periods): object[] {
  const [fields, blank] = [problemFieldsOf(kind), blankEntry(kind)];
  return (entities as Record<string, unknown>[]).map((entity) => {
    const entry = { ...blank };
    for (const { name, inProblem, field } of fields) {
      if (entity[inProblem] !== undefined)
        entry[name] = inMinutes(entity[inProblem], field, periods);
    }
    return entry;
  });
}

function inMinutes(value: unknown, { rounds, items }: Field, periods: Periods): unknown {
  if (rounds) return (value as number) * periods.periodMinutes;
  if (items !== 'windows') return value;
  return (value as Window[]).map((window) => window.map((period) => minuteAt(periods, period)));
}

export function pinEntryOf(pin: Pin, periods: Periods): Omit<Entries['pins'], 'key'> {
  const days = (pin.kind === 'run' ? pin.days : []).map(({ start, end, hotel = null, stops }) => ({
    start: minuteAt(periods, start),
    end: minuteAt(periods, end),
    hotel,
    stops: stops.map(({ lender, start: period, breakAfter = false }) => ({
      lender,
      start: minuteAt(periods, period),
      breakAfter,
    })),
  }));
  const start = pin.kind === 'time' ? minuteAt(periods, pin.start) : null;
  return {
    ...blankEntry('pins'),
    ...pin,
    kind: pin.kind.toUpperCase(),
    start,
    days,
  } as Entries['pins'];
}

const RULE_PATHS: Record<string, Fault['path']> = {
  dayEnd: ['dayLength'],
  breakMinutes: ['break', 'duration'],
  breakToleranceMinutes: ['break', 'tolerance'],
};

/** Where in its problem file a fault of the document lies. */
export function pathInProblem(
  document: ScenarioDocument,
  { of, entry, field, index }: DocumentFault,
): Fault['path'] {
  if (of === 'rules' || !entry) return RULE_PATHS[field] ?? [field];
  const own = [of, entriesOf(document, of).indexOf(entry), fieldsOf(of)[field]?.inProblem ?? field];
  // A window that a problem file may hold can only end too late.
  return index === undefined ? own : [...own, index, ...(field === 'windows' ? [1] : [])];
}
