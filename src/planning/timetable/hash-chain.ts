// What is hashed, and in which order, is a stored format: every published row depends on it.
import { createHash } from 'node:crypto';
import type {
  Amendment,
  PublishedCycle,
  ServiceRecord,
  VisitReport,
} from '../../db/generated/client.js';

/** A depot's approval, as a cycle keeps it. */
export type KeptSignOff = {
  depotKey: string;
  actorName: string;
  accountId: string | null;
  signedAt: string;
  /** The administrator who published stood in for the depot. */
  byPublishing: boolean;
};

export const signOffsOf = ({ signOffs }: Pick<PublishedCycle, 'signOffs'>): KeptSignOff[] =>
  signOffs as KeptSignOff[];

const hashOf = (values: unknown[]): string =>
  createHash('sha256').update(JSON.stringify(values)).digest('hex');

/** Columns that are newer than the format count only where one is set, so older hashes hold. */
const ifAnySet = (...values: unknown[]): unknown[] =>
  values.some((value) => value !== null) ? values : [];

export function cycleHash(cycle: Omit<PublishedCycle, 'hash'>): string {
  return hashOf([
    'bokbuss-cycle/1',
    cycle.previousHash,
    cycle.id,
    cycle.serviceId,
    cycle.sequence,
    cycle.startsOn,
    cycle.season,
    cycle.timeZone,
    cycle.planId,
    cycle.supersedesId,
    cycle.actorName,
    cycle.accountId,
    cycle.publishedAt,
    // As lists, because jsonb reorders the keys of an object.
    signOffsOf(cycle).map(({ depotKey, actorName, accountId, signedAt, byPublishing }) => [
      depotKey,
      actorName,
      accountId,
      signedAt,
      byPublishing,
    ]),
    cycle.problemDocument,
    cycle.planDocument,
    cycle.patternDocument,
    ...ifAnySet(cycle.continuesId, cycle.acceptedDocument),
  ]);
}

/** @param previousHash That of the amendment before it, or of the cycle for the first. */
export function amendmentHash(amendment: Omit<Amendment, 'hash'>, previousHash: string): string {
  return hashOf([
    'bokbuss-amendment/1',
    previousHash,
    amendment.id,
    amendment.cycleId,
    amendment.sequence,
    amendment.kind,
    amendment.runKey,
    amendment.date,
    amendment.lenderKey,
    amendment.movedToDate,
    amendment.movedToMinute,
    amendment.reason,
    amendment.actorName,
    amendment.accountId,
    amendment.createdAt,
    ...ifAnySet(
      amendment.fromMinute,
      amendment.vehicleKey,
      amendment.vehicleName,
      amendment.notice,
    ),
  ]);
}

/** @param previousHash That of the service's record before it. */
export function recordHash(
  record: Omit<ServiceRecord, 'hash'>,
  previousHash: string | null,
): string {
  return hashOf([
    'bokbuss-record/1',
    previousHash,
    record.id,
    record.serviceId,
    record.sequence,
    record.document,
    record.actorName,
    record.accountId,
    record.createdAt,
  ]);
}

/** @param previousHash That of the service's report before it. */
export function reportHash(report: Omit<VisitReport, 'hash'>, previousHash: string | null): string {
  return hashOf([
    'bokbuss-report/1',
    previousHash,
    report.id,
    report.serviceId,
    report.sequence,
    report.reportId,
    report.cycleId,
    report.runKey,
    report.plannedDate,
    report.lenderKey,
    report.outcome,
    report.visitors,
    report.cause,
    report.reportedAt,
    report.actorName,
    report.accountId,
    report.createdAt,
  ]);
}
