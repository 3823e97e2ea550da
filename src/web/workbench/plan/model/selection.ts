import { createStore } from '../../../store';

/** What the planner has picked. A visit is a lender on a day. */
export interface Selection {
  lenderKey?: string;
  dayId?: string;
}

/** What the pointer is over, in the calendar or on the map. Both light it up. */
export const pointed = createStore<Selection>({});

export function pointAt(next: Selection): void {
  const { lenderKey, dayId } = pointed.get();
  if (next.lenderKey !== lenderKey || next.dayId !== dayId) pointed.set(next);
}
