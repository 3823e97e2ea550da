import { OPERATOR } from '../../../src/planning/actor.js';
import { exportWorkbook } from '../../../src/planning/importing/sheets/export.js';
import { importSheet } from '../../../src/planning/importing/sheets/import.js';
import { problemOfSheets } from '../../../src/planning/importing/sheets/workbook.js';
import { createLoaders } from '../../../src/planning/reading/loaders.js';
import { exportScenarios } from '../../../src/planning/scenarios/find.js';
import { MOST_PLACES_SPELT_OUT } from '../../../src/planning/scenarios/implied-travel.js';
import { updateMatrix } from '../../../src/planning/travel/matrices.js';
import { estimateSeconds } from '../../../src/travel/estimate.js';
import { useDatabase } from '../../support/database.js';
import { upload } from '../../support/tables.js';

const { db } = await useDatabase();

const problemOfWorkbook = async (upload) => (await problemOfSheets({ upload })).problem;

test('the estimates of many places are not stored, and read as if they were', async () => {
  const stops = (lines) => upload(`name,lat,lon\n${lines.join('\n')}`);
  const lines = Array.from(
    { length: MOST_PLACES_SPELT_OUT },
    (_, index) => `s${index},${60 + index / 1000},${9 + (index % 7) / 10}`,
  );
  const scenarioId = (await importSheet(db, OPERATOR, { upload: stops(lines) })).scenario.id;
  await importSheet(db, OPERATOR, { scenarioId, upload: stops(['s1,60.2,9.9', 'new,60.3,9.9']) });
  expect(await db.travelRow.count({ where: { seconds: { isEmpty: false } } })).toBe(0);

  const read = async () => {
    const [{ problem }] = await exportScenarios(db, OPERATOR, [scenarioId]);
    const seconds = estimateSeconds(problem.places);
    const wrong = problem.travel.flatMap((row, from) =>
      row.flatMap((time, to) =>
        time === Math.ceil(seconds[from][to] / 300) ? [] : [[from, to, time]],
      ),
    );
    return { problem, seconds, wrong };
  };
  const { problem, seconds, wrong } = await read();
  expect(wrong).toEqual([]);
  const workbook = upload(await exportWorkbook(db, OPERATOR, scenarioId));
  expect(JSON.stringify(await problemOfWorkbook(workbook))).toBe(JSON.stringify(problem));

  const { id: travelMatrixId, version } = await db.travelMatrix.findFirstOrThrow();
  const [from, to] = await db.place.findMany({ orderBy: { position: 'asc' }, take: 2 });
  expect(await createLoaders(db, OPERATOR).travelRow(`${travelMatrixId} ${from.id}`)).toMatchObject(
    { seconds: seconds[0] },
  );

  const drives = [{ fromPlaceId: from.id, toPlaceId: to.id, seconds: 30_000 }];
  await updateMatrix(db, OPERATOR, { travelMatrixId, expectedVersion: version, drives });
  expect((await read()).wrong).toEqual([[0, 1, 100]]);
  await importSheet(db, OPERATOR, { scenarioId, upload: stops(['last,60.4,9.9']) });
  expect((await read()).wrong).toEqual([[0, 1, 100]]);
  expect(await db.travelRow.count({ where: { seconds: { isEmpty: false } } })).toBe(1);
});
