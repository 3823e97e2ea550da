import type { Instance } from '../../model/instance.js';
import type { Schedule } from '../../model/schedule.js';

/** By group: its minimum, or what a partial schedule has reached of it. Polishing keeps these. */
export function groupFloors({ groups }: Instance, schedule: Schedule): number[] {
  const served = new Set(schedule.flatMap((day) => day?.lenders ?? []));
  return groups.map(({ lenders, atLeast }) =>
    Math.min(atLeast, lenders.filter((lender) => served.has(lender)).length),
  );
}
