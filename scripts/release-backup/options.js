import { setTimeout as sleep } from 'node:timers/promises';

/** Gives the scenario an appraisal whose options have ended. It needs a worker. */
export async function appraise(api, scenarioId) {
  const input = { scenarioId, options: [{}, { cutPercent: 10 }], timeLimitSeconds: 2 };
  const { id } = await api.change('appraisalStart', input, 'appraisal { id }');
  for (;;) {
    const { appraisal } = await api.ask(
      `{ appraisal(id: "${id}") { options { solve { finishedAt } } } }`,
    );
    if (appraisal.options.every(({ solve }) => solve.finishedAt)) return;
    await sleep(200);
  }
}
