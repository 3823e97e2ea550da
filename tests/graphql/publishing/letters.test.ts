import { editPlan } from '../../../solver/index.js';
import { useApi } from '../../support/api.js';
import { ADMIN_TOKEN } from '../../support/client.js';
import { downloaderOf, pagesOf, rowsOf } from '../../support/exported.js';
import { valleyPlan } from '../../support/problems.js';
import {
  planIn,
  publicValley,
  publish,
  publishedValley,
  updateLender,
} from '../../support/published.js';
import { rolesIn } from '../../support/roles.js';
import { timetableCsv, ZIGZAG } from '../../support/timetables.js';

const api = await useApi();
const { db, client, url } = api;
const operator = downloaderOf(url, ADMIN_TOKEN);

async function changedStopsOf(cycleId) {
  const { cycle } = await client.ask(`{ cycle(id: "${cycleId}") { changedStops { nodes {
    lender { key } kind firstDate nearestStopName before { weekday start } after { weekday start }
  } } } }`);
  return Object.fromEntries(
    cycle.changedStops.nodes.map(({ lender, ...change }) => [lender.key, change]),
  );
}

test('a new cycle lists its changed stops, and writes each a letter', async () => {
  const first = await publishedValley(db, '2150-01-05');
  const { serviceId } = first;
  await db.service.update({ where: { id: serviceId }, data: { locale: 'en-GB' } });
  await updateLender(api, first.scenarioId, 'cabin', {
    contact: { person: 'Kari Hansen', address: 'Road 1\n3550 Gol' },
  });
  expect(await changedStopsOf(first.cycleId)).toEqual({});

  // The school stays, the private cabin is dropped, and the farm is visited an hour later.
  const problem = publicValley();
  const { plan } = editPlan(problem, valleyPlan(), []);
  const [monday, tuesday] = plan.runs[1].days;
  monday.stops.pop();
  Object.assign(monday, { end: 23 });
  Object.assign(tuesday, { start: 12, end: 25, stops: [{ ...tuesday.stops[0], start: 15 }] });
  const { planId } = await planIn(db, serviceId, problem, { ...plan, prize: 0, elapsed: 36 });
  const { id } = await publish(db, planId, '2150-02-02');
  expect(await changedStopsOf(id)).toEqual({
    cabin: {
      kind: 'DROPPED',
      before: { weekday: 1, start: '09:50' },
      after: null,
      firstDate: null,
      nearestStopName: 'Ødegård Farm',
    },
    farm: {
      kind: 'OTHER_TIMES',
      before: { weekday: 2, start: '08:15' },
      after: { weekday: 2, start: '09:15' },
      firstDate: '2150-02-10',
      nearestStopName: null,
    },
  });

  const folder = `/downloads/cycles/${id}`;
  const [farm, cabin] = await pagesOf(await operator.bytes(`${folder}/letters.pdf`));
  expect(farm).toMatch(
    /Ødegård Farm .*new time.*08:15–08:25 From 2 February 2150 Every other Tuesday, 09:15–09:25 The first visits Tuesday 10 February 2150/,
  );
  expect(cabin).toMatch(
    /The Hansens Kari Hansen Road 1 3550 Gol .*no longer stop here.*Ødegård Farm, 11.1 km away/,
  );
  expect(rowsOf(await operator.bytes(`${folder}/changed-stops.csv`))).toMatchObject([
    { Key: 'farm', Change: 'New time', 'First visit': '2150-02-10' },
    { Key: 'cabin', Change: 'No longer served', Type: 'Private' },
  ]);
  expect(await operator.refusal(`${folder}/letters.pdf?stop=school`)).toMatch(/^404/);

  const { auditor } = await rolesIn(api, serviceId);
  const forAuditor = await pagesOf(
    await downloaderOf(url, auditor.token).bytes(`${folder}/letters.pdf?stop=cabin`),
  );
  expect(forAuditor).toEqual([expect.not.stringMatching(/Kari|Road 1/)]);
});

test('the first cycle is compared with the imported timetable', async () => {
  const file = { name: 'ruter.csv', text: timetableCsv(ZIGZAG) };
  const { scenario } = await client.change(
    'timetableImport',
    { file },
    'scenario { baseline { plan { id } printedPlan { id } } }',
  );
  const { plan, printedPlan } = scenario.baseline;
  const input = { planId: printedPlan.id, startsOn: '2090-01-09' };
  const { cycle } = await client.change('cyclePublish', input, 'cycle { id }');
  expect(await changedStopsOf(cycle.id)).toEqual({});

  const edits = [{ kind: 'MOVE', lenderKey: 'bru', runKey: 'buss-w1-mon' }];
  const edited = await client.change('planEdit', { planId: plan.id, edits }, 'plan { id }');
  const { id } = await publish(db, edited.plan.id, '2090-01-09', cycle.id);
  expect((await changedStopsOf(id)).bru).toMatchObject({
    kind: 'OTHER_DATES',
    before: { weekday: 2, start: '12:00' },
    after: { weekday: 1 },
  });
});
