// On examples/fjord.osm: a one-way street, a bridge of 3 m, a ferry, and an island with none.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkPlan, parseProblem } from '../../solver/index.js';
import { packagePath } from '../../src/package-root.js';
import { tilesOf } from '../../src/travel/osm/build.js';
import { drivingOf } from '../../src/travel/osm/driving.js';
import { readExtract } from '../../src/travel/osm/extract.js';
import { measureTravel } from '../../src/travel/osm/measure.js';
import { bokbuss, scratchFolder } from '../support/process.js';

const folder = scratchFolder();
process.env.XDG_CACHE_HOME = folder.path;
const [map, timetable] = ['fjord.osm.pbf', 'fjord.csv'].map((name) =>
  packagePath('examples', name),
);

async function legsOf(...flags) {
  const { stdout, stderr } = await bokbuss(
    'convert',
    timetable,
    '--osm',
    map,
    '--period',
    '1',
    ...flags,
  );
  const problem = parseProblem(JSON.parse(stdout));
  const at = (name) => problem.places.findIndex((place) => place.name === name);
  const leg = (matrix) => (from, to) => problem[matrix][at(from)][at(to)];
  return { problem, stderr, minutes: leg('travel'), metres: leg('distances') };
}

test('times and distances follow the one-way street, the low bridge and the ferry', async () => {
  const [high, low] = await Promise.all([
    legsOf(),
    legsOf('--height', '2,9', '--speed-factor', '0.5'),
  ]);
  expect(high.problem.travelIsEstimated).toBeUndefined();
  expect(high.stderr).toContain('© OpenStreetMap contributors');
  // A hundredth of a degree of longitude is 548 m here.
  expect(high.metres('Biblioteket', 'Torget') / 548).toBeCloseTo(2, 1);
  expect(high.metres('Torget', 'Biblioteket') / 548).toBeGreaterThan(3);
  expect(low.metres('Torget', 'Kyrkja') / 548).toBeCloseTo(3, 1);
  expect(high.metres('Torget', 'Kyrkja')).toBeGreaterThan(7000);
  expect(high.minutes('Kyrkja', 'Øyskulen')).toBeGreaterThan(15);
  expect(low.minutes('Kyrkja', 'Øyskulen') / high.minutes('Kyrkja', 'Øyskulen')).toBeCloseTo(2, 0);
  expect(readdirSync(join(folder.path, 'bokbuss', 'maps'))).toHaveLength(1);
});

test("a solve gives its plan's distance, which the checker holds it to", async () => {
  const out = join(folder.path, 'plan.json');
  const flags = [
    '--osm',
    map,
    '--period',
    '1',
    '--iterations',
    '50',
    '--threads',
    '1',
    '--out',
    out,
  ];
  const [{ stdout }, { problem, metres }] = await Promise.all([
    bokbuss('solve', timetable, ...flags),
    legsOf(),
  ]);
  const plan = JSON.parse(readFileSync(out, 'utf8'));
  const names = plan.runs[0].days[0].stops.map(
    ({ lender }) => problem.lenders.find(({ id }) => id === lender).name,
  );
  const way = ['Depot of Mobile', ...names, 'Depot of Mobile'];
  expect(plan.distance).toBe(
    way.slice(1).reduce((sum, to, from) => sum + metres(way[from], to), 0),
  );
  expect(stdout).toMatch(new RegExp(`Distance +${(plan.distance / 1000).toFixed(1)} km`));
  expect(checkPlan(problem, plan)).toEqual([]);
  expect(checkPlan(problem, { ...plan, distance: 1 })).toMatchObject([
    { rule: 'R12', limit: plan.distance },
  ]);

  problem.distances[0][1] = null;
  expect(() => parseProblem(problem)).toThrow('distances[0][1]: must be a number');
});

test.each([
  ['outside the extract', '60.3,7', /does not cover Lost/],
  ['far from any road', '60.5,6.96', /far from Lost \[lost\] \(1[01]\d\d m\)/],
  ['down a one-way street that leads nowhere', '60.515,6.98', /cannot leave Lost/],
  ['on an island with no ferry', '60.45,7.005', /cannot reach Lost/],
])('a stop %s is named', async (_, position, message) => {
  const stops = folder.write(
    'stops.csv',
    `name,lat,lon\nA,60.5,6.995\nB,60.5,7.015\nLost,${position}`,
  );
  const { status, stdout, stderr } = await bokbuss(
    'convert',
    stops,
    '--osm',
    map,
    '--depot',
    '60.5,6.99',
  );
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(message);
});

const whole = readFileSync(map);

test.each([
  ['empty', Buffer.alloc(0), 'no OpenStreetMap extract'],
  ['XML', readFileSync(packagePath('examples', 'fjord.osm')), 'no OpenStreetMap extract'],
  ['cut short', whole.subarray(0, -20), 'cut short'],
  [
    'damaged within',
    Buffer.from(whole).fill(7, whole.length - 60, whole.length - 20),
    'could not be read',
  ],
])('a file that is %s is refused', async (_, bytes, message) => {
  const { status, stderr } = await bokbuss(
    'convert',
    timetable,
    '--osm',
    folder.write('bad.osm.pbf', bytes),
  );
  expect(status).toBe(2);
  expect(stderr).toContain(message);
});

(process.platform === 'linux' ? test : test.skip)(
  'a crash in the router is an error, and no more',
  async () => {
    const extract = await readExtract(map);
    const tiles = await tilesOf(extract);
    const children = () =>
      readFileSync(`/proc/self/task/${process.pid}/children`, 'utf8').split(' ');
    const before = children();
    const measuring = measureTravel({ tiles }, [{ id: 'a', lat: 60.5, lon: 7 }], drivingOf());
    process.kill(Number(children().find((pid) => !before.includes(pid))), 'SIGKILL');
    await expect(measuring).rejects.toMatchObject({ reason: { reason: 'MAP_ROUTER_CRASHED' } });
  },
);

test('a list of stops on a map is not said to have estimated times', async () => {
  const stops = folder.write('two.csv', 'name,lat,lon\nA,60.5,6.995\nB,60.5,7.015');
  const [estimated, mapped] = await Promise.all([
    bokbuss('convert', stops),
    bokbuss('convert', stops, '--osm', map),
  ]);
  expect(estimated.stderr).toContain('estimated from coordinates');
  expect([mapped.status, mapped.stderr]).toEqual([0, expect.not.stringContaining('estimated')]);
});

test('stops with no position get guesses, which --positions takes as they are printed', async () => {
  const rows = 'name,address,postcode\nØyskulen,,\nThe Olsens,Storgata 12,9901\nA farm,,9902';
  const flags = [folder.write('unplaced.csv', rows), '--osm', map];
  const { status, stderr } = await bokbuss('convert', ...flags);
  expect(status).toBe(2);
  const guesses = stderr.slice(stderr.indexOf('Stop,Latitude'));
  expect(guesses).toContain('The Olsens,60.5002,7.008,"Storgata 12, 9901 Fjordvik, Vestfjord"');

  const placed = await bokbuss('convert', ...flags, '--positions', folder.write('at.csv', guesses));
  expect(JSON.parse(placed.stdout).places.slice(0, 3)).toMatchObject([
    { lat: 60.4662, lon: 7.0682 },
    { lat: 60.5002, lon: 7.008 },
    { lat: 60.5002, lon: 7.045 },
  ]);
});
