import type { Destination } from './destination';

/** Under /scenarios/ID: the work on its plans. */
export const PLANNING: Destination[] = [];

/** Under /scenarios/ID: what its plans are made from. */
export const DATA: Destination[] = [];

/** Under /services/ID. */
export const SERVICE_WIDE: Destination[] = [];
