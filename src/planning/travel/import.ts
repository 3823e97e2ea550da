import type { Database } from '../../db/client.js';
import type { Upload } from '../../files/table/sheet.js';
import type { TableOptions } from '../../files/table/table.js';
import type { HoleRule } from '../../files/travel/holes.js';
import type * as MatrixFiles from '../../files/travel/matrix.js';
import type * as RoadFiles from '../../files/travel/roads.js';
import type { TimeUnit } from '../../files/travel/times.js';
import type { Actor } from '../actor.js';
import { textCheck } from '../checks.js';
import { invalid, refuseIfAny } from '../refusal.js';
import { fileTasks } from '../threads/file-tasks.js';
import { changeMatrix, type FilledMatrix, type MatrixChoice } from './change-matrix.js';
import { seasonReasons } from './reasons.js';
import { driveRoads, writeRoads } from './roads.js';
import { placeOf, readRoads, reworkMatrix } from './stored.js';

const matrixFiles = fileTasks<typeof MatrixFiles>(
  new URL('../../files/travel/matrix.js', import.meta.url),
);
const roadFiles = fileTasks<typeof RoadFiles>(
  new URL('../../files/travel/roads.js', import.meta.url),
);

export interface TravelFile {
  upload: Upload;
  kind: 'MATRIX' | 'ROADS';
  unit?: TimeUnit;
  holes?: HoleRule;
  table?: TableOptions;
}

/** Fills a matrix from a file, whole or not at all. */
export function importTravel(
  db: Database,
  actor: Actor,
  choice: MatrixChoice,
  { upload, kind, unit, holes, table }: TravelFile,
): Promise<FilledMatrix> {
  return changeMatrix(db, actor, choice, 'travelMatrixImport', async (edit, matrix) => {
    const { transaction, scenario } = edit;
    refuseIfAny([
      textCheck('file', upload.name),
      kind === 'ROADS' && holes && invalid('holes', seasonReasons.ONLY_FOR_MATRIX(), holes),
    ]);
    const matrices = await transaction.travelMatrix.findMany({
      where: { scenarioId: scenario.id },
    });
    const reading = {
      places: scenario.places.map(placeOf),
      season: matrix.season,
      seasons: matrices.map(({ season }) => season),
      unit,
      table,
    };
    const file = upload.name;

    if (kind === 'ROADS') {
      const { roads, warnings } = await roadFiles('readRoadFile', [upload, reading]);
      const before = await readRoads(transaction, matrix.id);
      await writeRoads(transaction, matrix.id, roads);
      warnings.push(...(await driveRoads(edit, matrix.id, roads, 'file', before)));
      return { source: kind, warnings, after: { file, roads: roads.length } };
    }
    const { warnings, ...given } = await matrixFiles('readMatrixFile', [
      upload,
      { ...reading, holes },
    ]);
    const job = { kind: 'given', ...given, isOverEstimates: matrix.source === 'ESTIMATE' } as const;
    warnings.push(...(await reworkMatrix(transaction, matrix.id, scenario.places, job)));
    return { source: kind, warnings, after: { file, holes: holes ?? 'REFUSE' } };
  });
}
