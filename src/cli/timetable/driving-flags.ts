import { readDecimal } from '../../files/table/cells.js';
import {
  DRIVING_FIGURES,
  type DrivingFigure,
  type GivenDriving,
} from '../../travel/osm/driving.js';
import { UsageError } from '../common/command.js';
import { cellFlag } from '../common/flags.js';
import type { BUS_FLAGS } from './flags.js';

type Flag = keyof typeof BUS_FLAGS;

const FIGURES: Record<Flag, DrivingFigure> = {
  height: 'busHeight',
  width: 'busWidth',
  length: 'busLength',
  weight: 'busWeight',
  'speed-factor': 'speedFactor',
};

/** What the flags say of the bus and its speed. */
export function drivingFlags(flags: Partial<Record<Flag, string>>): GivenDriving {
  const figures = Object.entries(FIGURES).map(([flag, figure]) => {
    const { least, most } = DRIVING_FIGURES[figure];
    const value = cellFlag(`--${flag}`, flags[flag as Flag], readDecimal);
    if (value === undefined || (value >= least && value <= most)) return [figure, value];
    throw new UsageError(`--${flag} must be from ${least} to ${most}, not ${value}.`);
  });
  return Object.fromEntries(figures) as GivenDriving;
}
