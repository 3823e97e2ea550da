import type { Page } from '@playwright/test';
import { valleyProblem } from '../../support/problems';
import { givenScenario } from './given';
import type { Server } from './server';
import { expect } from './test';

export const HOSTILE = '<img src=x onerror=alert(1)>';

/** Easter Monday, far enough ahead to stay in the future. The weekly school is visited then. */
export const MONDAY = '2100-03-29';

export async function givenValley(server: Server, schoolName = HOSTILE) {
  const problem = valleyProblem();
  Object.assign(problem.lenders[0], { name: schoolName, public: true });
  const ids = await givenScenario(server, problem);
  const edits = [
    { kind: 'ADD', lenderKey: 'school', runKey: 'short' },
    { kind: 'ADD', lenderKey: 'farm', runKey: 'long', day: 2 },
    { kind: 'HOTEL', runKey: 'long', hotelKey: 'inn' },
  ];
  const input = { scenarioId: ids.scenarioId, expectedVersion: 0, edits };
  const { plan } = await server.mutate('workingPlanEdit', input, 'plan { id status }');
  expect(plan.status).toBe('FEASIBLE');
  return { ...ids, planId: plan.id };
}

export const button = (page: Page, name: string | RegExp) =>
  page.getByRole('button', { name, exact: true });

export const goTo = (page: Page, name: string) =>
  page.getByRole('link', { name, exact: true }).click();
