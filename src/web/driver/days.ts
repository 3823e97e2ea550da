// The driver's days, as the server last gave them. They are kept on the phone.
import { graphql, type ResultOf } from '../api/graphql';
import { ask } from '../api/request';
import { SCHEDULE_KEY, recall, remember } from '../storage';
import { createStore } from '../store';

const SCHEDULE = graphql(`
  query Schedule {
    viewer {
      name
      isSession
      account {
        id
      }
    }
    schedule: driverSchedule(daysBefore: 4, daysAfter: 7) {
      now
      days {
        serviceId
        timeZone
        date
        lateMinutes
        vehicle {
          key
          name
        }
        runs {
          runKey
          runName
          plannedDate
          status
          start
          end
          breakStart
          reason
        }
        visits {
          cycleId
          runKey
          plannedDate
          status
          start
          end
          reason
          notices
          isPublic
          lender {
            key
            name
            latitude
            longitude
          }
          contact {
            person
            phone
            address
            note
          }
          report {
            outcome
            visitors
            cause
            reportedAt
          }
        }
      }
    }
  }
`);

type Answer = ResultOf<typeof SCHEDULE>;
export type Day = Answer['schedule']['days'][number];
export type Visit = Day['visits'][number];

export interface Schedule {
  /** Whose they are. Empty for an operator. */
  accountId: string;
  name: string;
  isSession: boolean;
  days: Day[];
  readAt: string;
  /** How far the server's clock is ahead of the phone's. */
  clockOffsetMs: number;
}

export const schedule = createStore(recall<Schedule>('localStorage', SCHEDULE_KEY));

export function keepSchedule(value: Schedule | undefined): void {
  remember('localStorage', SCHEDULE_KEY, value);
  schedule.set(value);
}

/** Throws a `RequestFailure`. */
export async function readSchedule(): Promise<Schedule> {
  const {
    viewer,
    schedule: { now, days },
  } = await ask(SCHEDULE, {});
  const read = {
    accountId: viewer?.account?.id ?? '',
    name: viewer?.name ?? '',
    isSession: viewer?.isSession ?? false,
    days,
    readAt: now,
    clockOffsetMs: Date.parse(now) - Date.now(),
  };
  keepSchedule(read);
  return read;
}

/** By the server's clock, since the latest report counts and a phone's clock may be wrong. */
export const serverTime = (): Date => new Date(Date.now() + (schedule.get()?.clockOffsetMs ?? 0));

/** Swedish writes a date as the API does. */
export const dateIn = (timeZone: string, instant = serverTime()): string =>
  instant.toLocaleDateString('sv-SE', { timeZone });
