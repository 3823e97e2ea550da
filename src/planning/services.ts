import { isId, type Database, type Transaction } from '../db/client.js';
import type { Service } from '../db/generated/client.js';
import { servicesWhere, type Actor, type Right } from './actor.js';
import { record } from './audit.js';
import { generalReasons } from './reasons.js';
import { invalid, type UserError } from './refusal.js';
import { requireUnlimitedToken } from './rights.js';

export const DEFAULT_TIME_ZONE = 'Europe/Oslo';

export interface ServiceSettings {
  timeZone?: string | null;
  locale?: string | null;
}

export function listServices(db: Database, actor: Actor): Promise<Service[]> {
  return db.service.findMany({ where: servicesWhere(actor, 'read'), orderBy: { id: 'asc' } });
}

export async function findService(
  db: Transaction,
  actor: Actor,
  id: string,
  right: Right = 'read',
): Promise<Service | null> {
  return isId(id) ? db.service.findFirst({ where: { id, ...servicesWhere(actor, right) } }) : null;
}

export function settingErrors({ timeZone, locale }: ServiceSettings): UserError[] {
  const errors: UserError[] = [];
  if (typeof timeZone === 'string' && !intlAccepts(undefined, timeZone)) {
    errors.push(invalid('timeZone', generalReasons.NOT_A_TIME_ZONE(), timeZone));
  }
  if (typeof locale === 'string' && !intlAccepts(locale, undefined)) {
    errors.push(invalid('locale', generalReasons.NOT_A_LANGUAGE_TAG(), locale));
  }
  return errors;
}

/** The actor becomes its administrator. The settings have passed `settingErrors`. */
export async function createService(
  transaction: Transaction,
  actor: Actor,
  { name, timeZone, locale }: ServiceSettings & { name: string },
): Promise<Service> {
  requireUnlimitedToken(actor);
  const after = { name, timeZone: timeZone ?? DEFAULT_TIME_ZONE, locale: locale ?? 'nb-NO' };
  const service = await transaction.service.create({ data: after });
  const serviceId = service.id;
  if (actor.accountId !== null) {
    const data = { serviceId, accountId: actor.accountId, role: 'ADMINISTRATOR' as const };
    await transaction.member.create({ data });
  }
  await record(transaction, actor, {
    action: 'serviceCreate',
    entityType: 'Service',
    entityId: serviceId,
    serviceId,
    after,
  });
  return service;
}

function intlAccepts(locale: string | undefined, timeZone: string | undefined): boolean {
  try {
    new Intl.DateTimeFormat(locale, { timeZone });
    return locale === undefined || Intl.DateTimeFormat.supportedLocalesOf(locale).length > 0;
  } catch {
    return false;
  }
}
