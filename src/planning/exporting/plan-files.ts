import type { Plan } from '../../../solver/index.js';
import { mondayOf, todayIn } from '../../dates.js';
import type { Database } from '../../db/client.js';
import type { Service } from '../../db/generated/client.js';
import { firstDateOf, type ExportedCycle, type Standing } from '../../files/exports/exported.js';
import { LIMITS } from '../../limits.js';
import type { Actor } from '../actor.js';
import { readFrozenText } from '../plans/frozen-problems.js';
import { findPlans, type StoredPlan } from '../plans/read.js';
import { archiveOf } from '../publishing/cycles.js';
import { notFound } from '../refusal.js';
import { jsonFile, type Catalogue } from './catalogue.js';
import { contactsFor, type Contact } from '../plans/contacts.js';
import type { Label } from './kinds.js';
import { exportedDay, type Layout } from './layout.js';
import { onThread } from './on-thread.js';
import { chosenDays, requireFew, type Options } from './options.js';
import { exportReasons } from './reasons.js';
import { forPublic, timetableOffers } from './timetables.js';

/** A plan, whether it is stored or comes from a file. */
export interface Draft extends Layout {
  label: Label;
  service: Pick<Service, 'name' | 'locale' | 'timeZone'>;
  standing: Standing;
  contacts: Map<string, Contact>;
}

interface PlanSource extends Draft {
  problemDocument: string;
  plan: Plan;
}

export const DRAFT_FILES: Catalogue<Draft> = {
  ...timetableOffers(['public', 'startsOn'], (source: Draft, options) =>
    options.public ? forPublic(cycleOf(source, options)) : cycleOf(source, options),
  ),
  DAY_SHEETS: { takes: ['startsOn', 'vehicle', 'depot'], write: writeDaySheets },
};

export const PLAN_FILES: Catalogue<PlanSource> = {
  ...DRAFT_FILES,
  PLAN: { takes: [], write: ({ plan }) => jsonFile(plan) },
  PROBLEM: { takes: [], write: ({ problemDocument }) => Buffer.from(problemDocument) },
};

/** A plan has no dates of its own, so unless it is given one it starts next Monday. */
function cycleOf({ service, standing, pattern, shifts }: Draft, options: Options): ExportedCycle {
  const startsOn = options.startsOn ?? mondayOf(todayIn(service.timeZone)) + 7;
  return {
    serviceName: service.name,
    locale: service.locale,
    standing,
    travelIsEstimated: pattern.travelIsEstimated ?? false,
    weeks: pattern.weeks,
    monthly: pattern.monthly,
    currency: pattern.currency,
    weekOneOn: startsOn,
    startsOn,
    endsOn: null,
    days: pattern.days.map((day) => exportedDay(day, shifts)),
  };
}

function writeDaySheets(source: Draft, options: Options): Promise<Uint8Array> {
  const { days, ...cycle } = cycleOf(source, options);
  const sheets = days.filter(chosenDays(options, days)).map((day) => ({
    ...day,
    date: options.startsOn === undefined ? undefined : firstDateOf(cycle, day),
    visits: day.visits.map((visit) => ({
      ...visit,
      contact: source.contacts.get(visit.lender.key),
    })),
  }));
  requireFew(sheets.length, LIMITS.daySheets, exportReasons.TOO_MANY_PLAN_SHEETS);
  return onThread('writeDaySheets', { ...cycle, today: todayIn(source.service.timeZone), sheets });
}

export const planLabel = ({ name }: { name: string }, travelIsEstimated?: boolean): Label => ({
  words: [name],
  travelIsEstimated,
});

export async function readPlanSource(db: Database, actor: Actor, id: string): Promise<PlanSource> {
  const stored = (await findPlans(db, actor, [id])).at(0);
  if (!stored) throw notFound('planId', 'plan', id);
  const [service, document, contacts] = await Promise.all([
    db.service.findUniqueOrThrow({ where: { id: stored.serviceId } }),
    readFrozenText(db, stored.problemDigest),
    contactsFor(db, actor, id),
  ]);
  const layout = await onThread('layOut', document, stored.document);
  await relabel(db, stored, layout);
  return {
    ...layout,
    label: planLabel(service, layout.pattern.travelIsEstimated),
    service,
    standing: ['OPTIMAL', 'FEASIBLE'].includes(stored.status) ? 'DRAFT' : 'INVALID',
    contacts,
    problemDocument: document,
    plan: stored.document,
  };
}

/**
 * Takes lenders' names, positions and privacy from the scenario as it stands, as publishing would.
 * One that is gone from it keeps its name, and counts as private: nobody can vouch for it now.
 */
async function relabel(
  db: Database,
  { serviceId, scenarioId }: StoredPlan,
  { pattern }: Layout,
): Promise<void> {
  const where = { scenarioId: { in: scenarioId ? [scenarioId] : [] } };
  const lenders = await db.lender.findMany({ where, include: { place: true } });
  const { hidden } = await archiveOf(db, serviceId);
  const current = new Map(lenders.map((lender) => [lender.key, lender]));
  for (const { lender } of pattern.days.flatMap(({ visits }) => visits)) {
    const now = current.get(lender.key);
    lender.isPublic = (now?.isPublic ?? false) && !hidden.has(lender.key);
    if (!now) continue;
    lender.name = now.name ?? now.key;
    lender.municipality = now.place.municipality ?? undefined;
    lender.latitude = now.place.latitude ?? undefined;
    lender.longitude = now.place.longitude ?? undefined;
  }
}
