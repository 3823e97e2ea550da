import type { Break, Pin, Problem, Window } from '../../../solver/index.js';
import { periodAt, showMinute } from '../../clock.js';
import { grouped } from '../../lists.js';
import { perPeriod } from './amount-fields.js';
import { membersOf, worthOf } from './derived.js';
import {
  CONTACT_FIELDS,
  type Entries,
  type Kind,
  type Rules,
  type ScenarioDocument,
  type WeekdayWindow,
} from './document.js';
import { fieldsOf } from './entities.js';
import type { Field } from './field.js';

/** The active season's travel, in periods. */
export interface ProblemTravel {
  travel: Problem['travel'];
  distances?: Problem['distances'];
  travelIsEstimated?: boolean;
  /** The places whose own times are estimates. */
  estimatedKeys?: Set<string>;
}

/** A problem's hash depends on the order of its fields, so a new field goes after these. */
const RELEASED_ORDER: Partial<Record<Kind, string>> = {
  runs: 'key name vehicle week weekday days hotels optional',
  lenders:
    'key name place durationMinutes windows everyWeeks optional prize depots runs weekdays public',
};

/** A kind's fields that a problem file has, in its order, each with its two names. */
export function problemFieldsOf(kind: Kind): { name: string; inProblem: string; field: Field }[] {
  const fields = fieldsOf(kind);
  return [...new Set([...(RELEASED_ORDER[kind]?.split(' ') ?? []), ...Object.keys(fields)])]
    .filter((name) => !CONTACT_FIELDS.includes(name) && fields[name].inProblem !== null)
    .map((name) => ({ name, inProblem: fields[name].inProblem ?? name, field: fields[name] }));
}

/**
 * The one place where minutes become periods. Travel and service round up, and windows and limits
 * inward, so that a valid plan can always be driven. Defaults are left out.
 */
export function problemOfDocument(document: ScenarioDocument, times: ProblemTravel): Problem {
  const { rules } = document;
  const { dayStart, periodMinutes } = rules;
  const lists = {
    ...document,
    lenders: document.lenders.map((lender) =>
      lender.visitors === null ? lender : { ...lender, prize: worthOf(lender, rules.weeks) },
    ),
    groups: document.groups.map((group) => ({
      ...group,
      lenders: [...membersOf(group, document)],
    })),
  };
  const listOf = <
    Name extends 'places' | 'depots' | 'vehicles' | 'hotels' | 'runs' | 'lenders' | 'groups',
  >(
    kind: Name,
  ): NonNullable<Problem[Name]> =>
    entitiesOf(kind, lists[kind], rules) as unknown as NonNullable<Problem[Name]>;
  const hasClock = dayStart !== 0 || periodMinutes !== 1;
  return present<Problem>({
    format: 'bokbuss-problem/1',
    name: rules.name,
    clock: hasClock ? { dayStart: showMinute(dayStart), periodMinutes } : null,
    weeks: rules.weeks,
    monthly: rules.monthly || null,
    dayLength: periodsIn(rules, rules.dayEnd - dayStart, 'down'),
    break: breakOf(rules),
    places: listOf('places').map((place) =>
      times.estimatedKeys?.has(place.id) ? { ...place, travelIsEstimated: true } : place,
    ),
    travel: times.travel,
    distances: times.distances ?? null,
    travelIsEstimated: times.travelIsEstimated || null,
    depots: listOf('depots'),
    vehicles: listOf('vehicles'),
    hotels: unlessEmpty(listOf('hotels')),
    runs: listOf('runs'),
    lenders: listOf('lenders'),
    alternating: unlessEmpty(document.alternations.map(({ first, second }) => [first, second])),
    apart: unlessEmpty(
      document.separations.map(({ first, second, days }) => ({ lenders: [first, second], days })),
    ),
    groups: unlessEmpty(listOf('groups')),
    currency: rules.currency,
    maxCost: rules.maxCost,
    pins: unlessEmpty(document.pins.map((pin) => pinOf(pin, rules))),
  });
}

function breakOf(rules: Rules): Break | null {
  const { breakMinutes, breakToleranceMinutes, breakWindow, breakIfLongerThanMinutes } = rules;
  if (breakMinutes === null) return null;
  return present<Break>({
    duration: periodsIn(rules, breakMinutes, 'up'),
    tolerance: breakWindow ? null : periodsIn(rules, breakToleranceMinutes ?? 0, 'down'),
    window: breakWindow && spanIn(rules, breakWindow),
    ifLongerThan:
      breakIfLongerThanMinutes === null ? null : periodsIn(rules, breakIfLongerThanMinutes, 'down'),
    places: rules.breakPlaceKeys,
  });
}

function entitiesOf(kind: Kind, entries: object[], rules: Rules): object[] {
  const fields = problemFieldsOf(kind).map((one) => ({ ...one, path: one.inProblem.split('.') }));
  return (entries as Record<string, unknown>[]).map((entry) => {
    const entity: Record<string, unknown> = {};
    for (const { name, path, field } of fields) {
      if (entry[name] === field.blank) continue;
      const value = inPeriods(entry[name], field, rules);
      entity[path[0]] =
        path.length > 1 ? { ...(entity[path[0]] as object), [path[1]]: value } : value;
    }
    return entity;
  });
}

function inPeriods(value: unknown, field: Field, rules: Rules): unknown {
  const { rounds, items, isSpan, isHourly } = field;
  if (rounds) return periodsIn(rules, value as number, rounds);
  if (isHourly) return perPeriod(value as number, rules.periodMinutes);
  if (isSpan) return spanIn(rules, value as Window);
  if (items === 'windows') return windowsIn(rules, value as Window[]);
  if (items !== 'weekdayWindows') return value;
  return [...grouped(value as WeekdayWindow[], ([weekday]) => weekday)].map(([weekday, own]) => ({
    weekday,
    windows: windowsIn(
      rules,
      own.map(([, ...window]) => window),
    ),
  }));
}

const inward = (rules: Rules, [earliest, latest]: Window): Window => [
  periodFrom(rules, earliest),
  Math.floor(periodOf(rules, latest)),
];

const windowsIn = (rules: Rules, windows: Window[]): Window[] =>
  windows.map((window) => inward(rules, window)).filter(([earliest, latest]) => earliest <= latest);

/** Hours that hold no whole period leave no time to work in. */
function spanIn(rules: Rules, span: Window): Window {
  const [first, last] = inward(rules, span);
  return [first, Math.max(first, last)];
}

const periodsIn = ({ periodMinutes }: Rules, minutes: number, rounds: Field['rounds']): number =>
  (rounds === 'up' ? Math.ceil : Math.floor)(minutes / periodMinutes);

const periodOf = ({ dayStart, periodMinutes }: Rules, minute: number): number =>
  periodAt({ dayStartMinute: dayStart, periodMinutes }, minute);

const periodFrom = (rules: Rules, minute: number): number =>
  Math.max(0, Math.ceil(periodOf(rules, minute)));

function pinOf(pin: Entries['pins'], rules: Rules): Pin {
  const { kind, lender, depot, week, weekday, start, run, night, hotel } = pin;
  const days = pin.days.map((day) =>
    present({
      start: periodFrom(rules, day.start),
      end: periodFrom(rules, day.end),
      stops: day.stops.map((stop) =>
        present({
          lender: stop.lender,
          start: periodFrom(rules, stop.start),
          breakAfter: stop.breakAfter || null,
          breakStart: stop.breakStart === null ? null : periodFrom(rules, stop.breakStart),
        }),
      ),
      hotel: day.hotel,
    }),
  );
  // Only the fields of the pin's kind are set.
  return present({
    ...{ kind: kind.toLowerCase(), lender, depot, week, weekday },
    start: start === null ? null : periodFrom(rules, start),
    ...{ run, night, hotel },
    days: kind === 'RUN' ? days : null,
  }) as Pin;
}

/** A document has null where a problem has no field. */
function present<Shape extends object>(fields: { [Key in keyof Shape]: Shape[Key] | null }): Shape {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== null)) as Shape;
}

const unlessEmpty = <Item>(items: Item[]): Item[] | null => (items.length > 0 ? items : null);
