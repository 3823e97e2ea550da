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
const MAX_RATE = 1_000_000_000;

const periods = wholeNumber(0, MAX_PERIODS);
const limit = wholeNumber(0, 2 ** 31 - 1);
const week = wholeNumber(1, MAX_WEEKS);
const weekday = wholeNumber(1, 7);
const rate = wholeNumber(0, MAX_RATE);
const window = z.tuple([limit, limit]);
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
  hours: window.optional(),
  maxWeek: limit.optional(),
  maxDistance: limit.optional(),
  costs: z
    .strictObject({ period: rate.optional(), kilometre: rate.optional(), day: rate.optional() })
    .optional(),
});

const hotel = z.strictObject({
  ...named,
  place: id,
  maxStays: limit.optional(),
  cost: rate.optional(),
});

const dayBreak = z.strictObject({
  duration: periods,
  tolerance: periods.optional(),
  window: window.optional(),
  ifLongerThan: limit.optional(),
  places: z.array(id).optional(),
});

const group = z.strictObject({
  ...named,
  lenders: z.array(id),
  atLeast: limit.optional(),
  atMost: limit.optional(),
});

const run = z.strictObject({
  ...named,
  vehicle: id,
  week,
  weekday,
  days: wholeNumber(1, 7).optional(),
  hotels: z.array(id).optional(),
  optional: z.boolean().optional(),
  hours: window.optional(),
  maxDay: limit.optional(),
  travelDays: z.boolean().optional(),
});

const lender = z.strictObject({
  ...named,
  place: id,
  duration: periods,
  windows: z.array(window).optional(),
  weekdayWindows: z.array(z.strictObject({ weekday, windows: z.array(window) })).optional(),
  everyWeeks: week.optional(),
  optional: z.boolean().optional(),
  prize: wholeNumber(0, MAX_PRIZE).optional(),
  depots: z.array(id).optional(),
  vehicles: z.array(id).optional(),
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
  break: dayBreak.optional(),
  places: z.array(place),
  travel: matrix,
  distances: matrix.optional(),
  travelIsEstimated: z.boolean().optional(),
  depots: z.array(z.strictObject({ ...named, place: id })),
  vehicles: z.array(vehicle),
  hotels: z.array(hotel).optional(),
  runs: z.array(run),
  lenders: z.array(lender),
  alternating: z.array(z.tuple([id, id])).optional(),
  apart: z.array(z.strictObject({ lenders: z.tuple([id, id]), days: limit })).optional(),
  groups: z.array(group).optional(),
  currency: z
    .string()
    .regex(/^[A-Z]{3}$/, asError(faultReasons.NOT_A_CURRENCY_CODE()))
    .optional(),
  maxCost: wholeNumber(0, Number.MAX_SAFE_INTEGER).optional(),
  pins: z.array(pin).optional(),
});
