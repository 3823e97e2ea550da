import { setTimeout as sleep } from 'node:timers/promises';
import { problem, roads, timetable } from './files.js';

const ACCOUNT = { email: 'administrator@example.org', password: 'only for this backup' };

/** Uses a new server until every table has a row. Add to it when a migration adds a table. */
export async function makeHistory(operator, stopWorker) {
  await deleteExamples(operator);
  const { id: serviceId } = await operator.change(
    'serviceCreate',
    { name: 'Hallingdal', timeZone: 'Europe/Oslo' },
    'service { id }',
  );
  const token = await bringInPeople(operator, serviceId);
  const api = operator.as(token);
  const scenario = await api.change(
    'scenarioImport',
    { serviceId, problem },
    `scenario { id lenders { nodes { id key } } runs { nodes { id key } } places { nodes { id } } }`,
  );
  const scenarioId = scenario.id;
  const idOf = (kind, key) => scenario[kind].nodes.find((node) => node.key === key).id;
  const contact = {
    note: 'Ring the bell',
    person: 'The office',
    phone: '0000',
    address: 'Line one\nLine two',
  };
  const school = { lenderId: idOf('lenders', 'school'), expectedVersion: 1, contact };
  await api.change('lenderUpdate', school);
  await addWinter(api, scenario);

  await api.change('invitationCreate', {
    serviceId,
    name: 'Driver',
    role: 'DRIVER',
    vehicleKeys: ['van'],
  });
  const planId = await solve(api, { scenarioId, adopt: true });
  await reportVisit(api, planId);
  const { cycleId, startsOn, feedUrl } = await publish(api, serviceId, planId);
  const pin = { scenarioId, kind: 'RUN', runId: idOf('runs', 'short'), planId };
  await api.change('pinCreate', pin);
  const farm = { lenderId: idOf('lenders', 'farm'), expectedVersion: 1, public: false };
  await api.change('lenderUpdate', farm);
  const day = { serviceId, from: startsOn, to: startsOn };
  await api.change('closureCreate', { ...day, lenderKeys: ['farm'], reason: 'Lambing' });
  await api.change('noticeCreate', { ...day, text: 'New books' });
  await api.change('timetableImport', { serviceId, file: timetable, asOf: '2026-01-05' });

  await stopWorker();
  await api.change('solveStart', { scenarioId, timeLimitSeconds: 1, startFromCycleId: cycleId });
  return { serviceId, startsOn, credentials: { ...ACCOUNT, token, feedUrl } };
}

/** They would make the backup many times larger. */
async function deleteExamples(operator) {
  const { services } = await operator.ask(
    '{ services { nodes { id version scenarios { nodes { id version } } } } }',
  );
  for (const service of services.nodes) {
    for (const { id, version } of service.scenarios.nodes) {
      await operator.change('scenarioDelete', { scenarioId: id, expectedVersion: version });
    }
    const input = { serviceId: service.id, expectedVersion: service.version };
    await operator.change('serviceDelete', input);
  }
}

/** Gives an administrator's API token. */
async function bringInPeople(operator, serviceId) {
  const invite = (name, role) =>
    operator.change('invitationCreate', { serviceId, name, role }, 'invitation { secret }');
  await invite('Auditor', 'AUDITOR');
  const { secret } = await invite('Administrator', 'ADMINISTRATOR');
  const session = await operator.change(
    'invitationAccept',
    { secret, ...ACCOUNT },
    'token { secret }',
  );
  const mistake = { ...ACCOUNT, password: 'not the right password' };
  await operator.change('signIn', mistake, '', { mayFail: true });
  const administrator = operator.as(session.secret);
  await administrator.change('tokenCreate', { name: 'Website', serviceId, isReadOnly: true });
  return (await administrator.change('tokenCreate', { name: 'Script' }, 'token { secret }')).secret;
}

async function addWinter(api, { id: scenarioId, places }) {
  const select = 'travelMatrix { travelMatrixId: id expectedVersion: version }';
  const made = await api.change('travelMatrixCreate', { scenarioId, season: 'winter' }, select);
  const onRoads = await api.change(
    'travelMatrixImport',
    { ...made, file: roads, kind: 'ROADS' },
    select,
  );
  const [from, to] = places.nodes;
  const drives = [{ fromPlaceId: from.id, toPlaceId: to.id, seconds: 600 }];
  await api.change('travelMatrixUpdate', { ...onRoads, drives });
}

async function solve(api, input) {
  const { id } = await api.change('solveStart', { ...input, timeLimitSeconds: 5 }, 'solve { id }');
  for (;;) {
    const { solve } = await api.ask(`{ solve(id: "${id}") { finishedAt plan { id } } }`);
    if (solve.finishedAt) return solve.plan.id;
    await sleep(200);
  }
}

async function reportVisit(api, planId) {
  const monday = new Date();
  monday.setUTCDate(monday.getUTCDate() - 13 - monday.getUTCDay());
  const startsOn = monday.toISOString().slice(0, 10);
  const { id: cycleId } = await api.change('cyclePublish', { planId, startsOn }, 'cycle { id }');
  const visit = { cycleId, runKey: 'short', plannedDate: startsOn, lenderKey: 'shop' };
  await api.change('visitReport', { ...visit, outcome: 'MADE', visitors: 12, reportId: 'first' });
}

async function publish(api, serviceId, planId) {
  const monday = new Date();
  monday.setUTCDate(monday.getUTCDate() + 15 - monday.getUTCDay());
  const startsOn = monday.toISOString().slice(0, 10);
  await api.change('planSignOff', { planId, depotKey: 'library' });
  const { id: cycleId } = await api.change('cyclePublish', { planId, startsOn }, 'cycle { id }');
  const day = { cycleId, runKey: 'short', plannedDate: startsOn };
  await api.change('datedRunCancel', { ...day, lenderKey: 'shop', reason: 'Stocktaking' });
  await api.change('datedRunMove', { ...day, toStart: '12:00', reason: 'Snow' });
  const feed = { serviceId, name: 'Driver', vehicleKey: 'van' };
  const { url } = await api.change('calendarFeedCreate', feed, 'calendarFeed { url }');
  return { cycleId, startsOn, feedUrl: url };
}
