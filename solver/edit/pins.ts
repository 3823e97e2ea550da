import { weekdayName } from '../files/clock.js';
import { InputError, type Fault } from '../files/faults.js';
import type { Plan } from '../files/plan.js';
import type { Pin, Problem } from '../files/problem.js';
import { compile } from '../model/compile.js';
import { parseProblem } from '../parse/parse-problem.js';
import { unknownId } from './edit-faults.js';
import { listed, Words } from './words.js';

/**
 * The problem with more pins.
 * @throws InputError if one names something unknown, or contradicts another pin or the limits of
 * its own lender or run. The path is the pin's place in `pins`, and the message names both sides.
 */
export function addPins(problem: Problem, pins: readonly Pin[]): Problem {
  const words = new Words(problem);
  const earlier = problem.pins ?? [];
  const pinned = { ...problem, pins: [...earlier, ...pins] };
  const faults = fileFaults(pinned).map(({ path, message, value }): Fault => {
    const [list, index, ...field] = path;
    if (list !== 'pins' || typeof index !== 'number') return { path, message, value };
    const named = message.replace(/pins\[(\d+)\]/g, (_, at) => words.pin(pinned.pins[Number(at)]));
    const subject = field.length === 0 ? `${words.pin(pinned.pins[index])} ` : '';
    const own = index < earlier.length ? [] : [index - earlier.length, ...field];
    return { path: ['pins', ...own], message: subject + named, value };
  });
  if (faults.length > 0) throw new InputError(faults);

  pins.forEach((pin, index) => {
    const limit =
      limitAgainst(words, pin) ??
      pinsAgainst(words, pinned.pins.slice(0, earlier.length + index), pin);
    if (limit === undefined) return;
    const message = `${words.pin(pin)} contradicts ${limit}`;
    faults.push({ path: ['pins', index], message, value: undefined });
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
function limitAgainst(words: Words, pin: Pin): string | undefined {
  const its = (what: string, allowed: string[]): string =>
    `its ${what}: ${listed(allowed) || 'none'}`;
  if (!('lender' in pin)) {
    const { hotels, optional } = words.runs.get(pin.run) ?? {};
    if (pin.kind === 'run')
      return pin.days.length > 0 || optional ? undefined : 'its being compulsory';
    if (hotels && !hotels.includes(pin.hotel)) return its('hotels', hotels);
    return words.hotels.get(pin.hotel)?.maxStays === 0 ? "the hotel's limit of 0 stays" : undefined;
  }

  const { windows, depots, weekdays, duration = 0 } = words.lenders.get(pin.lender) ?? {};
  if (pin.kind === 'depot' && depots && !depots.includes(pin.depot)) return its('depots', depots);
  if (pin.kind === 'day' && weekdays && !weekdays.includes(pin.weekday)) {
    return its('weekdays', weekdays.map(weekdayName));
  }
  if (pin.kind !== 'time') return undefined;
  if (
    windows &&
    !windows.some(([earliest, latest]) => earliest <= pin.start && pin.start <= latest)
  ) {
    const open = windows.map((window) => window.map((time) => words.time(time)).join('–'));
    return its('windows', open);
  }
  const { dayLength } = words.problem;
  return pin.start + duration > dayLength
    ? `the end of the day, ${words.time(dayLength)}`
    : undefined;
}

/** What leaves a lender no day once this pin is added: the calendar, or its earlier pins. */
function pinsAgainst(words: Words, earlier: Pin[], pin: Pin): string | undefined {
  if (pin.kind !== 'depot' && pin.kind !== 'day') return undefined;
  const { problem } = words;
  const lenders = problem.lenders.filter(({ id }) => id === pin.lender);
  const hasDays = (pins: Pin[]): boolean =>
    compile({ ...problem, lenders, pins }).lenders.every(({ patterns }) => patterns.length > 0);
  if (hasDays([...earlier, pin])) return undefined;
  if (!hasDays([pin])) {
    const { runs, depots, everyWeeks } = lenders[0];
    const limits = [
      ...(runs ? [`its runs (${listed(runs)})`] : []),
      ...(depots ? [`its depots (${listed(depots)})`] : []),
      ...(everyWeeks ? [`a visit every ${everyWeeks} weeks`] : []),
    ];
    return `the calendar: no run there ${limits.length > 0 ? `suits ${listed(limits)}` : 'can serve it'}`;
  }
  let needed = earlier;
  for (const other of earlier) {
    const fewer = needed.filter((kept) => kept !== other);
    if (!hasDays([...fewer, pin])) needed = fewer;
  }
  return `${listed(needed.map((other) => words.pin(other)))}: no run is left that suits both`;
}
