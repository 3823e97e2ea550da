import { execFile } from 'node:child_process';
import { packagePath } from '../../src/package-root.js';
import { useApi } from '../support/api.js';
import { example } from '../support/problems.js';
import { scratchFolder } from '../support/process.js';
import { useRoutingStandIn } from '../support/routing-stand-in.js';
import { travelDesk } from '../support/travel.js';

const api = await useApi();
const service = await useRoutingStandIn();
const folder = scratchFolder();
const env = { DATABASE_URL: api.databaseUrl, BOKBUSS_VALHALLA_URL: service.url };

const bokbuss = (...args: string[]) =>
  new Promise((resolve) =>
    execFile(
      process.execPath,
      [packagePath('dist/src/cli/main.js'), ...args],
      { env },
      (error, stdout, stderr) => resolve({ status: error?.code ?? 0, text: stdout + stderr }),
    ),
  );
const says = (words: string, status = 0) => ({ status, text: expect.stringContaining(words) });
const legsOf = ({ places, travel }) =>
  places
    .flatMap((from, row) =>
      places.map((to, column) => `${from.id} ${to.id} ${travel[row][column]}`),
    )
    .sort();

test("the county's places and roads give both its matrices from the command line", async () => {
  const { service } = await api.client.change(
    'serviceCreate',
    { name: 'Buskerud' },
    'service { id }',
  );
  const input = { serviceId: service.id, name: 'County' };
  const scenarioId = (await api.client.change('scenarioCreate', input, 'scenario { id }')).scenario
    .id;
  const load = (kind: string, file: string, ...flags: string[]) =>
    bokbuss(
      'import',
      kind,
      packagePath(`examples/county.${file}.csv`),
      '--scenario',
      scenarioId,
      ...flags,
    );
  expect(await load('places', 'places')).toEqual(says('Junctions are left out'));
  expect(await load('travel', 'roads', '--season', 'winter')).toEqual(
    says('import them as roads', 2),
  );
  expect(await api.db.travelMatrix.count({ where: { scenarioId } })).toBe(1);

  for (const [activeSeason, name, expectedVersion] of [
    ['summer', 'county', 1],
    ['winter', 'county-winter', 2],
  ]) {
    expect(await load('travel', 'roads', '--season', activeSeason, '--roads')).toEqual(
      says('from roads'),
    );
    await api.client.change('scenarioUpdate', { scenarioId, expectedVersion, activeSeason });
    const { problem } = (await api.client.ask(`{ scenario(id: "${scenarioId}") { problem } }`))
      .scenario;
    expect(legsOf(problem)).toEqual(legsOf(example(name)));
  }
});

test('a season is corrected and refreshed from the command line, which marks an estimate', async () => {
  const desk = await travelDesk(api);
  const travel = (...args: string[]) => bokbuss('travel', ...args, '--scenario', desk.scenarioId);
  expect(await travel('correct', 'km0', 'km1', '12.5')).toEqual(says('with 1 correction'));
  expect(await travel('refresh', '--source', 'osrm')).toEqual(says('BOKBUSS_OSRM_URL', 2));
  expect(await travel('refresh', '--source', 'valhalla')).toEqual(says('from Valhalla'));
  expect(await travel('show')).toEqual(says('km0 to km1  12.5 min, otherwise 5.5 min'));
  expect(await travel('correct', 'km0', 'km1', 'delete')).toEqual(says('from Valhalla.'));
  expect(await travel('refresh', '--source', 'estimate')).toEqual(
    says('estimated from coordinates'),
  );
  const file = folder.write('problem.json', await desk.problem());
  const { text } = await bokbuss('solve', file, '--iterations', '10', '--threads', '1');
  expect(text).toMatch(/Travel +estimated from coordinates/);
});
