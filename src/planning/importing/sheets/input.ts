import { MINUTES_A_DAY } from '../../../clock.js';
import type { Transaction } from '../../../db/client.js';
import { ENTITIES } from '../../../files/document/entities.js';
import { MAX_WEEKS } from '../../../files/document/every-weeks.js';
import type { FleetOptions } from '../../../files/sheets/first-fleet.js';
import { term } from '../../../words.js';
import type { Actor } from '../../actor.js';
import {
  type Check,
  latitudeCheck,
  listChecks,
  optionalRangeCheck,
  rangeCheck,
  textCheck,
} from '../../checks.js';
import { invalid, notFound, refuseIfAny } from '../../refusal.js';
import { findService, settingErrors } from '../../services.js';
import { importReasons } from '../reasons.js';
import type { SheetRequest } from './request.js';

export interface SheetInput extends SheetRequest {
  /** Absent: a new scenario. */
  scenarioId?: string;
  /** For a new scenario. Absent: a new service. */
  serviceId?: string;
}

const MOST_VEHICLES = 200;
const FOR_A_NEW_SCENARIO = ['serviceId', 'name', 'timeZone', 'locale', 'fleet'] as const;

export function checkInput(input: SheetInput): void {
  const { scenarioId, kind, name, fleet = {} } = input;
  const isNew = scenarioId === undefined;
  refuseIfAny([
    ...FOR_A_NEW_SCENARIO.map(
      (field) =>
        !isNew &&
        input[field] !== undefined &&
        invalid(field, importReasons.ONLY_FOR_NEW(), input[field]),
    ),
    isNew &&
      (kind === 'HOTELS' || kind === 'PLACES') &&
      invalid(
        'scenarioId',
        importReasons.ONLY_INTO_SCENARIO({
          kind: term(
            ENTITIES[kind === 'HOTELS' ? 'hotels' : 'places'].names.map((name) =>
              name.toLowerCase(),
            ),
          ),
        }),
        null,
      ),
    name !== undefined && textCheck('name', name),
    optionalRangeCheck('durationMinutes', input.durationMinutes ?? null, 0, MINUTES_A_DAY),
    ...listChecks(
      'positions',
      input.positions ?? null,
      (one) => latitudeCheck(one.latitude) || rangeCheck('longitude', one.longitude, -180, 180),
    ),
    ...settingErrors(input),
    ...fleetChecks(fleet).map((error) => error && { ...error, field: ['fleet', ...error.field] }),
  ]);
}

function fleetChecks({
  depot,
  vehicles,
  weeks,
  weekdays,
  maxDayMinutes,
  breakMinutes,
}: FleetOptions): Check[] {
  return [
    ...[
      depot?.name !== undefined && textCheck('name', depot.name),
      optionalRangeCheck('latitude', depot?.latitude ?? null, -90, 90),
      optionalRangeCheck('longitude', depot?.longitude ?? null, -180, 180),
    ].map((error) => error && { ...error, field: ['depot', ...error.field] }),
    optionalRangeCheck('vehicles', vehicles ?? null, 1, MOST_VEHICLES),
    optionalRangeCheck('weeks', weeks ?? null, 1, MAX_WEEKS),
    weekdays?.length === 0 && invalid('weekdays', importReasons.NEEDS_A_DAY(), weekdays),
    ...listChecks('weekdays', weekdays ?? null, (day) => rangeCheck('weekdays', day, 1, 7)),
    optionalRangeCheck('maxDayMinutes', maxDayMinutes ?? null, 1, MINUTES_A_DAY),
    optionalRangeCheck('breakMinutes', breakMinutes ?? null, 0, MINUTES_A_DAY),
  ];
}

/** With the time zone and language of the service that it names, if it names one. */
export async function withServiceSettings(
  db: Transaction,
  actor: Actor,
  input: SheetInput,
): Promise<SheetInput> {
  const { serviceId } = input;
  if (serviceId === undefined) return input;
  const service = await findService(db, actor, serviceId, 'plan');
  if (!service) throw notFound('serviceId', 'service', serviceId);
  return {
    ...input,
    timeZone: input.timeZone ?? service.timeZone,
    locale: input.locale ?? service.locale,
  };
}
