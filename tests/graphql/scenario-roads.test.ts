// What must hold whichever way a scenario is changed: one row, many rows, a sheet or a workbook.
import { parseProblem } from '../../solver/index.js';
import { OPERATOR } from '../../src/planning/actor.js';
import { exportWorkbook } from '../../src/planning/importing/sheets/export.js';
import { importSheet } from '../../src/planning/importing/sheets/import.js';
import { useApi } from '../support/api.js';
import { refusalOf } from '../support/database.js';
import { roadProblem, valleyProblem } from '../support/problems.js';
import { createWorld } from '../support/rights.js';
import { edited, upload } from '../support/tables.js';

const api = await useApi();
const { db, client } = api;

const read = async (id: string, select: string) =>
  (await client.ask(`{ scenario(id: "${id}") { ${select} } }`)).scenario;
const pathsOf = async (name: string, input: object) =>
  (await client.change(name, input)).userErrors.map(({ field }) => field.slice(1).join('.'));
const workbookOf = async (id: string) => upload(await exportWorkbook(db, OPERATOR, id), 'a.xlsx');

describe('a monthly scenario', () => {
  const monthly = () => roadProblem({ weeks: 4, monthly: true });

  test('needs four weeks and runs of one day in a problem file', () => {
    expect(() => parseProblem(valleyProblem({ monthly: true }))).toThrow(
      /weeks.*must be 4[^]*days.*must be 1/,
    );
  });

  test('stays so in a copy and a workbook, and its problem says nothing once it is not', async () => {
    const scenarioId = await client.importProblem(monthly());
    const copy = await client.change('scenarioCopy', { scenarioId, name: 'B' }, 'scenario { id }');
    const imported = await importSheet(db, OPERATOR, { upload: await workbookOf(scenarioId) });
    for (const id of [scenarioId, copy.scenario.id, imported.scenario.id]) {
      expect(await read(id, 'monthly problem')).toMatchObject({
        monthly: true,
        problem: { monthly: true },
      });
    }
    await client.change('scenarioUpdate', { scenarioId, expectedVersion: 1, monthly: false });
    expect((await read(scenarioId, 'problem')).problem).toEqual(roadProblem({ weeks: 4 }));
  });

  test('is left so by a workbook that lacks the rule', async () => {
    const scenarioId = await client.importProblem(monthly());
    const file = await edited(await workbookOf(scenarioId), ({ Regler }) =>
      expect(
        Regler.splice(
          Regler.findIndex(([rule]) => rule === 'Månedlig'),
          1,
        ),
      ).toEqual([['Månedlig', 'ja']]),
    );
    const into = await importSheet(db, OPERATOR, { upload: file, scenarioId });
    const anew = await importSheet(db, OPERATOR, { upload: file });
    expect([into.scenario.monthly, anew.scenario.monthly]).toEqual([true, false]);
  });

  test('keeps its four weeks and its runs of one day', async () => {
    const scenarioId = await client.importProblem(monthly());
    const { id: runId, vehicleId } = await db.run.findFirstOrThrow({ where: { scenarioId } });
    const version = { expectedVersion: 1 };
    expect(await pathsOf('scenarioUpdate', { scenarioId, ...version, weeks: 8 })).toEqual([
      'weeks',
    ]);
    expect(await pathsOf('runUpdate', { runId, ...version, days: 2 })).toEqual(['days']);
    const vehicles = [{ vehicleId, weekdays: [1, 2], runs: [{ days: 2, count: 1 }] }];
    const expectedCursor = (await read(scenarioId, 'changeCursor')).changeCursor;
    expect(await pathsOf('calendarApply', { scenarioId, expectedCursor, vehicles })).toEqual([
      'vehicles',
    ]);
    const file = await edited(await workbookOf(scenarioId), ({ Turer }) => (Turer[1][5] = '2'));
    expect(
      (await refusalOf(importSheet(db, OPERATOR, { upload: file, scenarioId }))).errors,
    ).toMatchObject([{ sheet: 'Turer', row: 2, column: 'F' }]);

    const overnight = await client.importProblem(valleyProblem());
    expect(
      await pathsOf('scenarioUpdate', {
        scenarioId: overnight,
        ...version,
        weeks: 4,
        monthly: true,
      }),
    ).toEqual(['monthly']);
  });
});

test('the record says that contact details changed, and never what they are', async () => {
  const { scenarioId, idOf } = await createWorld(api);
  const lenderId = await idOf('lender', 'farm');
  const lastEvent = () =>
    db.auditEvent.findFirstOrThrow({ where: { scenarioId }, orderBy: { id: 'desc' } });
  const update = (expectedVersion: number, phone: string) => ({
    ...{ lenderId, expectedVersion },
    contact: { phone },
  });

  await client.change('lenderUpdate', update(1, 'tel. 111'));
  expect((await lastEvent()).after).toMatchObject({ contactChanged: true });
  await client.change('lenderUpdate', update(2, 'tel. 111'));
  expect((await lastEvent()).after).not.toHaveProperty('contactChanged');
  await client.change('lenderBulkUpdate', { scenarioId, updates: [update(3, 'tel. 222')] });
  expect((await lastEvent()).after).toMatchObject({ contactChanged: true });
  await importSheet(db, OPERATOR, { upload: upload('key,phone\nfarm,tel. 333'), scenarioId });
  expect((await lastEvent()).after.entries).toEqual([
    { of: 'lenders', key: 'farm', fields: { contactChanged: true } },
  ]);
  const events = await db.auditEvent.findMany({ where: { scenarioId } });
  expect(JSON.stringify(events.map(({ before, after }) => [before, after]))).not.toContain('tel.');
});
