// Answers on loopback as OSRM's table service and Valhalla's matrix do, limits and errors included.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { kilometresBetween } from '../../src/travel/geography.js';

/** Two minutes a kilometre, and one more going north, so that a table turned over shows. */
export const standInSeconds = (from, to) =>
  Math.round(120 * kilometresBetween(from, to)) + (to.lat > from.lat ? 60 : 0);

/** Half as long again as the straight line. */
export const standInMetres = (from, to) => Math.round(1500 * kilometresBetween(from, to));

const metresOf = (sources, targets, unit = 1) =>
  sources.map((from) => targets.map((to) => standInMetres(from, to) / unit));

const usual = () => ({
  maxPairs: Infinity,
  maxKilometres: Infinity,
  isConcise: false,
  hasNoRoad: () => false,
  isOnIsland: () => false,
  hasNoRoute: () => false,
  snap: (point) => point,
  /** Each answers one request in the service's place, or lets it by returning true. */
  mishaps: [],
  requests: [],
});

export async function useRoutingStandIn() {
  const service = usual();
  const server = createServer(async (request, response) => {
    const url = new URL(request.url, 'http://127.0.0.1');
    const body = await text(request);
    if (url.pathname.includes('/route')) return response.end(JSON.stringify(routeOf(url, body)));
    const isOsrm = request.method === 'GET' && url.pathname.includes('/table/v1/driving/');
    if (!isOsrm && !url.pathname.endsWith('/sources_to_targets'))
      return response.writeHead(404).end();
    const { sources, targets } = isOsrm ? osrmPoints(url) : JSON.parse(body);
    service.requests.push({
      url,
      headers: request.headers,
      pairs: sources.length * targets.length,
    });
    if (service.mishaps.length > 0 && (await service.mishaps.shift()(response)) !== true) return;
    const [status, reply] = (isOsrm ? osrm : valhalla)(service, sources, targets, url);
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(reply));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  beforeEach(() => void Object.assign(service, usual()));
  afterAll(() => void server.close().closeAllConnections());

  const url = `http://127.0.0.1:${server.address().port}`;
  const router = (kind, more = {}) => ({
    kind,
    url,
    profile: kind === 'OSRM' ? 'driving' : 'auto',
    maxPairs: 2500,
    maxKilometres: kind === 'OSRM' ? Infinity : 400,
    timeoutSeconds: 60,
    retries: 2,
    backOffSeconds: 0.001,
    ...more,
  });
  return Object.assign(service, { url, router });
}

/** Its shape is only the latitudes of its ends, which is enough to tell legs apart. */
function routeOf({ pathname }, body) {
  if (body) {
    const shape = JSON.parse(body)
      .locations.map(({ lat }) => lat)
      .join();
    return { trip: { legs: [{ shape }] } };
  }
  const ends = pathname.split('/').at(-1).split(';');
  return {
    code: 'Ok',
    routes: [{ geometry: ends.map((end) => Number(end.split(',')[1])).join() }],
  };
}

function osrmPoints({ pathname, searchParams }) {
  const points = pathname
    .split('/')
    .at(-1)
    .split(';')
    .map((pair) => {
      const [lon, lat] = pair.split(',').map(Number);
      return { lat, lon };
    });
  const chosen = (name) =>
    searchParams
      .get(name)
      .split(';')
      .map((index) => points[index]);
  return { sources: chosen('sources'), targets: chosen('destinations') };
}

const timesOf = ({ hasNoRoute, snap }, sources, targets) =>
  sources.map((from) =>
    targets.map((to) => (hasNoRoute(from, to) ? null : standInSeconds(snap(from), snap(to)))),
  );

const isSplit = ({ isOnIsland }, points) => new Set(points.map(isOnIsland)).size > 1;

function osrm(service, sources, targets, { searchParams }) {
  const points = [...sources, ...targets];
  const refuse = (code) => [400, { code, message: 'Refused' }];
  if (sources.length * targets.length > service.maxPairs) return refuse('TooBig');
  if (points.some(service.hasNoRoad)) return refuse('NoSegment');
  if (isSplit(service, points)) return refuse('NoTable');
  const waypoint = (point) => {
    const road = service.snap(point);
    return {
      name: '',
      location: [road.lon, road.lat],
      distance: 1000 * kilometresBetween(point, road),
    };
  };
  const durations = timesOf(service, sources, targets);
  const distances = searchParams.get('annotations')?.includes('distance')
    ? metresOf(sources, targets)
    : undefined;
  return [
    200,
    {
      code: 'Ok',
      durations,
      distances,
      sources: sources.map(waypoint),
      destinations: targets.map(waypoint),
    },
  ];
}

function valhalla(service, sources, targets) {
  const points = [...sources, ...targets];
  const refuse = (error_code) => [
    400,
    { error_code, error: 'Refused', status_code: 400, status: 'Bad Request' },
  ];
  const isTooFar = (from) =>
    targets.some((to) => kilometresBetween(from, to) > service.maxKilometres);
  if (sources.length * targets.length > service.maxPairs) return refuse(150);
  if (sources.some(isTooFar)) return refuse(154);
  if (points.some(service.hasNoRoad)) return refuse(171);
  if (isSplit(service, points)) return refuse(170);
  const durations = timesOf(service, sources, targets);
  if (durations.flat().every((time) => time === null)) return refuse(442);
  const distances = metresOf(sources, targets, 1000);
  if (service.isConcise)
    return [200, { sources_to_targets: { durations, distances }, units: 'kilometers' }];
  const legs = durations.map((row, from_index) =>
    row.map((time, to_index) => ({
      from_index,
      to_index,
      time,
      distance: distances[from_index][to_index],
    })),
  );
  return [
    200,
    {
      sources_to_targets: legs,
      sources: sources.map(service.snap),
      targets: targets.map(service.snap),
    },
  ];
}
