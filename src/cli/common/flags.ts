// The flags that several imports share.
import type { DepotOption } from '../../files/open-timetable/reading/options.js';
import { CellError, type CellReader } from '../../files/table/cells.js';
import { UsageError } from './command.js';

/** Reads a flag as a cell would be read. */
export function cellFlag<Value>(
  flag: string,
  text: string | undefined,
  read: CellReader<Value>,
): Value | undefined {
  try {
    return text === undefined ? undefined : read(text);
  } catch (error) {
    throw error instanceof CellError ? new UsageError(`${flag}: ${error.message}`) : error;
  }
}

/** `LAT,LON[,NAME[,VEHICLE...]]` */
export function depotFlag(text: string, unnamed = 'Depot'): Required<DepotOption> {
  const [latitude, longitude, name, ...vehicles] = text.split(',').map((part) => part.trim());
  const isAngle = (part = ''): boolean => /^-?\d+(\.\d+)?$/.test(part);
  // A number for a name betrays decimal commas.
  if (!isAngle(latitude) || !isAngle(longitude) || isAngle(name)) {
    throw new UsageError(`--depot takes LAT,LON such as 59.744,10.204,Drammen, not "${text}".`);
  }
  return {
    name: name || unnamed,
    latitude: Number(latitude),
    longitude: Number(longitude),
    vehicles,
  };
}
