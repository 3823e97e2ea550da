import { readConsistently, type Database } from '../../../db/client.js';
import { ROLES_THAT_MAY, type Actor } from '../../actor.js';
import { rightsIn } from '../../rights.js';
import { findScenario } from '../../scenarios/find.js';
import { readRows } from '../../scenarios/read-rows.js';
import { fileTasks } from '../../threads/file-tasks.js';
import { addTravel, readStored } from './stored.js';
import type * as Workbook from './workbook.js';

const onThread = fileTasks<typeof Workbook>(new URL('./workbook.js', import.meta.url));

/**
 * A whole scenario as xlsx, in its service's language. Only those who plan get the lenders'
 * contact details. Null if there is no such scenario for the actor to see.
 */
export async function exportWorkbook(
  db: Database,
  actor: Actor,
  scenarioId: string,
): Promise<Uint8Array | null> {
  const stored = await readConsistently(db, async (snapshot) => {
    const scenario = await findScenario(snapshot, actor, scenarioId);
    if (!scenario) return null;
    const { role } = await rightsIn(snapshot, actor, scenario.serviceId);
    const mayPlan = ROLES_THAT_MAY.plan.some((each) => each === role);
    const found = await readStored(snapshot, await readRows(snapshot, scenarioId), mayPlan);
    await addTravel(snapshot, found);
    return found;
  });
  return stored && onThread('workbookOf', [stored], []);
}

/** A workbook with every sheet and no rows, in the language of a locale such as `nb-NO`. */
export const exportTemplate = (locale: string): Promise<Uint8Array> =>
  onThread('templateOf', [locale], []);
