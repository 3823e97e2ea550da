import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { inRepository, type Server } from './support/server';
import { expect, ONLY_CHROMIUM, PHONE, test } from './support/test';
import { givenValley, HOSTILE, MONDAY } from './support/valley';

async function givenTimetable(server: Server) {
  const { serviceId, planId } = await givenValley(server);
  const { cycle } = await server.mutate(
    'cyclePublish',
    { planId, startsOn: MONDAY },
    'cycle { id }',
  );
  const visit = { cycleId: cycle.id, runKey: 'short', plannedDate: MONDAY, reason: 'Snow' };
  return { serviceId, amend: (mutation: string) => server.mutate(mutation, visit) };
}

test(
  'the front end of docs/api.md follows the timetable from another origin',
  ONLY_CHROMIUM,
  async ({ browser, server }) => {
    const { serviceId, amend } = await givenTimetable(server);
    const html = /```html\n([^]+?)```/
      .exec(readFileSync(inRepository('docs/api.md'), 'utf8'))[1]
      .replace('https://bokbuss.example.org', server.url)
      .replace('SERVICE_ID', serviceId);
    const site = createServer((_, response) =>
      response.setHeader('Content-Type', 'text/html').end(html),
    );
    await once(site.listen(0, '127.0.0.1'), 'listening');
    const page = await browser.newPage();
    try {
      await page.goto(`http://127.0.0.1:${site.address().port}/`);
      await expect(page.getByRole('listitem')).toHaveText(
        new RegExp(`^<img .*: ${MONDAY} .* PLANNED$`),
      );
      await amend('datedRunCancel');
      await expect(page.getByRole('listitem')).toHaveText(/CANCELLED$/);
    } finally {
      await page.close();
      site.close();
    }
  },
);

test('the public page shows a change with no reload, and drops a stop that is hidden', async ({
  open,
  server,
}) => {
  const { serviceId, amend } = await givenTimetable(server);
  const page = await open(`/timetable/#/${serviceId}/school`, { ...PHONE, token: null });
  const first = page.getByRole('region', { name: 'Coming dates' }).getByRole('listitem').first();
  await expect(first).not.toContainText('Cancelled');
  await amend('datedRunCancel');
  await expect(first).toContainText('Cancelled');
  await amend('datedRunReinstate');
  await expect(first).not.toContainText('Cancelled');
  await server.mutate('stopHide', { serviceId, lenderKey: 'school' });
  await expect(page.getByRole('heading', { name: HOSTILE })).toBeHidden();
});
