import { createContext, use } from 'react';
import type { Board, Day } from './board';
import type { Editing } from './editing/use-editing';
import type { Moving } from './editing/use-moving';
import type { Pins } from './editing/use-pins';

/** What the planner has picked. A visit is a lender on a day. */
export interface Selection {
  lenderKey?: string;
  dayId?: string;
}

/** What the calendar, the map and the panel beside them share. */
export interface Desk {
  board: Board;
  /** Those of the depot that is shown, or all. */
  days: Day[];
  selection: Selection;
  select: (selection: Selection) => void;
  pins: Pins;
  /** Absent where the plan is only shown. */
  editing?: Editing;
  moving: Moving;
}

export const DeskContext = createContext<Desk | null>(null);

export const useDesk = (): Desk => use(DeskContext) as Desk;
