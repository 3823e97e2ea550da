import type { Database } from '../../../db/client.js';
import type { Actor } from '../../actor.js';
import { textCheck } from '../../checks.js';
import { refuseIfAny } from '../../refusal.js';
import { requireDepots } from '../../rights.js';
import { sortByName } from '../../text.js';
import type { Archive } from '../../timetable/archive.js';
import type { HiddenStop } from '../../timetable/hidden-stops.js';
import { depotsAnsweringFor, requireMayHide, visibilityRecords } from '../../timetable/privacy.js';
import { changeRecords, type RecordChange } from './change.js';
import { requireKnown, requireScope } from './scope.js';

interface StopInput {
  serviceId: string;
  lenderKey: string;
}

export interface StopVisibility {
  key: string;
  /** As it was last published, or else its key. */
  name: string;
  hidden?: HiddenStop;
}

function visibilityOf({ cycles, hidden }: Archive, key: string): StopVisibility {
  const served = cycles.findLast(({ pattern }) => pattern.lenders.has(key))?.pattern.lenders;
  return { key, name: served?.get(key)?.lender.name ?? key, hidden: hidden.get(key) };
}

/** By name. Version 0.1.0 hid every private lender; those that were never public are left out. */
export function hiddenStopsIn(archive: Archive): StopVisibility[] {
  const wasPublic = (key: string): boolean =>
    archive.cycles.some(({ pattern }) => pattern.lenders.get(key)?.lender.isPublic);
  const stops = [...archive.hidden.values()]
    .filter(({ key, record }) => !('isMigrated' in record.content) || wasPublic(key))
    .map(({ key }) => visibilityOf(archive, key));
  return sortByName(stops, archive.service.locale);
}

async function requireStop(change: RecordChange, key: string): Promise<void> {
  refuseIfAny([textCheck('lenderKey', key)]);
  if (!change.archive.hidden.has(key)) await requireKnown(change, 'lender', [key], 'lenderKey');
}

export function hideStop(
  db: Database,
  actor: Actor,
  { serviceId, lenderKey: key }: StopInput,
): Promise<StopVisibility> {
  return changeRecords(db, actor, serviceId, async (change) => {
    const { archive, rights, add } = change;
    await requireStop(change, key);
    requireMayHide(archive, rights, key, 'lenderKey');
    const hidden = archive.hidden.get(key);
    // A scenario can undo its own hiding, but not this one.
    const isSettled = hidden && !hidden.hiddenIn && hidden.shownByPublishing.length === 0;
    const isNoChange = isSettled && !('isMigrated' in hidden.record.content);
    const lenderKeys = isNoChange ? [] : [key];
    return visibilityOf(await add(...visibilityRecords({ kind: 'HIDE', lenderKeys })), key);
  });
}

/** It then shows in the cycles that published it as public. */
export function showStop(
  db: Database,
  actor: Actor,
  { serviceId, lenderKey: key }: StopInput,
): Promise<StopVisibility> {
  return changeRecords(db, actor, serviceId, async (change) => {
    const { archive, rights, add } = change;
    await requireStop(change, key);
    const depots = depotsAnsweringFor(archive, key);
    if (depots.length > 0) requireDepots(rights, depots, 'lenderKey');
    else await requireScope(change, { lenderKeys: [key] }, 'lenderKey');
    const lenderKeys = archive.hidden.has(key) ? [key] : [];
    return visibilityOf(await add(...visibilityRecords({ kind: 'SHOW', lenderKeys })), key);
  });
}
