import { dayOfColumn, showDay } from '../../dates.js';
import type { Database, Transaction } from '../../db/client.js';
import type { Service } from '../../db/generated/client.js';
import { administer } from '../accounts/administer.js';
import type { Actor } from '../actor.js';
import { record } from '../audit.js';
import { textCheck } from '../checks.js';
import { refuseIfAny, refuseIfUsed, requireVersion } from '../refusal.js';
import { createService, settingErrors, type ServiceSettings } from '../services.js';
import { regionCheck } from '../timetable/holidays.js';

interface ServiceVersion {
  serviceId: string;
  expectedVersion: number;
}

export async function addService(
  db: Database,
  actor: Actor,
  input: ServiceSettings & { name: string },
): Promise<Service> {
  refuseIfAny([textCheck('name', input.name), ...settingErrors(input)]);
  return db.$transaction((transaction) => createService(transaction, actor, input));
}

export async function updateService(
  db: Database,
  actor: Actor,
  input: ServiceVersion & ServiceSettings & { name?: string | null; holidayRegion?: string | null },
): Promise<Service> {
  const region = input.holidayRegion?.toUpperCase();
  const regionFault = region !== undefined && (await regionCheck('holidayRegion', region));
  return change(db, actor, 'serviceUpdate', input, (_, before) => {
    refuseIfAny([
      input.name !== undefined && textCheck('name', input.name),
      ...settingErrors(input),
      regionFault,
    ]);
    return {
      name: input.name ?? before.name,
      timeZone: input.timeZone ?? before.timeZone,
      locale: input.locale ?? before.locale,
      holidayRegion: input.holidayRegion === null ? null : (region ?? before.holidayRegion),
    };
  });
}

/** One that has ever published stays, for its auditors. */
export function deleteService(db: Database, actor: Actor, input: ServiceVersion): Promise<Service> {
  return change(db, actor, 'serviceDelete', input, async (transaction, { id: serviceId, name }) => {
    const scenarios = await transaction.scenario.findMany({ where: { serviceId } });
    const cycles = await transaction.publishedCycle.findMany({
      where: { serviceId },
      select: { startsOn: true },
    });
    refuseIfUsed('serviceId', `service ${JSON.stringify(name)}`, [
      ...scenarios.map((scenario) => ({ kind: 'scenario' as const, name: scenario.name })),
      ...cycles.map(({ startsOn }) => ({
        kind: 'cycle' as const,
        name: showDay(dayOfColumn(startsOn)),
      })),
    ]);
    await transaction.invitation.deleteMany({ where: { serviceId } });
    return { deletedAt: new Date() };
  });
}

function change(
  db: Database,
  actor: Actor,
  action: string,
  { serviceId, expectedVersion }: ServiceVersion,
  columnsFor: (
    transaction: Transaction,
    before: Service,
  ) => Partial<Service> | Promise<Partial<Service>>,
): Promise<Service> {
  return db.$transaction(async (transaction) => {
    const before = await administer(transaction, actor, serviceId);
    requireVersion(before, expectedVersion);
    const data = { ...(await columnsFor(transaction, before)), version: { increment: 1 } };
    const after = await transaction.service.update({ where: { id: serviceId }, data });
    const states = { before, after: after.deletedAt ? undefined : after };
    await record(transaction, actor, {
      action,
      entityType: 'Service',
      entityId: serviceId,
      serviceId,
      ...states,
    });
    return after;
  });
}
