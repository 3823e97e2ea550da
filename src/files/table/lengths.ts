import { MAX_DRIVE_METRES } from '../../travel/travel.js';
import { CellError, type CellReader, groupedOrDecimal, readNumber } from './cells.js';
import { tableReasons } from './reasons.js';

const METRES_IN: Record<string, number> = { m: 1, km: 1000, mi: 1609.344 };

/** Reads whole metres from a number of some unit, or from one that names its own, as `4,2 km` does. */
export const metresReader =
  (metresInUnit: number): CellReader<number> =>
  (text, column) => {
    const [, number = text, unit] = /^(.*?)\s*(km|mi|m)(?:les?)?$/i.exec(text) ?? [];
    const scale = unit ? METRES_IN[unit.toLowerCase()] : metresInUnit;
    // Metres often run into thousands, and never have three decimals.
    if (scale === 1 && /^[1-9]\d{0,2}[.,]\d{3}$/.test(number)) throw groupedOrDecimal(number);
    const metres = Math.round(scale * readNumber(number, column));
    if (metres >= 0 && metres <= MAX_DRIVE_METRES) return metres;
    throw new CellError(tableReasons.DISTANCE_OUT_OF_RANGE({ text }));
  };
