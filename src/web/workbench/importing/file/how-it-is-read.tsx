import type { ReactNode } from 'react';
import { Columns, type FoundTable } from './columns';
import { Faults, type Fault } from './faults';
import { PlaceStops } from './place-stops';
import { Questions } from './questions';
import type { ReadingProps } from './reading';

interface HowItIsReadProps extends ReadingProps {
  faults: Fault[];
  /** Absent if the file is not one table. */
  table?: FoundTable;
  sheets: string[];
  /** Whose map helps to place stops. Absent for a service that is still to be made. */
  serviceId?: string;
}

/** A file's faults, if it has any, with all that the planner can say about how to read it. */
export function HowItIsRead({ table, sheets, serviceId, ...props }: HowItIsReadProps): ReactNode {
  return (
    <>
      <Faults faults={props.faults}>
        <Questions columns={table?.columns} {...props} />
        <PlaceStops serviceId={serviceId} {...props} />
      </Faults>
      {table && table.columns.length > 0 && <Columns table={table} sheets={sheets} {...props} />}
    </>
  );
}
