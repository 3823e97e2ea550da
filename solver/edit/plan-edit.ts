/**
 * One change by hand. `day` and `night` count from 1 within the run, and `position` from 1 within
 * the day. A repeating lender is added, moved or removed with all its visits.
 */
export type PlanEdit =
  /** Without a `position`, the visit goes where it costs least. */
  | { kind: 'add' | 'move'; lender: string; run: string; day?: number; position?: number }
  | { kind: 'remove'; lender: string }
  /** `lenders` lists all the day's visits. Linked days take over the order of those they share. */
  | { kind: 'reorder'; run: string; day?: number; lenders: string[] }
  | { kind: 'hotel'; run: string; night?: number; hotel: string };
