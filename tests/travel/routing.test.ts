import { readSettings } from '../../src/server/settings.js';
import { route } from '../../src/travel/routing/route.js';
import { NO_WAY, NOT_GIVEN } from '../../src/travel/travel.js';
import { standInSeconds, useRoutingStandIn } from '../support/routing-stand-in.js';

const service = await useRoutingStandIn();
const places = Array.from({ length: 7 }, (_, at) => ({ id: `p${at}`, lat: 60 + at / 8, lon: 9 }));
const isP4 = ({ lat }) => lat === places[4].lat;
const expected = (time = standInSeconds, all = places) =>
  all.flatMap((from) => all.map((to) => time(from, to)));
const timesFrom = async (...args) => [...(await route(...args)).given];
const answer =
  (status, headers = {}, body = '') =>
  (response) =>
    void response.writeHead(status, headers).end(body);

describe.each(['OSRM', 'VALHALLA'])('%s', (kind) => {
  test.each([5, 9, 20])('is asked for each leg once, at most %i at a time', async (maxPairs) => {
    service.maxPairs = maxPairs;
    expect(await timesFrom(service.router(kind, { maxPairs }), places)).toEqual(expected());
    expect(service.requests.reduce((sum, { pairs }) => sum + pairs, 0)).toBe(49);
  });

  test('is asked for less if its limit is below the setting', async () => {
    service.maxPairs = 16;
    expect(await timesFrom(service.router(kind), places)).toEqual(expected());
  });

  test('is asked only for the row and column of a new place', async () => {
    expect(await timesFrom(service.router(kind), places, [4])).toEqual(
      expected((from, to) => (isP4(from) || isP4(to) ? standInSeconds(from, to) : NOT_GIVEN)),
    );
    expect(service.requests.map(({ pairs }) => pairs)).toEqual([7, 6]);
  });

  test('gives no way where it has no route, even for a whole request', async () => {
    service.hasNoRoute = (from, to) => isP4(to) && !isP4(from);
    const { given } = await route(service.router(kind), places, [4]);
    expect([given[3 * 7 + 4], given[4 * 7 + 3]]).toEqual([
      NO_WAY,
      standInSeconds(places[4], places[3]),
    ]);
  });

  test('warns of a place that it put on a road far off', async () => {
    service.snap = (point) => ({ ...point, lon: isP4(point) ? 9.1 : 9.001 });
    expect((await route(service.router(kind), places)).warnings).toMatchObject([
      { kind: 'FAR_FROM_ROAD', places: ['p4'], message: expect.stringContaining('"p4" (5.5 km)') },
    ]);
  });

  test.each([
    ['hasNoRoad', /finds no road near "p4" \(lat 60.5, lon 9\)/],
    ['isOnIsland', /has no road from "p4" .* to "p0"/],
  ])('names the place that %s', async (trouble, message) => {
    service[trouble] = isP4;
    await expect(route(service.router(kind), places)).rejects.toThrow(message);
  });

  test('is tried again when it is busy or hangs up, but not for ever', async () => {
    service.mishaps = [answer(429), (response) => void response.destroy()];
    expect(await timesFrom(service.router(kind), places)).toEqual(expected());
    service.mishaps = [answer(503), answer(502), answer(500)];
    await expect(route(service.router(kind), places)).rejects.toThrow('HTTP 500, in 3 tries');
  });

  test.each([
    [
      'a redirect',
      () => answer(307, { location: `${service.url}/sources_to_targets` }),
      'not followed',
    ],
    ['a web page', () => answer(200, {}, '<html>'), 'HTTP 200 with no table'],
    ['a wrong key', () => answer(401, {}, '{"code":"hunter2","error":"k3y"}'), 'HTTP 401'],
    [
      'a short table',
      () =>
        answer(200, {}, '{"code":"Ok","durations":[[0]],"sources_to_targets":{"durations":[[0]]}}'),
      'does not fit',
    ],
  ])('fails at once on %s, and keeps its credentials to itself', async (_, mishap, words) => {
    service.mishaps = [mishap()];
    const url = `${service.url.replace('//', '//bus:hunter2%21@')}/maps/?key=k3y`;
    const { message } = await route(service.router(kind, { url }), places).catch((error) => error);
    expect(message).toContain(words);
    expect(message).not.toMatch(/hunter2|k3y|127/);
    const [{ url: asked, headers }, ...more] = service.requests;
    expect(more).toEqual([]);
    expect(headers.authorization).toBe(`Basic ${btoa('bus:hunter2!')}`);
    expect([asked.pathname.slice(0, 6), asked.searchParams.get('key')]).toEqual(['/maps/', 'k3y']);
  });
});

test('a service that never answers times out', async () => {
  service.mishaps = [() => {}, () => {}];
  const router = service.router('OSRM', { timeoutSeconds: 0.02, retries: 1 });
  await expect(route(router, places)).rejects.toThrow('did not answer within 0.02 s, in 2 tries');
});

test("places off OSRM's map, which it puts all on one road, are refused", async () => {
  service.snap = () => ({ lat: 54, lon: 9 });
  await expect(route(service.router('OSRM'), places)).rejects.toThrow('its map covers them');
});

test("Valhalla's concise reply gives the same times", async () => {
  service.isConcise = true;
  expect(await timesFrom(service.router('VALHALLA'), places)).toEqual(expected());
});

test('Valhalla is asked for no leg past its distance, and names one if the setting is too high', async () => {
  service.maxKilometres = 75;
  const { given, warnings } = await route(
    service.router('VALHALLA', { maxKilometres: 75 }),
    places,
  );
  expect([...given]).toEqual(
    expected((from, to) => (Math.abs(from.lat - to.lat) > 0.7 ? NO_WAY : standInSeconds(from, to))),
  );
  expect(warnings).toMatchObject([{ kind: 'NO_ROUTE', places: ['p0', 'p6'] }]);
  await expect(route(service.router('VALHALLA'), places)).rejects.toThrow(
    /83 km from "p6" .* to "p0"/,
  );
});

test('there is no service unless the operator sets one, and a bad address is not shown', () => {
  expect(readSettings({}).routers).toEqual({});
  const env = { BOKBUSS_VALHALLA_URL: service.url, BOKBUSS_VALHALLA_MAX_PAIRS: '100' };
  expect(readSettings(env).routers).toEqual({
    VALHALLA: expect.objectContaining({ url: service.url, maxPairs: 100, maxKilometres: 400 }),
  });
  expect(() => readSettings({ BOKBUSS_OSRM_URL: 'bus:hunter2@osrm' })).toThrow(
    /^BOKBUSS_OSRM_URL must look like http:\/\/host:port.$/,
  );
  expect(() => readSettings({ BOKBUSS_OSRM_MAX_PAIRS: '0' })).toThrow('from 1 to');
});

test("OSRM's −0.1 s counts as no time", async () => {
  service.mishaps = [(response) => response.end('{"code":"Ok","durations":[[0,-0.1],[60,0]]}')];
  const two = [0, 1].map((index) => ({ id: `p${index}`, lat: 60 + index / 100, lon: 9 }));
  expect([...(await route(service.router('OSRM'), two)).given]).toEqual([0, 0, 60, 0]);
});
