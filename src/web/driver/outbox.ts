// What the driver has said and the server has not yet taken. It outlives a reload.
import { graphql, USER_ERROR, type UserError, type VariablesOf } from '../api/graphql';
import { newKey, send } from '../api/request';
import { REPORT_VISIT } from '../api/visit-report';
import { recall, remember, rememberedKeys } from '../storage';
import { createStore } from '../store';
import { schedule, serverTime } from './days';

const REPORT_DELAY = graphql(
  `
    mutation DelayReport($input: DelayReportInput!) {
      payload: delayReport(input: $input) {
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [USER_ERROR],
);

type Content =
  | { kind: 'visit'; input: VariablesOf<typeof REPORT_VISIT>['input'] }
  | { kind: 'delay'; input: VariablesOf<typeof REPORT_DELAY>['input'] };

export type Report = Content & {
  id: string;
  accountId: string;
  serviceId: string;
  /** The lender's or the vehicle's name. */
  subject: string;
  reportedAt: string;
  /** It stays until the driver has seen why. */
  refusals?: UserError[];
};

// Each has a key of its own, so that two tabs cannot overwrite each other's.
const PREFIX = 'outbox:';

/** Those that the browser refused to store. They last while the page is open. */
const unstored = new Map<string, Report>();

const all = (): Report[] =>
  [
    ...rememberedKeys('localStorage', PREFIX).flatMap(
      (key) => recall<Report>('localStorage', key) ?? [],
    ),
    ...unstored.values(),
  ].sort((one, other) => one.reportedAt.localeCompare(other.reportedAt));

/** Oldest first, of everyone who has used this phone. */
export const outbox = createStore(all());
addEventListener('storage', () => outbox.set(all()));

export const isAtRisk = (): boolean => unstored.size > 0;

function keep(report: Report): void {
  remember('localStorage', PREFIX + report.id, report);
  if (!recall('localStorage', PREFIX + report.id)) unstored.set(report.id, report);
  outbox.set(all());
}

export function discard({ id }: Report): void {
  remember('localStorage', PREFIX + id, undefined);
  unstored.delete(id);
  outbox.set(all());
}

export function enqueue(content: Content, about: Pick<Report, 'serviceId' | 'subject'>): void {
  // A correction must come after what it corrects, even if the clock has been set back.
  const last = Date.parse(outbox.get().at(-1)?.reportedAt ?? '') || 0;
  const reportedAt = new Date(Math.max(serverTime().getTime(), last + 1)).toISOString();
  keep({
    ...content,
    ...about,
    id: newKey(),
    accountId: schedule.get()?.accountId ?? '',
    reportedAt,
  });
}

/** Returns whether the server has it now. Sending it again does no harm. Throws a `RequestFailure`. */
export async function deliver(report: Report): Promise<boolean> {
  const { id: reportId, reportedAt } = report;
  const { payload } =
    report.kind === 'visit'
      ? await send(REPORT_VISIT, { input: { ...report.input, reportId, reportedAt } }, [])
      : await send(REPORT_DELAY, { input: { ...report.input, reportedAt } }, []);
  const refusals = payload.userErrors;
  // Yesterday's delay is of no use to anyone.
  if (refusals.every(({ reason }) => reason === 'DELAY_NOT_OF_TODAY')) return true;
  if (refusals.every(({ code }) => code !== 'UNAVAILABLE')) keep({ ...report, refusals });
  return false;
}

export const sendAgain = (report: Report): void => keep({ ...report, refusals: undefined });
