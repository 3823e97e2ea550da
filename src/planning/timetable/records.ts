// What a service knows about dates and people. The shapes are a stored format, with dates as text.
import type { ServiceRecord as Row } from '../../db/generated/client.js';

/** Which visits something holds for. With none of these, the whole service's. */
export interface Scope {
  depotKey?: string;
  vehicleKey?: string;
  lenderKeys?: string[];
}

export type PeriodsAre = 'TERMS' | 'HOLIDAYS';

export type CalendarContent = Scope & { from: string; reason?: string; notice?: string } & (
    | { kind: 'CLOSURE' | 'NOTICE'; to: string }
    | {
        kind: 'SCHOOL_TERMS';
        name: string;
        periods: { name?: string; from: string; to: string }[];
        periodsAre: PeriodsAre;
      }
  );

export type RecordContent =
  | CalendarContent
  /** From this date on, the closure, notice or school terms no longer hold. */
  | { kind: 'END'; recordId: string; from: string; reason?: string }
  | {
      kind: 'HIDE';
      lenderKeys: string[];
      /** Where the lenders were made private, if that is what hid them. */
      scenarioId?: string;
      /** They were hidden before there were records, so the audit trail does not name this one. */
      isMigrated?: true;
    }
  | { kind: 'SHOW'; lenderKeys: string[] }
  /** From this instant of this date, the vehicle runs so late. */
  | { kind: 'DELAY'; vehicleKey: string; date: string; reportedAt: string; lateMinutes: number }
  /** They were made public in a scenario that is not published yet, and show when it is. */
  | { kind: 'SHOW_ON_PUBLISHING'; lenderKeys: string[]; scenarioId: string };

export interface ServiceRecord extends Row {
  content: RecordContent;
}

export const withContent = (row: Row): ServiceRecord => ({
  ...row,
  content: JSON.parse(row.document) as RecordContent,
});
