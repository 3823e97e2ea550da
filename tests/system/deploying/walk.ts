import { ADMIN_TOKEN, clientOf, collect } from '../../support/client.js';
import { statusOf } from '../support.js';

/** Uses each thing that a server reads from its package: pages, examples, threads and fonts. */
export async function expectToServe(url: string) {
  for (const page of ['/', '/timetable/', '/graphiql/']) {
    const html = await (await fetch(url + page)).text();
    const assets = [...html.matchAll(/(?:src|href)="(\/[^"]+\.(?:js|css))"/g)];
    expect([page, assets.length > 0]).toEqual([page, true]);
    for (const [, asset] of assets)
      expect([asset, await statusOf(url + asset)]).toEqual([asset, 200]);
  }

  const client = clientOf(url);
  const { scenarios } = await client.ask('{ scenarios { nodes { id name } } }');
  expect(scenarios.nodes).toHaveLength(3);
  const drammen = scenarios.nodes.find(({ name }) => name.includes('Drammen'));
  // It ends long before its limit, when HiGHS has proved the plan optimal.
  const solveId = await client.startSolve(drammen.id, 200);
  expect((await collect(client.progressOf(solveId))).at(-1).state).toBe('SUCCEEDED');

  const { solve } = await client.ask(
    `{ solve(id: "${solveId}") { warnings plan { status downloads { kind url } } } }`,
  );
  expect(solve.warnings).toEqual([]);
  expect(solve.plan.status).toMatch(/FEASIBLE|OPTIMAL/);
  const daySheets = solve.plan.downloads.find(({ kind }) => kind === 'DAY_SHEETS');
  const headers = { authorization: `Bearer ${ADMIN_TOKEN}` };
  const pdf = await (await fetch(url + daySheets.url, { headers })).text();
  expect(pdf).toMatch(/^%PDF.*SourceSans3/s);
}
