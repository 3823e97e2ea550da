import { isDeepStrictEqual } from 'node:util';
import { checkPlan, parsePlan, parseProblem } from '../../../solver/index.js';
import { dayOfColumn, showDay } from '../../dates.js';
import { readConsistently, type Database } from '../../db/client.js';
import type {
  Amendment,
  PublishedCycle,
  Service,
  ServiceRecord,
} from '../../db/generated/client.js';
import { capitalised } from '../../files/exports/words.js';
import { OPERATOR } from '../actor.js';
import { readFrozen } from '../plans/frozen-problems.js';
import { findPlans } from '../plans/read.js';
import { acceptedViolationsOf, unaccepted } from '../publishing/violations.js';
import { amendmentHash, cycleHash, recordHash, reportHash } from '../timetable/hash-chain.js';
import { withContent } from '../timetable/records.js';

export interface Verdict {
  service: Service;
  cycles: number;
  amendments: number;
  /** Closures, school terms, notices, and stops hidden or shown. */
  records: number;
  reports: number;
  /** Of the latest cycle. Kept elsewhere, it shows later that the chain was not rebuilt. */
  lastHash: string | null;
  faults: string[];
}

/** Checks all that a service has published, from the stored rows and never from memory. */
export async function verifyService(db: Database, service: Service): Promise<Verdict> {
  const serviceId = service.id;
  const orderBy = { sequence: 'asc' } as const;
  const [cycles, records, reports, events] = await readConsistently(db, (snapshot) =>
    Promise.all([
      snapshot.publishedCycle.findMany({
        where: { serviceId },
        orderBy,
        select: { id: true, hash: true, amendments: { orderBy } },
      }),
      snapshot.serviceRecord.findMany({ where: { serviceId }, orderBy }),
      snapshot.visitReport.findMany({ where: { serviceId }, orderBy }),
      snapshot.auditEvent.findMany({
        where: {
          serviceId,
          entityType: { in: ['PublishedCycle', 'Amendment', 'ServiceRecord', 'VisitReport'] },
        },
      }),
    ]),
  );
  // A chain cannot show that its last link was cut off, but the audit trail names every link.
  const recorded = new Map(
    events.map(({ entityId, after }) => [entityId, (after as { hash?: string } | null)?.hash]),
  );

  const faults: string[] = [];
  let lastHash: string | null = null;
  for (const { id, amendments } of cycles) {
    // One at a time, since each holds a travel matrix.
    const cycle = await db.publishedCycle.findUniqueOrThrow({ where: { id } });
    const found = [
      ...chainFaults(cycle, lastHash, recorded),
      ...amendmentFaults(cycle, amendments, recorded),
      ...(await planFaults(db, cycle)),
    ];
    const name = `Cycle ${cycle.sequence}, from ${showDay(dayOfColumn(cycle.startsOn))}`;
    faults.push(...found.map((fault) => `${name}: ${fault}`));
    lastHash = cycle.hash;
  }

  const migrated = records.filter(isMigrated).map(({ id, hash }) => [id, hash] as const);
  faults.push(
    ...linkFaults('record', records, recordHash, new Map([...recorded, ...migrated])),
    ...linkFaults('report', reports, reportHash, recorded),
  );

  const amendments = cycles.flatMap((cycle) => cycle.amendments);
  const stored = new Set([...cycles, ...amendments, ...records, ...reports].map(({ id }) => id));
  for (const { entityType, entityId, occurredAt } of events) {
    if (stored.has(entityId)) continue;
    faults.push(`${entityType} ${entityId}, recorded at ${occurredAt.toISOString()}, is missing.`);
  }
  const counts = { cycles: cycles.length, amendments: amendments.length, records: records.length };
  return { service, ...counts, reports: reports.length, lastHash, faults };
}

type Recorded = Map<string, string | undefined>;

function* chainFaults(
  cycle: PublishedCycle,
  previousHash: string | null,
  recorded: Recorded,
): Generator<string> {
  if (!isIntact(cycle)) yield 'it has changed since it was published.';
  if (cycle.previousHash !== previousHash) yield 'it does not follow from the cycle before it.';
  if (recorded.get(cycle.id) !== cycle.hash) yield 'its hash is not the one in the audit trail.';
}

function isIntact(cycle: PublishedCycle): boolean {
  try {
    return cycleHash(cycle) === cycle.hash;
  } catch {
    // Its sign-offs no longer have the shape that was hashed.
    return false;
  }
}

function* amendmentFaults(
  cycle: PublishedCycle,
  amendments: Amendment[],
  recorded: Recorded,
): Generator<string> {
  let previousHash = cycle.hash;
  for (const amendment of amendments) {
    const { id, sequence, hash } = amendment;
    if (amendmentHash(amendment, previousHash) !== hash) {
      yield `amendment ${sequence} has changed, or does not follow from what is before it.`;
    } else if (recorded.get(id) !== hash) {
      yield `the hash of amendment ${sequence} is not the one in the audit trail.`;
    }
    previousHash = hash;
  }
}

function* linkFaults<Link extends { id: string; sequence: number; hash: string }>(
  noun: string,
  chain: Link[],
  hashOf: (link: Link, previousHash: string | null) => string,
  recorded: Recorded,
): Generator<string> {
  let previousHash: string | null = null;
  for (const link of chain) {
    const { id, sequence, hash } = link;
    if (hashOf(link, previousHash) !== hash) {
      yield `${capitalised(noun)} ${sequence} has changed, or does not follow from the ${noun} before it.`;
    } else if (recorded.get(id) !== hash) {
      yield `The hash of ${noun} ${sequence} is not the one in the audit trail.`;
    }
    previousHash = hash;
  }
}

/** The stops that version 0.1.0 hid, which a migration recorded without an audit event. */
function isMigrated(record: ServiceRecord): boolean {
  const { content } = withContent(record);
  return record.sequence === 1 && content.kind === 'HIDE' && content.isMigrated === true;
}

async function planFaults(db: Database, cycle: PublishedCycle): Promise<string[]> {
  let ownProblem: unknown, ownPlan: unknown, faults: string[];
  try {
    ownProblem = JSON.parse(cycle.problemDocument);
    ownPlan = JSON.parse(cycle.planDocument);
    const violations = checkPlan(parseProblem(ownProblem), parsePlan(ownPlan));
    faults = unaccepted(violations, acceptedViolationsOf(cycle)).map(
      ({ rule, message }) => `its plan breaks ${rule}: ${message}`,
    );
  } catch (error) {
    return [`its problem or plan cannot be read: ${(error as Error).message}`];
  }
  const plan = (await findPlans(db, OPERATOR, [cycle.planId])).at(0);
  const problem = plan && (await readFrozen(db, plan.problemDigest).catch(() => null));
  const isAlike = (one: unknown, own: unknown): boolean =>
    isDeepStrictEqual(JSON.parse(JSON.stringify(one ?? null)), own);
  if (!isAlike(plan?.document, ownPlan) || !isAlike(problem, ownProblem)) {
    faults.push(`the stored plan ${cycle.planId} differs from the cycle's own copy.`);
  }
  return faults;
}
