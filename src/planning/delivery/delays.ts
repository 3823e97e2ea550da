import { todayIn, dayIn, showDay } from '../../dates.js';
import type { Database } from '../../db/client.js';
import { LIMITS } from '../../limits.js';
import type { Actor } from '../actor.js';
import { textCheck, rangeCheck } from '../checks.js';
import { refuseIfAny, forbidden, refusal } from '../refusal.js';
import { addRecords } from '../timetable/add-records.js';
import { runsDuring } from '../timetable/calendar.js';
import { visitsOf, goesAhead } from '../timetable/dated.js';
import { delaysOn, type Delay } from '../timetable/delays.js';
import { beginPublishing } from '../timetable/read-archive.js';
import { deliveryReasons } from './reasons.js';
import { requireReporter, drives, timeOfReport, requireMayReport } from './reporter.js';

export interface DelayInput {
  serviceId: string;
  vehicleKey: string;
  /** 0: on time again. */
  lateMinutes: number;
  /** Absent: now. */
  reportedAt?: Date | null;
}

/** Tells the public that a vehicle is late for the rest of today. The latest report counts. */
export async function reportDelay(db: Database, actor: Actor, input: DelayInput): Promise<Delay> {
  const { serviceId, vehicleKey, lateMinutes } = input;
  const rights = await requireReporter(db, actor, serviceId);
  refuseIfAny([
    textCheck('vehicleKey', vehicleKey),
    rangeCheck('lateMinutes', lateMinutes, 0, LIMITS.lateMinutes),
  ]);
  const { vehicleKeys } = rights;
  if (vehicleKeys && !drives(rights, vehicleKey)) {
    throw forbidden('vehicleKey', deliveryReasons.NOT_YOUR_VEHICLE({ vehicleKeys }));
  }

  return db.$transaction(async (transaction) => {
    const archive = await beginPublishing(transaction, serviceId);
    const { timeZone } = archive.service;
    const [reportedAt, today] = [timeOfReport(input.reportedAt, new Date()), todayIn(timeZone)];
    if (dayIn(reportedAt, timeZone) !== today) {
      throw refusal('INVALID', 'reportedAt', deliveryReasons.DELAY_NOT_OF_TODAY());
    }
    const visits = runsDuring(archive, { from: today, to: today })
      .flatMap(visitsOf)
      .filter(
        (visit) => visit.date === today && visit.vehicle.key === vehicleKey && goesAhead(visit),
      );
    if (visits.length === 0) {
      throw refusal(
        'INVALID',
        'vehicleKey',
        deliveryReasons.NOT_DRIVEN_TODAY({ vehicle: vehicleKey }),
      );
    }
    for (const visit of visits) requireMayReport(rights, visit, 'vehicleKey');

    const said = delaysOn(visits[0].validity.delays, vehicleKey, today).findLast(
      (one) => one.reportedAt <= reportedAt,
    );
    if (said?.lateMinutes === lateMinutes) return said;
    const when = { date: showDay(today), reportedAt: reportedAt.toISOString() };
    await addRecords(transaction, actor, archive, [
      {
        action: 'delayReport',
        key: vehicleKey,
        content: { kind: 'DELAY', vehicleKey, ...when, lateMinutes },
      },
    ]);
    return { reportedAt, lateMinutes };
  });
}
