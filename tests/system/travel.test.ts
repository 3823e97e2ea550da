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

test("the county's roads give its winter from the command line", async () => {
  const desk = await travelDesk(api, example('county'));
  const { scenarioId } = desk;
  const command = [
    'import',
    'travel',
    packagePath('examples/county.roads.csv'),
    '--scenario',
    scenarioId,
  ];
  expect(await bokbuss(...command, '--season', 'winter')).toEqual(says('import them as roads', 2));
  expect(await desk.matrix('source', 'winter')).toBeUndefined();
  expect(await bokbuss(...command, '--season', 'winter', '--roads')).toEqual(says('from roads'));
  await desk.done('scenarioUpdate', { scenarioId, expectedVersion: 1, activeSeason: 'winter' });
  expect((await desk.problem()).travel).toEqual(example('county-winter').travel);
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
