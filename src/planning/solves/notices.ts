import type { Solve } from '../../db/generated/client.js';
import type { Reason } from '../../reasons.js';
import { solveReasons } from './reasons.js';

/** The trouble that a solve got past, and why its plan was not adopted. */
export const noticesOf = ({ warnings, notAdopted }: Solve): Reason[] => [
  ...warnings.map((detail) => solveReasons.SOLVER_WARNED({ detail })),
  ...(notAdopted as Reason[]),
];
