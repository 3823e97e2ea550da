import type { Page } from '@playwright/test';
import { percentile } from '../timetable/load.js';

const REPEATS = 30;
const MOVES = 7;
/** A planner looks at the result before the next move. */
const PAUSE_MS = 1500;

/** The median time from a piece of script in the page, which may use `turn`, to its next frame. */
async function frameAfter(page: Page, script: string): Promise<number> {
  const times: number[] = [];
  for (let turn = 0; turn < REPEATS; turn++) {
    times.push(
      await page.evaluate<number>(`new Promise((done) => requestAnimationFrame(() => {
        const [turn, start] = [${turn}, performance.now()];
        ${script};
        setTimeout(() => requestAnimationFrame(() => setTimeout(() => done(performance.now() - start))));
      }))`),
    );
  }
  return percentile(times, 50);
}

async function timeOf(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** From the key that makes a move to the frame that shows the next version. */
const makeMove = (version: number): string => `new Promise((done) => {
  const start = performance.now();
  const heading = document.querySelector('h1').parentElement;
  document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true }));
  const look = () => heading.textContent.includes('version ${version}')
    ? setTimeout(() => done(performance.now() - start))
    : requestAnimationFrame(look);
  look();
})`;

const VISIT = `document.querySelectorAll('[data-lender]')[turn * 3]`;

/** Milliseconds for each thing that a planner does, on a scenario with a working plan. */
export async function timeGestures(page: Page, address: string): Promise<Record<string, number>> {
  const visit = page.locator('[data-lender]').first();
  const onPlan = {
    'Open the plan': await timeOf(() => page.goto(address).then(() => visit.waitFor())),
    'Point at a visit': await frameAfter(
      page,
      `${VISIT}.dispatchEvent(new PointerEvent('pointerover', { bubbles: true }))`,
    ),
    'Pick a visit': await frameAfter(page, `${VISIT}.click()`),
    'Scroll the calendar': await frameAfter(
      page,
      `document.querySelector('[aria-label=Calendar]').scrollTop = turn * 20`,
    ),
  };
  await visit.press('m');
  const tryNextDay = async (): Promise<void> => {
    const answer = page.waitForResponse('**/graphql');
    await page.keyboard.press('ArrowDown');
    await answer;
    await page.getByRole('status').locator('strong').waitFor();
  };
  const move = {
    'See what a move costs': await timeOf(tryNextDay),
    'And to the next day': await timeOf(tryNextDay),
  };
  const moves = [];
  for (let version = 2; version < 2 + MOVES; version++) {
    moves.push(await page.evaluate<number>(makeMove(version)));
    await page.waitForTimeout(PAUSE_MS);
    if (moves.length === MOVES) break;
    await page
      .locator('[data-lender]')
      .nth(7 * version)
      .press('m');
    await tryNextDay();
  }
  return {
    ...onPlan,
    ...move,
    'Make the first move': moves[0],
    'Make a move': percentile(moves, 50),
    'Open the lenders': await timeOf(async () => {
      await page.getByRole('link', { name: 'Lenders' }).click();
      await page.getByRole('rowheader').first().waitFor();
    }),
    'Scroll the lenders': await frameAfter(
      page,
      `document.querySelector('table').parentElement.scrollTop = turn * 100`,
    ),
  };
}
