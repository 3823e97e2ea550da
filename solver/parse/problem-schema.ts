import { z } from 'zod';
import type { Problem } from '../files/problem.js';
import { id, wholeNumber } from '../files/shape.js';
import { planDaySchema } from './parse-plan.js';
import { asError } from '../files/shape.js';
import { faultReasons } from '../files/reasons.js';

/** Keeps a day's sums inside 32 bits, and a cycle's exact in a double. */
export const MAX_PERIODS = 1_000_000;
const MAX_PRIZE = 1_000_000;
const MAX_WEEKS = 52;

const periods = wholeNumber(0, MAX_PERIODS);
const limit = wholeNumber(0, 2 ** 31 - 1);
const week = wholeNumber(1, MAX_WEEKS);
const weekday = wholeNumber(1, 7);
const named = { id, name: z.string().optional() };

const clock = z.strictObject({
  dayStart: z.string().regex(/^([01]\d|2[0-3]):[0-5]\d$/, asError(faultReasons.NOT_A_CLOCK_TIME())),
  periodMinutes: wholeNumber(1, 24 * 60),
});

const latitudeRange = {
  error: ({ input }: { input?: unknown }): string | undefined =>
    Math.abs(input as number) <= 180 ? asError(faultReasons.LAT_MAY_BE_LON()) : undefined,
};

const place = z.strictObject({
  ...named,
  lat: z.number().min(-90, latitudeRange).max(90, latitudeRange).optional(),
  lon: z.number().min(-180).max(180).optional(),
  municipality: z.string().optional(),
  travelIsEstimated: z.boolean().optional(),
});

const vehicle = z.strictObject({
  ...named,
  depot: id,
  maxDay: limit.optional(),
  maxAverageDay: limit.optional(),
});

const run = z.strictObject({
  ...named,
  vehicle: id,
  week,
  weekday,
  days: wholeNumber(1, 7).optional(),
  hotels: z.array(id).optional(),
  optional: z.boolean().optional(),
});

const lender = z.strictObject({
  ...named,
  place: id,
  duration: periods,
  windows: z.array(z.tuple([limit, limit])).optional(),
  everyWeeks: week.optional(),
  optional: z.boolean().optional(),
  prize: wholeNumber(0, MAX_PRIZE).optional(),
  depots: z.array(id).optional(),
  runs: z.array(id).optional(),
  weekdays: z.array(weekday).optional(),
  public: z.boolean().optional(),
});

const pin = z.discriminatedUnion(
  'kind',
  [
    z.strictObject({ kind: z.literal('depot'), lender: id, depot: id }),
    z.strictObject({ kind: z.literal('day'), lender: id, week, weekday }),
    z.strictObject({ kind: z.literal('time'), lender: id, start: periods }),
    z.strictObject({ kind: z.literal('hotel'), run: id, night: wholeNumber(1, 6), hotel: id }),
    z.strictObject({ kind: z.literal('run'), run: id, days: z.array(planDaySchema) }),
  ],
  {
    error: ({ code }) =>
      code === 'invalid_union'
        ? asError(
            faultReasons.NOT_ONE_OF({
              allowed: ['"depot"', '"day"', '"time"', '"hotel"', '"run"'],
            }),
          )
        : undefined,
  },
);

// The cells, of which there may be millions, are left to `travelFaults`.
const matrix = z.array(
  z.custom<(number | null)[]>(Array.isArray, asError(faultReasons.NOT_A_LIST())),
);

export const problemSchema: z.ZodType<Problem> = z.strictObject({
  format: z.literal('bokbuss-problem/1'),
  name: z.string(),
  clock: clock.optional(),
  weeks: week,
  monthly: z.boolean().optional(),
  dayLength: wholeNumber(1, MAX_PERIODS),
  break: z.strictObject({ duration: periods, tolerance: periods }).optional(),
  places: z.array(place),
  travel: matrix,
  distances: matrix.optional(),
  travelIsEstimated: z.boolean().optional(),
  depots: z.array(z.strictObject({ ...named, place: id })),
  vehicles: z.array(vehicle),
  hotels: z.array(z.strictObject({ ...named, place: id, maxStays: limit.optional() })).optional(),
  runs: z.array(run),
  lenders: z.array(lender),
  alternating: z.array(z.tuple([id, id])).optional(),
  pins: z.array(pin).optional(),
});
