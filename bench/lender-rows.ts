import type { OutCell } from '../src/files/formats/write.js';

/** Lenders spread evenly over some 100 km each way, by two irrational steps. */
export function lenderRows(rows: number, positions: number, minutes: number): OutCell[][] {
  const header = [
    'Name',
    'Latitude',
    'Longitude',
    'Duration',
    'Frequency',
    'Windows',
    'Public',
    'Phone',
  ];
  const lenders = Array.from({ length: rows }, (_, index) => [
    `Stop ${index + 1}`,
    Number((59.5 + (((index % positions) * Math.SQRT2) % 1)).toFixed(6)),
    Number((8.5 + (((index % positions) * Math.PI) % 2)).toFixed(6)),
    minutes + 5 * (index % 4),
    index % 3 === 0 ? 'fortnightly' : 'every 4 weeks',
    index % 5 === 0 ? '09:00–14:00' : '',
    index % 2 === 0 ? 'yes' : 'no',
    index % 2 === 0 ? '' : String(32_000_000 + index),
  ]);
  return [header, ...lenders];
}
