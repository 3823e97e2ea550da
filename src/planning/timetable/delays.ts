import { instantOf, readDay, type Day } from '../../dates.js';
import { grouped } from '../../lists.js';
import type { ServiceRecord } from './records.js';

export interface Delay {
  reportedAt: Date;
  lateMinutes: number;
}

export type Delays = Map<string, Delay[]>;

export function delaysOf(records: ServiceRecord[]): Delays {
  const said = records
    .flatMap(({ content }) => (content.kind === 'DELAY' ? content : []))
    .map((delay) => ({ ...delay, reportedAt: new Date(delay.reportedAt) }))
    .sort((one, other) => one.reportedAt.getTime() - other.reportedAt.getTime());
  return grouped(said, ({ date, vehicleKey }) => `${readDay(date)} ${vehicleKey}`);
}

/** What has been said of one vehicle on one date, in the order that it was said. */
export const delaysOn = (delays: Delays, vehicleKey: string, date: Day): Delay[] =>
  delays.get(`${date} ${vehicleKey}`) ?? [];

/** A delay holds for the visits that were not over when it was reported. */
export function lateMinutesAt(delays: Delay[], date: Day, end: number, timeZone: string): number {
  return delays.reduce((late, { reportedAt, lateMinutes }) => {
    const endsAt = instantOf(date, end, timeZone).getTime() + Math.max(late, lateMinutes) * 60_000;
    return reportedAt.getTime() < endsAt ? lateMinutes : late;
  }, 0);
}
