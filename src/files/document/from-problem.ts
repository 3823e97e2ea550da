import type { Fault, Pin, Problem, WeekdayWindows, Window } from '../../../solver/index.js';
import { minuteAt, periodsOf, type Periods } from '../../clock.js';
import { perHour } from './amount-fields.js';
import { withContentKeys } from './content-keys.js';
import { BREAK_DETAILS } from './derived.js';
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
import { RULE_FIELDS } from './rule-fields.js';
import { newSeason } from './seasons.js';
import { problemFieldsOf } from './to-problem.js';
import type { DocumentFault } from './validate.js';

const NAMED_KINDS = [
  'places',
  'depots',
  'vehicles',
  'hotels',
  'runs',
  'lenders',
  'groups',
] as const;

const OPTIONAL_RULES = [
  'breakMinutes',
  'breakToleranceMinutes',
  ...BREAK_DETAILS,
  'currency',
  'maxCost',
] as const;

export const valueAt = (entity: object, path: string): unknown =>
  path
    .split('.')
    .reduce<unknown>((part, step) => (part as Record<string, unknown> | undefined)?.[step], entity);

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
    ...Object.fromEntries(
      OPTIONAL_RULES.map((name) => {
        const field: Field = RULE_FIELDS[name];
        const value = valueAt(problem, field.inProblem ?? name);
        return [name, value === undefined ? null : inMinutes(value, field, periods)];
      }),
    ),
  });
  const pairs = (problem.alternating ?? []).map(([first, second]) => ({ first, second }));
  return {
    ...empty,
    ...Object.fromEntries(
      NAMED_KINDS.map((kind) => [kind, entriesIn(kind, problem[kind] ?? [], periods)]),
    ),
    alternations: withContentKeys('alternations', pairs),
    separations: withContentKeys(
      'separations',
      (problem.apart ?? []).map(({ lenders: [first, second], days }) => ({ first, second, days })),
    ),
    pins: withContentKeys(
      'pins',
      (problem.pins ?? []).map((pin) => pinEntryOf(pin, periods)),
    ),
    seasons: [
      newSeason(
        FIRST_SEASON,
        problem.travelIsEstimated ? 'ESTIMATE' : 'MATRIX',
        !!problem.distances,
      ),
    ],
  };
}

function entriesIn(kind: Kind, entities: object[], periods: Periods): object[] {
  const [fields, blank] = [problemFieldsOf(kind), blankEntry(kind)];
  return entities.map((entity) => {
    const entry = { ...blank };
    for (const { name, inProblem, field } of fields) {
      const value = valueAt(entity, inProblem);
      if (value !== undefined) entry[name] = inMinutes(value, field, periods);
    }
    return entry;
  });
}

function inMinutes(value: unknown, field: Field, periods: Periods): unknown {
  const { rounds, items, isSpan, isHourly } = field;
  const times = (window: Window): number[] => window.map((period) => minuteAt(periods, period));
  if (rounds) return (value as number) * periods.periodMinutes;
  if (isHourly) return perHour(value as number, periods.periodMinutes);
  if (isSpan) return times(value as Window);
  if (items === 'windows') return (value as Window[]).map(times);
  if (items !== 'weekdayWindows') return value;
  return (value as WeekdayWindows[]).flatMap(({ weekday, windows }) =>
    windows.map((window) => [weekday, ...times(window)]),
  );
}

export function pinEntryOf(pin: Pin, periods: Periods): Omit<Entries['pins'], 'key'> {
  const days = (pin.kind === 'run' ? pin.days : []).map(({ start, end, hotel = null, stops }) => ({
    start: minuteAt(periods, start),
    end: minuteAt(periods, end),
    hotel,
    stops: stops.map(({ lender, start: period, breakAfter = false, breakStart }) => ({
      lender,
      start: minuteAt(periods, period),
      breakAfter,
      breakStart: breakStart === undefined ? null : minuteAt(periods, breakStart),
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

/** Where in its problem file a fault of the document lies. */
export function pathInProblem(
  document: ScenarioDocument,
  { of, entry, field, index }: DocumentFault,
): Fault['path'] {
  const fields: Record<string, Field | undefined> = of === 'rules' ? RULE_FIELDS : fieldsOf(of);
  const own = [
    ...(of === 'rules' || !entry ? [] : [of, entriesOf(document, of).indexOf(entry)]),
    ...(fields[field]?.inProblem ?? field).split('.'),
  ];
  // A problem file has the windows of a weekday together, so their places differ.
  if (index === undefined || field === 'weekdayWindows') return own;
  // A window that a problem file may hold can only end too late.
  return [...own, index, ...(field === 'windows' ? [1] : [])];
}
