import { createHash, randomUUID } from 'node:crypto';
import type { Database } from '../../src/db/client.js';
import { ANONYMOUS, OPERATOR } from '../../src/planning/actor.js';
import { ADMIN_TOKEN, clientOf } from './client.js';

/** The depots are those of `valleyProblem`. */
const MEMBERS = {
  administrator: { role: 'ADMINISTRATOR' },
  planner: { role: 'PLANNER' },
  libraryPlanner: { role: 'PLANNER', depotKeys: ['library'] },
  branchPlanner: { role: 'PLANNER', depotKeys: ['branch'] },
  auditor: { role: 'AUDITOR' },
  driver: { role: 'DRIVER', vehicleKeys: ['van'] },
};

/** A new account with a token. `actor` calls planning functions, and `client` the API at `url`. */
export async function memberOf(
  { db, url = '' }: { db: Database; url?: string },
  serviceId: string,
  membership: { role: string; depotKeys?: string[]; vehicleKeys?: string[] },
  name = 'Someone',
) {
  const token = randomUUID();
  const secretHash = createHash('sha256').update(token).digest('hex');
  const [accountId, memberId, tokenId] = [randomUUID(), randomUUID(), randomUUID()];
  await db.account.createMany({ data: { id: accountId, name } });
  await db.member.createMany({ data: { id: memberId, accountId, serviceId, ...membership } });
  await db.apiToken.createMany({ data: { id: tokenId, accountId, name: 'Test', secretHash } });
  const actor = { accountId, name, isOperator: false };
  return { actor, memberId, tokenId, token, client: clientOf(url, token) };
}

/** One caller of each kind. The outsider administers another service. */
export async function rolesIn(api: { db: Database; url?: string }, serviceId: string) {
  const other = await api.db.service.create({
    data: { name: 'Elsewhere', timeZone: 'Europe/Oslo', locale: 'nb-NO' },
  });
  const members = await Promise.all(
    Object.entries({ ...MEMBERS, outsider: MEMBERS.administrator }).map(async ([name, role]) => [
      name,
      await memberOf(api, name === 'outsider' ? other.id : serviceId, role, name),
    ]),
  );
  return {
    operator: { actor: OPERATOR, client: clientOf(api.url, ADMIN_TOKEN) },
    ...Object.fromEntries(members),
    nobody: { actor: ANONYMOUS, client: clientOf(api.url, null) },
  };
}
