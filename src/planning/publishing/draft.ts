// What the timetable would be with a new cycle. Publishing stores this, and a preview shows it.
import { randomUUID } from 'node:crypto';
import { columnOf, mondayOf, showDay, todayIn, type Day } from '../../dates.js';
import type { Pattern } from '../../files/pattern.js';
import type { Frozen } from '../../frozen.js';
import type { Actor } from '../actor.js';
import { forbidden, invalid, notFound, refusal, Refusal } from '../refusal.js';
import { archiveFrom, validityOf, validityOn, type Archive } from '../timetable/archive.js';
import { overlaps, widened } from '../timetable/calendar.js';
import { indexed, type Cycle } from '../timetable/cycle.js';
import { patternOf } from '../timetable/pattern.js';
import type { Validity } from '../timetable/validity.js';
import type { Candidate, Current } from './approval.js';
import { requireNoNewClash } from './clashes.js';
import { publishingReasons } from './reasons.js';

export interface Publication {
  planId: string;
  startsOn: Day;
  supersedesCycleId?: string | null;
  continuesCycleId?: string | null;
}

export interface Draft {
  before: Archive;
  after: Archive;
  pattern: Pattern;
  /** In `after`. Its cycle has no sign-offs or hash yet. */
  validity: Validity;
  /** Those of the plan, and those whose published visits it replaces. */
  depotsToSign: Frozen[];
}

export function requireStart({ startsOn, continuesCycleId }: Publication): void {
  const monday = mondayOf(startsOn);
  if (startsOn === monday || typeof continuesCycleId === 'string') return;
  const rule = publishingReasons.NOT_A_MONDAY({
    before: showDay(monday),
    after: showDay(monday + 7),
  });
  throw new Refusal([invalid('startsOn', rule, showDay(startsOn))]);
}

export function draftCycle(
  before: Archive,
  actor: Actor,
  { stored, problem, plan, rights, violations, scenario, current }: Candidate & Current,
  input: Publication,
): Draft {
  const { startsOn } = input;
  const { timeZone } = before.service;
  if (startsOn < todayIn(timeZone) && rights.role !== 'ADMINISTRATOR') {
    throw forbidden('startsOn', publishingReasons.START_IS_PAST({ date: showDay(startsOn) }));
  }
  const pattern = patternOf(problem, plan, current);
  const previous = before.cycles.at(-1);
  const cycle: Cycle = {
    id: randomUUID(),
    serviceId: stored.serviceId,
    sequence: (previous?.sequence ?? 0) + 1,
    startsOn: columnOf(startsOn),
    continuesId: continuedBy(before, input),
    supersedesId: supersededBy(before, input),
    acceptedDocument: violations.length > 0 ? JSON.stringify(violations) : null,
    season: scenario.activeSeason,
    timeZone,
    planId: stored.id,
    actorName: actor.name,
    accountId: actor.accountId,
    publishedAt: new Date(),
    previousHash: previous?.hash ?? null,
    signOffs: [],
    hash: '',
    pattern: indexed(pattern),
    amendments: [],
  };
  const after = archiveFrom({ ...before, cycles: [...before.cycles, cycle] });
  const validity = validityOf(after, cycle.id) as Validity;
  requireNoNewClash(before, after, widened(validity), { code: 'CONFLICT', field: 'startsOn' });

  const replaced = before.validities
    .filter((earlier) => overlaps(earlier, validity))
    .flatMap((earlier) => earlier.cycle.pattern.days.map(({ depot }) => depot));
  const others = replaced.filter(({ key }) => !pattern.depots.some((depot) => depot.key === key));
  const depots = new Map([...pattern.depots, ...others].map((depot) => [depot.key, depot]));
  return { before, after, pattern, validity, depotsToSign: [...depots.values()] };
}

function requireKnown({ cycles }: Archive, field: string, id: string): void {
  if (!cycles.some((cycle) => cycle.id === id)) throw notFound(field, 'cycle of this service', id);
}

function continuedBy(
  archive: Archive,
  { startsOn, continuesCycleId: id }: Publication,
): string | null {
  if (typeof id !== 'string') return null;
  requireKnown(archive, 'continuesCycleId', id);
  if (validityOn(archive, startsOn)?.cycle.id === id) return id;
  const reason = publishingReasons.CYCLE_NOT_IN_FORCE({ date: showDay(startsOn) });
  throw refusal('CONFLICT', 'continuesCycleId', reason);
}

/** The id of the cycle that the new one replaces, if it replaces any. */
function supersededBy(archive: Archive, input: Publication): string | null {
  const { startsOn, supersedesCycleId: named = null, continuesCycleId = null } = input;
  const latest = archive.validities.at(-1);
  if (named === null && continuesCycleId !== null) return null;
  if (latest && latest.from >= startsOn) {
    if (named === latest.cycle.id) return named;
    const values = { date: showDay(latest.from), cycleId: latest.cycle.id };
    const field = named === null ? 'startsOn' : 'supersedesCycleId';
    throw refusal('CONFLICT', field, publishingReasons.LATER_CYCLE_EXISTS(values));
  }
  if (named === null || named === latest?.cycle.id) return null;
  requireKnown(archive, 'supersedesCycleId', named);
  throw refusal('CONFLICT', 'supersedesCycleId', publishingReasons.NOT_THE_LATEST_CYCLE());
}
