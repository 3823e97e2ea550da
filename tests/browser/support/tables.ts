import type { Locator, Page } from '@playwright/test';
import { expect } from './test';

export const HOSTILE = '<img src=x onerror=alert(1)>';

/** A scenario small enough to read in a test. */
export const VALLEY = {
  format: 'bokbuss-problem/1',
  name: 'Valley',
  clock: { dayStart: '08:00', periodMinutes: 5 },
  weeks: 2,
  dayLength: 120,
  places: [
    { id: 'gol', name: 'Gol', lat: 60.7, lon: 8.95, municipality: 'Gol' },
    { id: 'torpo', name: 'Torpo', lat: 60.66, lon: 8.71, municipality: 'Ål' },
  ],
  travel: [
    [0, 4],
    [4, 0],
  ],
  depots: [
    { id: 'gol', name: 'Gol library', place: 'gol' },
    { id: 'torpo', name: 'Torpo library', place: 'torpo' },
  ],
  vehicles: [{ id: 'bus', name: 'Blue bus', depot: 'gol' }],
  runs: [{ id: 'first', vehicle: 'bus', week: 1, weekday: 1 }],
  lenders: [
    { id: 'school', name: 'Torpo school', place: 'torpo', duration: 6 },
    { id: 'farm', name: 'Hill farm', place: 'gol', duration: 2, optional: true, depots: ['gol'] },
    { id: 'odd', name: HOSTILE, place: 'gol', duration: 2, optional: true },
  ],
};

export const button = (within: Page | Locator, name: string) =>
  within.getByRole('button', { name, exact: true });

export const field = (within: Page | Locator, label: string) =>
  within.getByLabel(label, { exact: true });

export const rowOf = (page: Page, name: string) =>
  page.getByRole('row').filter({ has: button(page, name) });

/** Presses a button, and gives the dialog that opens. */
export async function openDialog(page: Page, name: string) {
  await button(page, name).click();
  return page.getByRole('dialog').last();
}

export async function save(page: Page, name = 'Save') {
  await button(page.getByRole('dialog').last(), name).click();
  await expect(page.getByRole('dialog')).toHaveCount(0);
}
