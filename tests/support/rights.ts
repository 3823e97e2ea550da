import type { Database } from '../../src/db/client.js';
import { report } from '../../src/planning/solves/attempt.js';
import { issueToken } from '../../src/planning/tokens.js';
import { clientOf } from './client.js';
import { valleyPlan, valleyProblem } from './problems.js';
import { rolesIn } from './roles.js';
import { solveWithPlan } from './stored-solve.js';

export const ADMINISTRATORS = ['operator', 'administrator'];
export const COUNTY_PLANNERS = [...ADMINISTRATORS, 'planner'];
export const LIBRARY_PLANNERS = [...COUNTY_PLANNERS, 'libraryPlanner'];
export const BRANCH_PLANNERS = [...COUNTY_PLANNERS, 'branchPlanner'];
export const PLANNERS = [...LIBRARY_PLANNERS, 'branchPlanner'];
export const MEMBERS = [...PLANNERS, 'auditor'];
export const SIGNED_IN = [...MEMBERS, 'driver', 'outsider'];
export const EVERYONE = [...SIGNED_IN, 'nobody'];

/** A new service with `valleyProblem`, a finished solve that found `valleyPlan`, and each role. */
export async function createWorld({ db, url }: { db: Database; url?: string }) {
  const attempt = await solveWithPlan(db, valleyProblem(), valleyPlan());
  await report(db, attempt, { outcome: { state: 'SUCCEEDED', finishedAt: new Date() } });
  const { serviceId, planId } = attempt;
  const { scenarioId, id: solveId } = attempt.solve;
  const idOf = async (kind: string, key: string) =>
    (await db[kind].findFirstOrThrow({ where: { scenarioId, key } })).id;
  const roles = await rolesIn({ db, url }, serviceId);
  return { db, serviceId, scenarioId, solveId, planId, idOf, roles };
}

export type World = Awaited<ReturnType<typeof createWorld>>;

const OF_ANY_TOKEN = ['Mutation.signOut', 'Mutation.tokenCreate'];

/** The administrator's limited tokens. Each must be refused every row but those that it `mightDo`. */
export async function limitedCallers({ db, roles }: World, url: string) {
  const { accountId } = roles.administrator.actor;
  const { serviceId } = await db.member.findUniqueOrThrow({
    where: { id: roles.outsider.memberId },
  });
  const callerWith = async (scope: object, readsLike: string) => {
    const fields = { accountId, kind: 'API', name: 'Limited', ...scope };
    return {
      client: clientOf(url, (await issueToken(db, fields, null)).secret),
      mightDo: ({ field, may }: Row) =>
        OF_ANY_TOKEN.includes(field) ||
        may.includes(field.startsWith('Mutation') ? 'nobody' : readsLike),
    };
  };
  return {
    readOnlyToken: await callerWith({ isReadOnly: true }, 'auditor'),
    tokenOfOtherService: await callerWith({ serviceId }, 'outsider'),
  };
}

/** One row of the table of rights. A root field has one or more. */
export interface Row {
  /** Such as `Mutation.lenderUpdate`. */
  field: string;
  /** Tells the rows of one field apart. */
  about?: string;
  /** Everyone else must be refused. */
  may: string[];
  /** Sets up what the field needs, and returns its arguments. Each caller starts from there. */
  args?: (world: World) => object | Promise<object>;
  /** By default a mutation's `userErrors`, and else `__typename`. */
  select?: string;
  /** For a field that refuses by leaving things out. By default, any value but null counts. */
  shows?: (value, world: World) => boolean;
}

/** The row of a mutation that takes one `input`. */
export const mutation = (name: string, may: string[], input: Row['args'], about?: string): Row => ({
  field: `Mutation.${name}`,
  about,
  may,
  args: async (world) => ({ input: await input(world) }),
});
