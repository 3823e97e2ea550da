import { readFile } from 'node:fs/promises';
import { givenMember, givenWorkingPlan } from './support/given';
import { expect, expectAccessible, ONLY_CHROMIUM, PHONE, test } from './support/test';
import { MARKUP, village } from './support/village';

/** A weekly run that has gone for three weeks, and is due today where it is now about six in the morning. */
async function givenRunToday(server) {
  const hoursAhead = ((6 - new Date().getUTCHours() + 35) % 24) - 11;
  const timeZone = `Etc/GMT${hoursAhead > 0 ? '-' : '+'}${Math.abs(hoursAhead)}`;
  const daysAgo = (days: number) => new Date(Date.now() + (hoursAhead - 24 * days) * 3_600_000);
  const dateOf = (days: number) => daysAgo(days).toISOString().slice(0, 10);
  const weekday = daysAgo(0).getUTCDay() || 7;
  const { lenders, places, ...rest } = village();
  const problem = {
    ...rest,
    weeks: 1,
    places: places.map((place, km) => ({ ...place, municipality: km < 4 ? 'Ål' : 'Gol' })),
    runs: [{ id: 'day', name: 'Valley round', vehicle: 'van', week: 1, weekday }],
    lenders: lenders.slice(0, 4).map((lender) => ({ ...lender, weekdays: undefined })),
  };
  const { scenario } = await server.mutate(
    'scenarioImport',
    { problem, timeZone },
    'scenario { id service { id } lenders { nodes { id } } }',
  );
  const contact = { phone: '123 45 678', note: 'Mind the dog' };
  await server.mutate('lenderUpdate', {
    lenderId: scenario.lenders.nodes.at(0).id,
    expectedVersion: 1,
    contact,
  });
  const planId = await givenWorkingPlan(server, scenario.id);
  const { cycle } = await server.mutate(
    'cyclePublish',
    { planId, startsOn: dateOf(20 + weekday) },
    'cycle { id }',
  );
  return { scenarioId: scenario.id, serviceId: scenario.service.id, cycleId: cycle.id, dateOf };
}

test(
  'a driver reports with no signal, reloads, and nothing is lost or counted twice',
  ONLY_CHROMIUM,
  async ({ open, server, complaints }) => {
    const { serviceId } = await givenRunToday(server);
    const { token } = await givenMember(server, {
      serviceId,
      name: 'Driver',
      role: 'DRIVER',
      vehicleKeys: ['van'],
    });
    const stored = async () => {
      const { service } =
        await server.api(`{ service(id: "${serviceId}") { timetable { plannedVisits { nodes {
      lender { key } reports { outcome visitors cause } } } } } }`);
      return Object.fromEntries(
        service.timetable.plannedVisits.nodes.map(({ lender, reports }) => [
          lender.key,
          reports.map((one) => one.cause ?? one.visitors),
        ]),
      );
    };
    const page = await open('/', { ...PHONE, token });
    await expect(page).toHaveURL(/\/driver\/$/);
    const stop = (name: string) => page.getByRole('listitem', { name });
    const tap = (name: string, button: string) =>
      stop(name).getByRole('button', { name: button, exact: true }).tap();
    await expect(page.getByRole('listitem')).toHaveCount(4);
    await expect(stop('A household')).toContainText('Private');
    await expect(page.getByText('Mind the dog')).toBeVisible();
    await expect(page.getByRole('link', { name: '123 45 678' })).toHaveAttribute(
      'href',
      'tel:12345678',
    );
    await expect(stop(MARKUP).getByRole('link', { name: 'Navigate' })).toHaveAttribute(
      'href',
      /^geo:60\.7/,
    );
    await expectAccessible(page);

    const visitor = await open(`/timetable/#/${serviceId}/school`, { ...PHONE, token: null });
    await expect(visitor.getByRole('region', { name: 'Next visit' })).toBeVisible();
    await page.getByRole('button', { name: '20 min' }).tap();
    await expect(visitor.getByRole('region', { name: 'Next visit' })).toContainText(
      '20 minutes late',
    );

    await page.evaluate('navigator.serviceWorker.ready');
    await page.context().setOffline(true);
    await stop('Ål school').getByLabel('Visitors').fill('11');
    await tap('Ål school', 'One more');
    await tap('Ål school', 'Made');
    await tap('A household', 'Missed');
    await tap('A household', 'Access');
    await page.reload();
    await expect(page.getByRole('status')).toContainText('2 reports are saved on this phone');
    await expect(stop('Ål school')).toContainText('Made · 12 visitors');
    await tap('Ål school', 'Correct');
    await tap('Ål school', 'One more');
    await tap('Ål school', 'Made');
    await expectAccessible(page);
    expect((await stored()).school).toEqual([]);

    // The signal comes back badly: the server takes the first report, and its answers are lost.
    let lost = 0;
    await page.context().route('**/graphql', async (route) => {
      if (!route.request().postData().includes('visitReport') || lost++ >= 2)
        return route.fallback();
      await route.fetch();
      await route.abort();
    });
    await page.context().setOffline(false);
    await expect.poll(() => lost).toBe(2);
    await page.reload();
    await expect(page.getByRole('status')).toContainText('Everything is sent');
    expect(await stored()).toEqual({ school: [12, 13], home: ['ACCESS'], farm: [], 'shop/1': [] });

    await page.getByRole('button', { name: 'Sign out' }).tap();
    await expect(page.getByRole('heading', { name: 'Sign in' })).toBeVisible();
    expect(await page.evaluate('JSON.stringify(localStorage)')).not.toContain('household');
    complaints.splice(0, Infinity, ...complaints.filter((one) => !one.includes('net::ERR_')));
  },
);

test(
  "a planner reports singly and from a sheet, and gets a borough's statement",
  ONLY_CHROMIUM,
  async ({ open, server }) => {
    const { serviceId, scenarioId, dateOf } = await givenRunToday(server);
    const page = await open(`/services/${serviceId}/delivery?from=${dateOf(21)}&to=${dateOf(1)}`);
    await page
      .getByRole('button', { name: /^Report: Rødberg shop/ })
      .first()
      .click();
    await page.getByRole('radio', { name: 'Missed' }).check();
    await page.getByLabel('Cause').selectOption('Weather');
    await page.getByRole('dialog').getByRole('button', { name: 'Report' }).click();
    await expect(page.getByText('Missed · Weather')).toBeVisible();

    const load = async (rows: string[]) => {
      const buffer = Buffer.from(['Date,Lender,Visitors', ...rows].join('\n'));
      await page
        .getByLabel('CSV or Excel file')
        .setInputFiles({ name: 'reports.csv', mimeType: 'text/csv', buffer });
      await page.getByRole('button', { name: 'Import', exact: true }).click();
    };
    await page.getByRole('button', { name: 'Import reports' }).click();
    await load([`${dateOf(8)},Ål school,3`]);
    await expect(page.getByRole('alert')).toContainText('Row 2: There is no visit');
    await load([21, 14, 7].map((days) => `${dateOf(days)},Ål school,${days + 2}`));
    await expect(page.getByText('Made · 16 visitors')).toBeVisible();
    await expectAccessible(page);

    await page.getByRole('button', { name: 'Statement' }).click();
    await expect(page.getByRole('row', { name: 'In all 12 3 1 0 8 48' })).toBeVisible();
    await page.getByRole('combobox', { name: 'Municipality' }).selectOption('Ål');
    await expect(page.getByRole('row', { name: 'Promised 6 12 50.0' })).toBeVisible();
    await expect(page.getByText('A household')).toBeHidden();
    await expectAccessible(page);
    await page.getByRole('button', { name: 'Download' }).click();
    const saved = page.waitForEvent('download');
    await page.getByRole('link', { name: 'Statement PDF' }).click();
    expect((await readFile(await (await saved).path())).toString('latin1', 0, 4)).toBe('%PDF');

    await page.getByRole('button', { name: 'Visitors' }).click();
    await expect(page.getByRole('img', { name: /^Visitors.*23.*16.*9/ })).toBeVisible();
    await expectAccessible(page);
    await page.getByRole('button', { name: 'Use as worth in a scenario' }).click();
    await page.getByLabel('Scenario', { exact: true }).selectOption('Village');
    await page.getByRole('button', { name: 'Use', exact: true }).click();
    await expect(page.getByText('1 lender is changed.')).toBeVisible();

    await page.goto(`/scenarios/${scenarioId}/places?municipality=Gol`);
    await page.getByLabel('Select all that are shown').check();
    await page.getByRole('button', { name: 'Set the municipality of 6 places' }).click();
    await page.getByRole('dialog').getByLabel('Municipality', { exact: true }).fill('Hol');
    await page.getByRole('button', { name: 'Save' }).click();
    await expect(page.getByText('6 places are changed.')).toBeVisible();
  },
);

test('in Bokmål, a driver is invited for a vehicle and sees the run', async ({ open, server }) => {
  const { serviceId } = await givenRunToday(server);
  const page = await open(`/services/${serviceId}/members`, { locale: 'nb-NO' });
  await page.getByRole('button', { name: 'Inviter' }).first().click();
  await page.getByLabel('Navn').fill('Vikar');
  await page.getByRole('radio', { name: /^Sjåfør/ }).check();
  await page.getByRole('button', { name: 'Lag lenken' }).click();
  await expect(page.getByRole('alert')).toContainText('Velg minst én buss');
  await page.getByRole('checkbox', { name: 'Van' }).check();
  await page.getByRole('button', { name: 'Lag lenken' }).click();
  await expect(page.getByText('Sjåfør · Van')).toBeVisible();

  const { token } = await givenMember(server, {
    serviceId,
    name: 'Sjåfør',
    role: 'DRIVER',
    vehicleKeys: ['van'],
  });
  const phone = await open('/', { ...PHONE, locale: 'nb-NO', token });
  await phone
    .getByRole('listitem', { name: 'Ål school' })
    .getByRole('button', { name: 'Gjennomført' })
    .click();
  await expect(phone.getByRole('status')).toContainText('Alt er sendt');
  await expectAccessible(phone);
  await page.goto(`/services/${serviceId}/audit`);
  await expect(page.getByText('Rapporterte besøket hos Ål school').last()).toBeVisible();
});
