import { createContext, use } from 'react';
import type { Board, Day } from '../model/board';
import type { Selection } from '../model/selection';
import type { Editing } from './use-editing';
import type { Moving } from './use-moving';
import type { Pins } from './use-pins';

/** What the calendar, the map and the panel beside them share. */
export interface PlanView {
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

export const PlanViewContext = createContext<PlanView | null>(null);

export const usePlanView = (): PlanView => use(PlanViewContext) as PlanView;
