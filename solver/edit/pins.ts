import { type Fault, InputError } from '../files/faults.js';
import type { Plan } from '../files/plan.js';
import type { Pin, Problem } from '../files/problem.js';
import { faultReasons } from '../files/reasons.js';
import type { Reason } from '../files/template.js';
import { reasonOf } from '../files/wording.js';
import { compile } from '../model/compile.js';
import { parseProblem } from '../parse/parse-problem.js';
import { unknownId } from './edit-faults.js';
import { editReasons } from './reasons.js';
import { firstFew, Words } from './words.js';

/**
 * The problem with more pins.
 * @throws InputError if one names something unknown, or contradicts another pin or the limits of
 * its own lender or run. The path is the pin's place in `pins`, and the message names both sides.
 */
export function addPins(problem: Problem, pins: readonly Pin[]): Problem {
  const words = new Words(problem);
  const earlier = problem.pins ?? [];
  const pinned = { ...problem, pins: [...earlier, ...pins] };
  const faults = fileFaults(pinned).map((fault): Fault => {
    const [list, index, ...field] = fault.path;
    if (list !== 'pins' || typeof index !== 'number') return fault;
    const path = ['pins', ...(index < earlier.length ? [] : [index - earlier.length, ...field])];
    if (field.length > 0) return { ...fault, path };
    const reason = reasonOf(fault as Reason);
    const others = reason.values.others as Reason[] | undefined;
    const named = others?.map(({ values }) => words.pin(pinned.pins[values.index as number]));
    const rule = named
      ? faultReasons.PINS_CONTRADICT({ others: named, clash: reason.values.clash })
      : reason;
    return {
      ...fault,
      path,
      ...editReasons.PIN_AT_FAULT({ pin: words.pin(pinned.pins[index]), rule }),
    };
  });
  if (faults.length > 0) throw new InputError(faults);

  pins.forEach((pin, index) => {
    const limit =
      limitAgainst(words, pin) ??
      pinsAgainst(words, pinned.pins.slice(0, earlier.length + index), pin);
    if (limit === undefined) return;
    const reason = faultReasons.CONTRADICTS({ one: words.pin(pin), other: limit });
    faults.push({ path: ['pins', index], ...reason, value: undefined });
  });
  if (faults.length > 0) throw new InputError(faults);
  return pinned;
}

/**
 * The problem of one depot: every run of the others is pinned as the plan has it, driven or not.
 * @throws InputError if the depot is unknown, or such a run no longer keeps the rules or the pins.
 */
export function pinOtherDepots(problem: Problem, plan: Plan, depot: string): Problem {
  const words = new Words(problem);
  const faults = [...unknownId(words, 'depot', depot)];
  if (faults.length > 0) throw new InputError(faults);
  const pins = problem.runs
    .filter((run) => words.depotOf(run)?.id !== depot)
    .map(({ id }): Pin => {
      const days = plan.runs.find(({ run }) => run === id)?.days ?? [];
      return { kind: 'run', run: id, days };
    });
  return addPins(problem, pins);
}

function fileFaults(problem: Problem): Fault[] {
  try {
    parseProblem(problem);
    return [];
  } catch (error) {
    if (error instanceof InputError) return error.faults;
    throw error;
  }
}

/** The limit of the pin's own lender or run that rules it out. */
function limitAgainst(words: Words, pin: Pin): Reason | undefined {
  if (!('lender' in pin)) {
    const { hotels, optional } = words.runs.get(pin.run) ?? {};
    if (pin.kind === 'run')
      return pin.days.length > 0 || optional ? undefined : editReasons.ITS_BEING_COMPULSORY();
    if (hotels && !hotels.includes(pin.hotel))
      return editReasons.ITS_HOTELS({ hotels: firstFew(hotels) });
    return words.hotels.get(pin.hotel)?.maxStays === 0
      ? editReasons.HOTEL_HAS_NO_STAYS()
      : undefined;
  }

  const { windows, depots, weekdays, duration = 0 } = words.lenders.get(pin.lender) ?? {};
  if (pin.kind === 'depot' && depots && !depots.includes(pin.depot))
    return editReasons.ITS_DEPOTS({ depots: firstFew(depots) });
  if (pin.kind === 'day' && weekdays && !weekdays.includes(pin.weekday)) {
    return editReasons.ITS_WEEKDAYS({ weekdays });
  }
  if (pin.kind !== 'time') return undefined;
  if (
    windows &&
    !windows.some(([earliest, latest]) => earliest <= pin.start && pin.start <= latest)
  ) {
    const open = windows.map((window) => window.map((time) => words.time(time)).join('–'));
    return editReasons.ITS_WINDOWS({ open: firstFew(open) });
  }
  const { dayLength } = words.problem;
  return pin.start + duration > dayLength
    ? editReasons.THE_END_OF_THE_DAY({ time: words.time(dayLength) })
    : undefined;
}

/** What leaves a lender no day once this pin is added: the calendar, or its earlier pins. */
function pinsAgainst(words: Words, earlier: Pin[], pin: Pin): Reason | undefined {
  if (pin.kind !== 'depot' && pin.kind !== 'day') return undefined;
  const { problem } = words;
  const lenders = problem.lenders.filter(({ id }) => id === pin.lender);
  const hasDays = (pins: Pin[]): boolean =>
    compile({ ...problem, lenders, pins }).lenders.every(({ patterns }) => patterns.length > 0);
  if (hasDays([...earlier, pin])) return undefined;
  if (!hasDays([pin])) {
    const { runs, depots, vehicles, weekdayWindows, everyWeeks } = lenders[0];
    const limits = [
      ...(runs ? [editReasons.WITH_RUNS({ runs: firstFew(runs) })] : []),
      ...(depots ? [editReasons.WITH_DEPOTS({ depots: firstFew(depots) })] : []),
      ...(vehicles ? [editReasons.WITH_VEHICLES({ vehicles: firstFew(vehicles) })] : []),
      ...(weekdayWindows
        ? [
            editReasons.WITH_WEEKDAY_WINDOWS({
              weekdays: weekdayWindows.map(({ weekday }) => weekday),
            }),
          ]
        : []),
      ...(everyWeeks ? [editReasons.WITH_FREQUENCY({ weeks: everyWeeks })] : []),
    ];
    return limits.length > 0
      ? editReasons.CALENDAR_SUITS_NOT({ limits })
      : editReasons.CALENDAR_HAS_NO_RUN();
  }
  let needed = earlier;
  for (const other of earlier) {
    const fewer = needed.filter((kept) => kept !== other);
    if (!hasDays([...fewer, pin])) needed = fewer;
  }
  return editReasons.PINS_LEAVE_NO_RUN({ pins: words.pins(needed) });
}
