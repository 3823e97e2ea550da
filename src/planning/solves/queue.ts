import type { Transaction } from '../../db/client.js';
import type { SolveState } from '../../db/generated/client.js';
import { notify } from '../../db/notifications.js';

export const SOLVE_TASK = 'solve';

export const hasEnded = ({ state }: { state: SolveState }): boolean =>
  state !== 'QUEUED' && state !== 'RUNNING';

/** Adds the job in the caller's transaction. Its key makes it replace any earlier one. */
export async function enqueue(transaction: Transaction, solveId: string): Promise<void> {
  const payload = JSON.stringify({ solveId });
  await transaction.$executeRaw`
    select graphile_worker.add_job(${SOLVE_TASK}, ${payload}::json, job_key := ${solveId})`;
  await notify(transaction, solveId);
}
