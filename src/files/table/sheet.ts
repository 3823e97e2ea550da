import type { Reason } from '../../reasons.js';

export interface Upload {
  name: string;
  bytes: Uint8Array;
}

/** A CSV file, one sheet of a workbook, or the points of a map file. */
export interface Sheet {
  /** A CSV file has none. */
  name?: string;
  /** Only a CSV file has one. */
  delimiter?: string;
  /** Those that are not empty. */
  rows: SheetRow[];
  doubts?: Doubt[];
}

/** Something in a file that was read, but may not be what its writer meant. */
export interface Doubt extends Reason {
  row?: number;
}

export interface SheetRow {
  /** As a spreadsheet numbers it, from 1. */
  number: number;
  /**
   * Untrimmed, up to the last that is not empty. A workbook's typed cells are spelt as a clean CSV
   * file would: `59.74`, `09:40`, `2026-12-21`, `TRUE`.
   */
  cells: string[];
}

export const MAX_FILE_BYTES = 50_000_000;
export const MAX_UNPACKED_BYTES = 200_000_000;
export const MAX_ROWS = 2_000_000;
export const MAX_CELLS = 10_000_000;

/** Numbers the lines of a grid, and leaves out what is empty. */
export function rowsOf(grid: string[][]): SheetRow[] {
  const rows: SheetRow[] = [];
  grid.forEach((cells, index) => {
    cells.length = cells.findLastIndex((cell) => cell.trim() !== '') + 1;
    if (cells.length > 0) rows.push({ number: index + 1, cells });
  });
  return rows;
}

/** 0 is `A`, 26 is `AA`. */
export function columnLetter(index: number): string {
  const last = String.fromCharCode(65 + (index % 26));
  return index < 26 ? last : columnLetter(Math.floor(index / 26) - 1) + last;
}

export function columnIndex(letters: string): number {
  return (
    [...letters.toUpperCase()].reduce((sum, each) => sum * 26 + each.charCodeAt(0) - 64, 0) - 1
  );
}
