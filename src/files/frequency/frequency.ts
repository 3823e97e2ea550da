import type { Day } from '../../dates.js';
import { gcd } from '../../lists.js';

export interface RuleDay {
  /** 1 is Monday. */
  weekday: number;
  /** In a monthly rule: 2 is the second of the month, -1 the last. */
  ordinal?: number;
}

export interface Frequency {
  /** A month counts as four. */
  everyWeeks: number;
  isMonthly: boolean;
  /** Empty: the row's own day. */
  days: RuleDay[];
  dayOfMonth?: number;
  /** Of a rule that counts its weeks from another weekday than Monday. */
  weekStart?: number;
  /** Of a daily rule, which falls only on every so many days. */
  stepDays?: number;
  isTwiceMonthly?: boolean;
  /** Of one that keeps to the calendar's odd or even week numbers. */
  isInOddWeeks?: boolean;
  until?: Day;
  /** How many visits there are in all. */
  count?: number;
}

export const WEEKS_A_MONTH = 4;

export const weekly = (everyWeeks: number, days: RuleDay[] = []): Frequency => ({
  everyWeeks,
  isMonthly: false,
  days,
});

export const monthly = (months: number, days: RuleDay[] = []): Frequency => ({
  everyWeeks: months * WEEKS_A_MONTH,
  isMonthly: true,
  days,
});

/** The fewest weeks in which both come round. */
export const commonCycle = (one: number, other: number): number => (one / gcd(one, other)) * other;
