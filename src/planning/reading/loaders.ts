import DataLoader from 'dataloader';
import type { Problem } from '../../../solver/index.js';
import type { Database } from '../../db/client.js';
import type * as Row from '../../db/generated/client.js';
import { servicesWhere, type Actor } from '../actor.js';
import { readBaselines, type StoredBaseline } from '../baselines/stored.js';
import { findProblems } from '../plans/current-problem.js';
import { thaw } from '../plans/frozen-problems.js';
import { itineraryOf, type Itinerary } from '../plans/itinerary.js';
import { findPlans, type StoredPlan } from '../plans/read.js';
import { standingSignOffs } from '../publishing/sign-off.js';
import { speltOut } from '../scenarios/implied-travel.js';
import {
  inOrder,
  PARTS,
  type WholeGroup,
  type WholeLender,
  type WholePin,
  type WholeRun,
} from '../scenarios/read-rows.js';
import { readEstimatedRows } from '../scenarios/travel.js';
import { BY_KEYS } from '../travel/corrections.js';
import { readLinks, type PlanLink } from '../working-plan/history.js';
import { type Outcomes, outcomesOfEach } from '../delivery/outcomes.js';
import type { DatedVisit } from '../timetable/dated.js';

type Load<Value> = (id: string) => Promise<Value>;
type Fetch<Value> = (ids: { in: string[] }) => Promise<Value[]>;

/**
 * Follows references from rows that the actor has been given. Each loader gathers the ids asked
 * for at one level of a query, so the number of statements does not grow with the rows returned.
 * They remember what they have read: make new ones for each request, and after each change.
 */
export interface Loaders {
  service: Load<Row.Service>;
  scenario: Load<Row.Scenario>;
  place: Load<Row.Place>;
  depot: Load<Row.Depot>;
  vehicle: Load<Row.Vehicle>;
  hotel: Load<Row.Hotel>;
  run: Load<WholeRun>;
  lender: Load<WholeLender>;
  plan: Load<StoredPlan>;
  scenariosOf: Load<Row.Scenario[]>;
  placesOf: Load<Row.Place[]>;
  depotsOf: Load<Row.Depot[]>;
  vehiclesOf: Load<Row.Vehicle[]>;
  hotelsOf: Load<Row.Hotel[]>;
  runsOf: Load<WholeRun[]>;
  lendersOf: Load<WholeLender[]>;
  alternationsOf: Load<Row.Alternation[]>;
  separationsOf: Load<Row.Separation[]>;
  groupsOf: Load<WholeGroup[]>;
  pinsOf: Load<WholePin[]>;
  solvesOf: Load<Row.Solve[]>;
  signOffsOf: Load<Row.SignOff[]>;
  cyclePlan: Load<Pick<Row.PublishedCycle, 'planDocument'>>;
  cycleProblem: Load<Pick<Row.PublishedCycle, 'problemDocument'>>;
  historyOf: Load<Row.SolveStep[]>;
  matricesOf: Load<Row.TravelMatrix[]>;
  roadsOf: Load<Row.RoadSegment[]>;
  correctionsOf: Load<Row.TravelCorrection[]>;
  estimatedRowsOf: Load<{ originId: string }[]>;
  /** By the matrix's id and the origin's, with a space between. */
  travelRow: Load<Row.TravelRow | undefined>;
  /** One at most. */
  baselinesOf: Load<StoredBaseline[]>;
  planLinksOf: Load<PlanLink[]>;
  account: Load<Row.Account>;
  membersOf: Load<Row.Member[]>;
  /** Empty for those who may not see them, as are `invitationsOf`. */
  contactsOf: Load<Row.LenderContact[]>;
  invitationsOf: Load<Row.Invitation[]>;
  problemOf: Load<Problem>;
  frozenProblem: Load<Problem>;
  outcomesOf: (visit: DatedVisit) => Promise<Outcomes>;
  itineraryOf: (plan: StoredPlan) => Promise<Itinerary>;
}

export function createLoaders(db: Database, actor: Actor): Loaders {
  const frozenProblem = batched((digests: readonly string[]) => thaw(db, digests));
  const exported = byId(async (ids) =>
    [...(await findProblems(db, actor, ids.in))].map(([id, problem]) => ({ id, problem })),
  );
  return {
    service: byId((id) => db.service.findMany({ where: { id } })),
    scenario: byId((id) => db.scenario.findMany({ where: { id } })),
    place: byId((id) => db.place.findMany({ where: { id } })),
    depot: byId((id) => db.depot.findMany({ where: { id } })),
    vehicle: byId((id) => db.vehicle.findMany({ where: { id } })),
    hotel: byId((id) => db.hotel.findMany({ where: { id } })),
    run: byId((id) => db.run.findMany({ where: { id }, include: PARTS.run })),
    lender: byId((id) => db.lender.findMany({ where: { id }, include: PARTS.lender })),
    plan: byId((ids) => findPlans(db, actor, ids.in)),
    scenariosOf: groupedBy('serviceId', (serviceId) =>
      db.scenario.findMany({ where: { serviceId }, orderBy: { id: 'asc' } }),
    ),
    placesOf: ofScenario((query) => db.place.findMany(query)),
    depotsOf: ofScenario((query) => db.depot.findMany(query)),
    vehiclesOf: ofScenario((query) => db.vehicle.findMany(query)),
    hotelsOf: ofScenario((query) => db.hotel.findMany(query)),
    runsOf: ofScenario((query) => db.run.findMany({ ...query, include: PARTS.run })),
    lendersOf: ofScenario((query) => db.lender.findMany({ ...query, include: PARTS.lender })),
    alternationsOf: ofScenario((query) => db.alternation.findMany(query)),
    separationsOf: ofScenario((query) => db.separation.findMany(query)),
    groupsOf: ofScenario((query) => db.group.findMany({ ...query, include: PARTS.group })),
    pinsOf: ofScenario((query) => db.pin.findMany({ ...query, include: PARTS.pin })),
    solvesOf: ofScenario(({ where }) => db.solve.findMany({ where, orderBy: { id: 'desc' } })),
    signOffsOf: groupedBy('planId', (ids) => standingSignOffs(db, ids.in)),
    cyclePlan: byId((id) =>
      db.publishedCycle.findMany({ where: { id }, select: { id: true, planDocument: true } }),
    ),
    cycleProblem: byId((id) =>
      db.publishedCycle.findMany({ where: { id }, select: { id: true, problemDocument: true } }),
    ),
    historyOf: groupedBy('solveId', (solveId) =>
      db.solveStep.findMany({ where: { solveId }, orderBy: { id: 'asc' } }),
    ),
    matricesOf: ofScenario(({ where }) => db.travelMatrix.findMany({ where })),
    roadsOf: groupedBy('matrixId', (matrixId) =>
      db.roadSegment.findMany({ where: { matrixId }, ...inOrder }),
    ),
    correctionsOf: groupedBy('matrixId', (matrixId) =>
      db.travelCorrection.findMany({ where: { matrixId }, orderBy: BY_KEYS }),
    ),
    estimatedRowsOf: groupedBy('matrixId', (ids) => readEstimatedRows(db, ids.in)),
    travelRow: batched(async (keys: readonly string[]) => {
      const OR = keys
        .map((key) => key.split(' '))
        .map(([matrixId, originId]) => ({ matrixId, originId }));
      const rows = await speltOut(db, await db.travelRow.findMany({ where: { OR } }));
      const byKey = new Map(rows.map((row) => [`${row.matrixId} ${row.originId}`, row]));
      return keys.map((key) => byKey.get(key));
    }),
    outcomesOf: batched((visits: readonly DatedVisit[]) => outcomesOfEach(db, visits)),
    baselinesOf: groupedBy('scenarioId', (ids) => readBaselines(db, ids.in)),
    planLinksOf: groupedBy('scenarioId', (ids) => readLinks(db, ids.in)),
    account: byId((id) => db.account.findMany({ where: { id } })),
    membersOf: groupedBy('serviceId', (serviceId) => db.member.findMany({ where: { serviceId } })),
    contactsOf: groupedBy('lenderId', (lenderId) =>
      db.lenderContact.findMany({
        where: { lenderId, lender: { scenario: { service: servicesWhere(actor, 'plan') } } },
      }),
    ),
    invitationsOf: groupedBy('serviceId', (serviceId) =>
      db.invitation.findMany({
        where: {
          serviceId,
          service: servicesWhere(actor, 'administer'),
          expiresAt: { gt: new Date() },
        },
        orderBy: { expiresAt: 'asc' },
      }),
    ),
    problemOf: async (scenarioId) => (await exported(scenarioId)).problem,
    frozenProblem,
    itineraryOf: batched((plans: readonly StoredPlan[]) =>
      Promise.all(
        plans.map(async (plan) =>
          itineraryOf(await frozenProblem(plan.problemDigest), plan.document),
        ),
      ),
    ),
  };
}

function batched<Key, Value>(
  fetch: DataLoader.BatchLoadFn<Key, Value>,
): (key: Key) => Promise<Value> {
  // A request uses few of them.
  let loader: DataLoader<Key, Value> | undefined;
  return (key) => (loader ??= new DataLoader(fetch)).load(key);
}

function byId<Value extends { id: string }>(fetch: Fetch<Value>): Load<Value> {
  return batched(async (ids: readonly string[]) => {
    const rows = new Map((await fetch({ in: [...ids] })).map((row) => [row.id, row]));
    return ids.map((id) => rows.get(id) ?? new Error(`${id} was deleted while it was being read.`));
  });
}

function groupedBy<Column extends string, Value extends Record<Column, string>>(
  column: Column,
  fetch: Fetch<Value>,
): Load<Value[]> {
  return batched(async (ids: readonly string[]) => {
    const groups = new Map(ids.map((id): [string, Value[]] => [id, []]));
    for (const row of await fetch({ in: [...ids] })) groups.get(row[column])?.push(row);
    return [...groups.values()];
  });
}

function ofScenario<Value extends { scenarioId: string }>(
  fetch: (query: typeof inOrder & { where: { scenarioId: { in: string[] } } }) => Promise<Value[]>,
): Load<Value[]> {
  return groupedBy('scenarioId', (scenarioId) => fetch({ where: { scenarioId }, ...inOrder }));
}
