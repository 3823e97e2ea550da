import { z } from 'zod';
import { InputError } from '../files/faults.js';
import type { Plan } from '../files/plan.js';
import { faultReasons } from '../files/reasons.js';
import { asError, id, readShape, refuseOtherFormat, wholeNumber } from '../files/shape.js';

// A time outside the day breaks a rule, which is for the checker to name.
const time = wholeNumber(-1e9, 1e9);
const total = wholeNumber(Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);

const stop = z
  .strictObject({
    lender: id,
    start: time,
    breakAfter: z.boolean().optional(),
    breakStart: time.optional(),
  })
  .refine(({ breakAfter, breakStart }) => breakStart === undefined || breakAfter, {
    path: ['breakStart'],
    error: asError(faultReasons.BREAK_START_WITHOUT_BREAK()),
  });

export const planDaySchema = z.strictObject({
  start: time,
  end: time,
  stops: z.array(stop),
  hotel: id.optional(),
});

const planSchema: z.ZodType<Plan> = z.strictObject({
  format: z.literal('bokbuss-plan/1'),
  status: z.enum(['optimal', 'feasible', 'infeasible', 'unknown', 'invalid']).optional(),
  prize: total,
  elapsed: total,
  cost: total.optional(),
  distance: total.optional(),
  bound: z.strictObject({ prize: total, elapsed: total, cost: total.optional() }).optional(),
  runs: z.array(z.strictObject({ run: id, days: z.array(planDaySchema) })),
  unserved: z
    .array(
      z.strictObject({
        lender: id,
        reason: z.enum(['IMPOSSIBLE_ALONE', 'CROWDED_OUT', 'UNKNOWN']),
        message: z.string(),
      }),
    )
    .optional(),
});

/**
 * Reads the JSON of a plan file. Whether the plan keeps the rules is for `checkPlan` to say.
 * @throws InputError with every fault.
 */
export function parsePlan(json: unknown): Plan {
  refuseOtherFormat(json, 'bokbuss-plan/1');
  const { draft, faults } = readShape(planSchema, json);
  if (faults.length > 0) throw new InputError(faults);
  return draft as Plan;
}
