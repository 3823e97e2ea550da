import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import polyline from '@googlemaps/polyline-codec';
import { VectorTile } from '@mapbox/vector-tile';
import { PbfReader } from 'pbf';
import { buildMap } from '../../src/planning/maps/build.js';
import { useApi } from '../support/api.js';
import { ADMIN_TOKEN } from '../support/client.js';
import { rowCounts } from '../support/database.js';
import { FJORD, fjordProblem } from '../support/fjord.js';
import { scratchFolder } from '../support/process.js';
import { memberOf } from '../support/roles.js';
import { travelDesk } from '../support/travel.js';

const cache = (process.env.BOKBUSS_MAP_CACHE = join(scratchFolder().path, 'maps'));
const api = await useApi(undefined, { limits: { mapBytes: 100_000 } });
const { db, client } = api;

async function fjord() {
  const desk = await travelDesk(api, fjordProblem());
  const serviceId = (await desk.read('service { id }')).service.id;
  const request = (path, token = ADMIN_TOKEN, more = {}) =>
    fetch(`${api.url}/maps/${serviceId}${path}`, {
      headers: token ? { authorization: `Bearer ${token}` } : {},
      ...more,
    });
  const upload = (body = FJORD, token?) =>
    request('?name=fjord.osm.pbf', token, { method: 'POST', body, duplex: 'half' });
  const queue = async (body?) => (await (await upload(body)).json()).id;
  const service = async (select) => (await desk.read(`service { ${select} }`)).service;
  const build = async (body?) => buildMap(db, await queue(body));
  return { ...desk, serviceId, request, upload, queue, service, build };
}

const mapped = await fjord();
await mapped.build();

/** A new scenario in the service that has the map. */
async function onMap(driving?) {
  const importProblem = async (problem) => {
    const input = { problem, serviceId: mapped.serviceId };
    return (await client.change('scenarioImport', input, 'scenario { id }')).scenario.id;
  };
  const desk = await travelDesk({ db, client: { ...client, importProblem } }, fjordProblem());
  await desk.change('travelMatrixRefresh', { source: 'OSM', driving });
  return desk;
}

const at = (latitude, longitude) => ({ latitude, longitude });
const [SQUARE, CHURCH] = [1, 2];
/** A hundredth of a degree of longitude. */
const STEP_METRES = 548;
const STATES = 'roadMap { fileName } roadMapUpload { state failure { reason } }';

test('a season gets times and distances for its own bus, on a server that did not build the map', async () => {
  rmSync(cache, { recursive: true });
  const high = await (await onMap()).problem();
  expect(high.travelIsEstimated).toBeUndefined();
  expect(high.distances[SQUARE][CHURCH]).toBeGreaterThan(7000);
  expect(high.distances[SQUARE][0]).toBeGreaterThan(1.4 * high.distances[0][SQUARE]);

  const desk = await onMap({ busHeight: 2.9 });
  const low = await desk.problem();
  expect(low.distances[SQUARE][CHURCH] / STEP_METRES).toBeCloseTo(3, 1);
  await desk.change('travelMatrixRefresh', { driving: { speedFactor: 0.5 } });
  const slow = await desk.problem();
  expect(slow.distances).toEqual(low.distances);
  expect(slow.travel[CHURCH][3] / low.travel[CHURCH][3]).toBeCloseTo(2, 0);
});

test.each([
  ['picked', [at(60.5, 7.0325)]],
  ['drawn', [at(60.499, 7.031), at(60.502, 7.032), at(60.499, 7.033)]],
])('a road that is %s is closed until it is opened, also on the map', async (_, points) => {
  const desk = await onMap({ busHeight: 2.9, closedRoads: [{ name: 'The bridge', points }] });
  const northmost = async () => {
    const legs =
      '{ from: { latitude: 60.5, longitude: 7.015 }, to: { latitude: 60.5, longitude: 7.045 } }';
    const [shape] = (await desk.matrix(`shapes(legs: [${legs}])`)).shapes;
    return Math.max(...polyline.decode(shape, 6).map(([lat]) => lat));
  };
  expect((await desk.problem()).distances[SQUARE][CHURCH]).toBeGreaterThan(7000);
  expect(await northmost()).toBeCloseTo(60.53, 3);

  await desk.change('travelMatrixRefresh', { driving: { closedRoads: [] } });
  expect((await desk.problem()).distances[SQUARE][CHURCH]).toBeLessThan(2000);
  expect(await northmost()).toBeCloseTo(60.5, 3);
});

test.each([
  [
    'cuts a stop off',
    { closedRoads: [{ name: 'Ferry', points: [at(60.48, 7.06)] }] },
    /cannot reach "school"/,
  ],
  [
    'has two points',
    { closedRoads: [{ name: 'Line', points: [at(60, 7), at(61, 7)] }] },
    /one point on a road/,
  ],
  ['is no bus', { busHeight: 35 }, /busHeight must be from 1 to 10/],
])('a way to drive that %s changes nothing', async (_, driving, message) => {
  const desk = await onMap();
  const state = async () => [
    await desk.problem(),
    await desk.matrix('version driving { busHeight closedRoads { name } }'),
  ];
  const before = await state();
  expect(await desk.errorsOf('travelMatrixRefresh', { driving })).toMatchObject([
    { code: 'INVALID', message: expect.stringMatching(message) },
  ]);
  expect(await state()).toEqual(before);
});

test('a new place gets its row and column as a refresh would give them, and no other leg is routed', async () => {
  const desk = await onMap({ busHeight: 2.9 });
  const originId = (await desk.place('square')).id;
  await db.$executeRaw`update "TravelRow" set metres[1] = 7 where "originId" = ${originId}::uuid`;
  const add = (key, position) =>
    desk.done(
      'placeCreate',
      { scenarioId: desk.scenarioId, key, ...position },
      'warnings { message }',
    );
  expect((await add('hill', at(60.53, 7.03))).warnings).toEqual([]);
  const added = await desk.problem();
  expect(added.distances[SQUARE][0]).toBe(7);
  await desk.change('travelMatrixRefresh', {});
  const refreshed = await desk.problem();
  added.distances[SQUARE][0] = refreshed.distances[SQUARE][0];
  expect(added.travel).toEqual(refreshed.travel);
  // Valhalla's two algorithms round a little differently.
  const metres = refreshed.distances.map((row) => row.map((cell) => expect.closeTo(cell, -1)));
  expect(added.distances).toEqual(metres);

  for (const [key, position, message] of [
    ['abroad', at(61.5, 9), 'does not cover "abroad"'],
    ['cabin', at(60.5, 6.96), /far from "cabin" \(1[01]\d\d m\)/],
    ['islet', at(60.45, 7.005), 'cannot reach "islet"'],
    ['trap', at(60.515, 6.98), 'cannot leave "trap"'],
  ]) {
    expect((await add(key, position)).warnings[0].message).toMatch(message);
  }
  expect((await add('lane', at(60.505, 7.005))).warnings).toEqual([]);
  const { estimatedPlaces } = await desk.matrix('estimatedPlaces { nodes { key } }');
  expect(estimatedPlaces.nodes.map(({ key }) => key)).toEqual(['abroad', 'cabin', 'islet', 'trap']);
});

test('a map is replaced only by one that is built, and a scenario outlives it', async () => {
  const desk = await fjord();
  expect(await desk.errorsOf('travelMatrixRefresh', { source: 'OSM' })).toMatchObject([
    { message: expect.stringContaining('has no map') },
  ]);
  await desk.build();
  await desk.change('travelMatrixRefresh', { source: 'OSM' });
  const [problem, parts] = [await desk.problem(), await db.roadMapPart.count()];

  const waiting = await desk.queue();
  expect((await desk.upload()).status).toBe(409);
  const building = buildMap(db, waiting);
  await desk.done('roadMapCancel', { serviceId: desk.serviceId });
  await building;
  const roadMap = { fileName: 'fjord.osm.pbf' };
  expect(await desk.service(STATES)).toMatchObject({
    roadMap,
    roadMapUpload: { state: 'CANCELLED' },
  });

  await desk.build(Buffer.from(FJORD).fill(7, FJORD.length - 60, FJORD.length - 20));
  expect(await desk.service(STATES)).toEqual({
    roadMap,
    roadMapUpload: { state: 'FAILED', failure: { reason: 'TILES_NOT_BUILT' } },
  });

  const id = await desk.queue();
  await buildMap(db, id, AbortSignal.abort());
  expect((await desk.service(STATES)).roadMapUpload.state).toBe('QUEUED');
  await db.roadMap.update({ where: { id }, data: { state: 'BUILDING', heartbeatAt: new Date(0) } });
  expect((await desk.service(STATES)).roadMapUpload.failure).toEqual({ reason: 'MAP_WORKER_LOST' });

  await desk.build();
  expect(await desk.service(STATES)).toEqual({ roadMap, roadMapUpload: null });
  expect(await db.roadMapPart.count()).toBe(parts);

  await desk.done('roadMapDelete', { serviceId: desk.serviceId });
  expect(await db.roadMapPart.count()).toBe(parts / 2);
  expect(await desk.problem()).toEqual(problem);
  await desk.done('placeCreate', { scenarioId: desk.scenarioId, key: 'hill', ...at(60.53, 7.03) });
  expect((await desk.problem()).places[4].travelIsEstimated).toBe(true);
});

test('an upload that is refused says why, and leaves nothing behind', async () => {
  const desk = await fjord();
  const auditor = await memberOf(api, desk.serviceId, { role: 'AUDITOR' });
  const local = await memberOf(api, desk.serviceId, { role: 'PLANNER', depotKeys: ['library'] });
  const stranger = await memberOf(api, mapped.serviceId, { role: 'ADMINISTRATOR' });
  const before = await rowCounts(db);
  const large = Buffer.alloc(300_000);
  for (const [body, token, status, reason] of [
    [Buffer.from('<osm/>'), undefined, 400, 'NOT_AN_EXTRACT'],
    [Buffer.alloc(0), undefined, 400, 'NOT_AN_EXTRACT'],
    [FJORD.subarray(0, -20), undefined, 400, 'EXTRACT_CUT_SHORT'],
    [large, undefined, 413, 'MAP_TOO_LARGE'],
    [new Blob([large]).stream(), undefined, 413, 'MAP_TOO_LARGE'],
    [FJORD, null, 401, undefined],
    [FJORD, auditor.token, 403, 'NEEDS_ROLE'],
    [FJORD, local.token, 403, 'NEEDS_EVERY_DEPOT'],
    [FJORD, stranger.token, 404, 'UNKNOWN_ID'],
  ]) {
    const response = await desk.upload(body, token);
    expect([response.status, (await response.json()).errors[0].extensions.reason]).toEqual([
      status,
      reason,
    ]);
  }
  expect(await rowCounts(db)).toEqual(before);
  expect(readdirSync(cache).filter((name) => name.startsWith('scratch'))).toEqual([]);
});

test("members get the map's roads as tiles, and the road at a point", async () => {
  const response = await mapped.request('/roads/12/2127/1177.mvt');
  const { edges } = new VectorTile(new PbfReader(await response.arrayBuffer())).layers;
  expect(edges.length).toBeGreaterThan(0);
  const stranger = await memberOf(api, (await fjord()).serviceId, { role: 'ADMINISTRATOR' });
  for (const [path, token, status] of [
    ['12/2127/1177', null, 401],
    ['12/2127/1177', stranger.token, 404],
    ['15/0/0', undefined, 404],
    ['2/4/0', undefined, 404],
    ['2/-1/0', undefined, 404],
  ]) {
    expect((await mapped.request(`/roads/${path}.mvt`, token)).status).toBe(status);
  }
  const roadAt = (latitude) =>
    `roadAt(position: { latitude: ${latitude}, longitude: 7.0325 }) { name latitude }`;
  expect(await mapped.service(`near: ${roadAt(60.501)} far: ${roadAt(60.58)}`)).toEqual({
    near: { name: 'Fjordvegen', latitude: 60.5 },
    far: null,
  });
});

test('places are found by name, address and postcode, and a guess is stored only when it is approved', async () => {
  const found = (text) => `mapSearch(text: "${text}") { name municipality }`;
  const texts = JSON.stringify(['Storgata 12, 9901', 'Storgata 99', 'Anne, 9902', 'Kyrkje', '']);
  expect(
    await mapped.service(
      `a: ${found('oysku')} b: ${found('kyrkje austbygd')} c: ${found('zz')} mapMatches(texts: ${texts}) { name kind }`,
    ),
  ).toEqual({
    a: [{ name: 'Øyskulen', municipality: 'Austfjord' }],
    b: [{ name: 'Austbygd kyrkje', municipality: 'Austfjord' }],
    c: [],
    mapMatches: [
      { name: 'Storgata 12', kind: 'ADDRESS' },
      { name: 'Storgata', kind: 'STREET' },
      { name: '9902', kind: 'POSTCODE' },
      null,
      null,
    ],
  });

  const desk = await onMap();
  const { scenarioId } = desk;
  const { place } = await desk.done('placeCreate', { scenarioId, key: 'olsen' }, 'place { id }');
  const lender = {
    key: 'olsen',
    placeId: place.id,
    durationMinutes: 10,
    contact: { address: 'Storgata 4' },
  };
  await desk.done('lenderCreate', { scenarioId, ...lender });
  const GUESSES =
    'placeGuesses { place { id key version } match { latitude longitude } municipality }';
  const { placeGuesses } = await desk.read(GUESSES);
  expect(placeGuesses.map((guess) => [guess.place.key, guess.match, guess.municipality])).toEqual([
    ['olsen', at(60.5002, 7.004), 'Vestfjord'],
    ['library', null, 'Vestfjord'],
    ['square', null, 'Vestfjord'],
    ['church', null, 'Austfjord'],
    ['school', null, 'Austfjord'],
  ]);
  const auditor = await memberOf(api, mapped.serviceId, { role: 'AUDITOR' });
  const { data } = await auditor.client.send(`{ scenario(id: "${scenarioId}") { ${GUESSES} } }`);
  expect(data.scenario).toBeNull();

  const updates = placeGuesses
    .slice(0, 4)
    .map(({ place: { id, version }, match, municipality }) => ({
      placeId: id,
      expectedVersion: version,
      ...match,
      municipality,
    }));
  await desk.done('placeBulkUpdate', { scenarioId, updates });
  expect((await desk.read(GUESSES)).placeGuesses).toEqual(placeGuesses.slice(4));
  expect((await desk.problem()).distances[0][4] / STEP_METRES).toBeCloseTo(0.9, 1);
});
