import type { Database } from '../../db/client.js';
import type { AuditEvent, Scenario } from '../../db/generated/client.js';
import type { Notifications } from '../../db/notifications.js';
import type { Actor } from '../actor.js';
import { follow } from '../follow.js';
import { generalReasons } from '../reasons.js';
import { invalid, notFound, refuseIfAny } from '../refusal.js';
import { findService } from '../services.js';
import { findScenario } from './find.js';

const COMMITS_A_READ = 100;

/** The audit events of one committed change, which share their revision, actor and time. */
export type Commit = AuditEvent[];

export const cursorAt = (scenarioId: string, revision: number): string =>
  Buffer.from(`${scenarioId} ${revision}`).toString('base64url');

/**
 * Each change after the cursor, or from now, in the order of the commits and in whichever process.
 * It ends when the scenario is deleted, or at the first change that the actor may no longer see.
 */
export async function watchScenario(
  db: Database,
  notifications: Notifications,
  actor: Actor,
  { scenarioId, after }: { scenarioId: string; after?: string | null },
): Promise<AsyncIterableIterator<Commit, void>> {
  const scenario = await findScenario(db, actor, scenarioId);
  if (!scenario) throw notFound('scenarioId', 'scenario', scenarioId);
  let seen = typeof after === 'string' ? revisionOf(scenario, after, 'after') : scenario.revision;

  return follow(db, notifications, scenarioId, async function* () {
    // Revisions commit in order, so everything up to the latest is there to be read.
    const { _max } = await db.auditEvent.aggregate({
      where: { scenarioId },
      _max: { revision: true },
    });
    const latest = _max.revision ?? seen;
    while (seen < latest) {
      if (!(await findService(db, actor, scenario.serviceId))) return 'end';
      const last = Math.min(latest, seen + COMMITS_A_READ);
      const events = await db.auditEvent.findMany({
        where: { scenarioId, revision: { gt: seen, lte: last } },
        orderBy: [{ revision: 'asc' }, { id: 'asc' }],
      });
      for (const revision of new Set(events.map((event) => event.revision))) {
        yield events.filter((event) => event.revision === revision);
      }
      if (events.some(({ action }) => action === 'scenarioDelete')) return 'end';
      seen = last;
    }
    return 'go on';
  });
}

export function revisionOf(
  { id, revision: latest }: Scenario,
  cursor: string,
  field: string,
): number {
  const revision = Number(/ (\d+)$/.exec(Buffer.from(cursor, 'base64url').toString())?.[1]);
  const isSound = revision <= latest && cursorAt(id, revision) === cursor;
  refuseIfAny([!isSound && invalid(field, generalReasons.NOT_A_CURSOR(), cursor)]);
  return revision;
}
