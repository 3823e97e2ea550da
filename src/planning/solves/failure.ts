import type { Prisma } from '../../db/generated/client.js';
import type { Reason } from '../../reasons.js';

type Failed = Prisma.SolveUpdateManyMutationInput & { state: 'FAILED' };

/** The columns of a solve that ends as FAILED. */
export const failedFor = ({ reason, values, message }: Reason): Failed => ({
  state: 'FAILED',
  phase: null,
  finishedAt: new Date(),
  failure: message,
  failureReason: reason,
  failureValues: values,
});
