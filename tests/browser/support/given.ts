import { randomUUID } from 'node:crypto';
import { expect } from '@playwright/test';
import type { Server } from './server';

/** A scenario in a service of its own, so that no test sees another's changes. */
export async function givenScenario(server: Server, problem: object) {
  const { scenario } = await server.mutate(
    'scenarioImport',
    { problem },
    'scenario { id service { id } }',
  );
  return { scenarioId: scenario.id as string, serviceId: scenario.service.id as string };
}

/** Solves a scenario, and gives the id of the working plan that comes of it. */
export async function givenWorkingPlan(server: Server, scenarioId: string, timeLimitSeconds = 2) {
  await server.mutate('solveStart', { scenarioId, timeLimitSeconds, adopt: true });
  const query = 'query ($id: ID!) { scenario(id: $id) { workingPlan { id } } }';
  const read = async () => (await server.api(query, { id: scenarioId })).scenario.workingPlan?.id;
  await expect.poll(read).toBeDefined();
  return (await read()) as string;
}

export async function givenMember(
  server: Server,
  invited: {
    serviceId: string;
    name: string;
    role: string;
    depotKeys?: string[];
    vehicleKeys?: string[];
  },
) {
  const { invitation } = await server.mutate('invitationCreate', invited, 'invitation { secret }');
  const account = { email: `${randomUUID()}@example.org`, password: 'a long enough password' };
  const { token } = await server.mutate(
    'invitationAccept',
    { secret: invitation.secret, ...account },
    'token { secret }',
  );
  return { ...account, token: token.secret as string };
}
