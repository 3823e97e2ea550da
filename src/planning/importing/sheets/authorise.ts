import type { EntryChange } from '../../../files/sheets/changes.js';
import { alternations } from '../../editing/alternations.js';
import { runs, vehicles } from '../../editing/fleet.js';
import type { Identity, Kind } from '../../editing/kind.js';
import { lenders } from '../../editing/lenders.js';
import { depots, hotels, places } from '../../editing/places.js';
import { Refusal } from '../../refusal.js';
import { requireEveryDepot } from '../../rights.js';
import type { Edit } from '../../scenarios/change.js';
import type { ScenarioRows } from '../../scenarios/contents.js';
import { requirePin } from '../../scenarios/owners.js';
import type { Delta } from './delta.js';

const FIELD = 'file';
const OF_EVERY_DEPOT: EntryChange['of'][] = ['rules', 'seasons', 'roads', 'corrections'];

/** A file may change what its planner could change by hand, row by row, and no more. */
export async function authorise(
  edit: Edit,
  changes: EntryChange[],
  delta: Delta,
  after: ScenarioRows,
): Promise<void> {
  if (edit.rights.depotKeys === null) return;
  if (changes.some(({ of }) => OF_EVERY_DEPOT.includes(of))) requireEveryDepot(edit.rights, FIELD);

  const ask = <Row extends Identity, Fields extends object>(
    kind: Kind<Row, Fields>,
    rows: { before: Row[]; after: Row[] },
  ): void => {
    const askOf = (row: Row, scenario: ScenarioRows): void => {
      try {
        kind.authorise({ ...edit, scenario }, kind.fieldsOf(row), row, FIELD);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        const change = changes.find(({ of, key }) => of === `${kind.noun}s` && key === row.key);
        const what = `the ${kind.noun} ${JSON.stringify(change?.name ?? row.key ?? '')}`;
        const message = `The file would ${change?.kind === 'REMOVED' ? 'remove' : 'change'} ${what}. ${error.message}`;
        throw new Refusal([
          { ...error.errors[0], message, sheet: change?.sheet, row: change?.row },
        ]);
      }
    };
    for (const row of rows.before) askOf(row, edit.scenario);
    // Places and hotels belong to those who use them now, and a new one to nobody.
    const isShared = kind.noun === 'place' || kind.noun === 'hotel';
    for (const row of isShared ? [] : rows.after) askOf(row, after);
  };
  ask(places, delta.places);
  ask(depots, delta.depots);
  ask(vehicles, delta.vehicles);
  ask(hotels, delta.hotels);
  ask(runs, delta.runs);
  ask(lenders, delta.lenders);
  ask(alternations, delta.alternations);
  for (const pin of delta.pins.before) await requirePin(edit, pin, FIELD);
  for (const pin of delta.pins.after) await requirePin({ ...edit, scenario: after }, pin, FIELD);
}
