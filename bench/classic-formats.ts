import { type Lender, parseProblem, type Problem, type Run } from '../solver/index.js';

/** TOPTW travel is rounded down to two decimals, so a period is a hundredth of its unit. */
const TOPTW_SCALE = 100;

/** A TSPTW file opens with its size alone on a line; a TOPTW file with four numbers. */
export function isTsptw(text: string): boolean {
  return numberRows(text).at(0)?.length === 1;
}

/** Team orienteering with time windows: every lender and every run is optional. */
export function readToptw(name: string, text: string, runCount: number): Problem {
  const rows = numberRows(text).slice(2);
  if (rows.length === 0 || rows.some((row) => row.length < 7)) {
    throw new Error('after two lines, each must be "id x y service prize … open close".');
  }
  const periods = (time: number): number => Math.round(time * TOPTW_SCALE);
  const nodes = rows.map(([, x, y, service, prize, ...rest]) => {
    const [open, close] = rest.slice(-2).map(periods);
    return { x, y, open, close, lender: { duration: periods(service), optional: true, prize } };
  });
  // The nudge keeps an exact distance such as 0.29 from rounding down to 28.
  const travel = nodes.map((from) =>
    nodes.map((to) => Math.floor(Math.hypot(to.x - from.x, to.y - from.y) * TOPTW_SCALE + 1e-7)),
  );
  const runs = Array.from({ length: runCount }, (_, index) => ({
    ...runOn(index),
    optional: true,
  }));
  return problemOf(name, nodes, travel, runs);
}

/** The travelling salesman with time windows: one run serves everyone. Travel includes service. */
export function readTsptw(name: string, text: string): Problem {
  const [size, ...numbers] = numberRows(text).flat();
  if (!(size > 0) || numbers.length !== size * (size + 2)) {
    throw new Error(`expected a ${size} × ${size} matrix and ${size} windows.`);
  }
  const indexes = Array.from({ length: size }, (_, index) => index);
  const travel = indexes.map((from) =>
    indexes.map((to) => (from === to ? 0 : numbers[from * size + to])),
  );
  const nodes = indexes.map((index) => {
    const [open, close] = numbers.slice(size * size + 2 * index);
    return { open, close, lender: { duration: 0 } };
  });
  return problemOf(name, nodes, travel, [runOn(0)]);
}

interface Node {
  open: number;
  close: number;
  lender: Pick<Lender, 'duration' | 'optional' | 'prize'>;
}

function problemOf(name: string, nodes: Node[], travel: number[][], runs: Run[]): Problem {
  const [depot, ...others] = nodes;
  if (depot.open !== 0) throw new Error(`the depot must open at 0, not ${depot.open}.`);
  return parseProblem({
    format: 'bokbuss-problem/1',
    name,
    weeks: Math.ceil(runs.length / 7),
    dayLength: depot.close,
    places: nodes.map((_, index) => ({ id: `${index}` })),
    travel,
    depots: [{ id: 'depot', place: '0' }],
    vehicles: [{ id: 'vehicle', depot: 'depot' }],
    runs,
    lenders: others.map(({ open, close, lender }, index) => {
      const id = `${index + 1}`;
      return { id, place: id, windows: [[open, close]], ...lender };
    }),
  });
}

function runOn(day: number): Run {
  const week = 1 + Math.floor(day / 7);
  return { id: `run-${day + 1}`, vehicle: 'vehicle', week, weekday: 1 + (day % 7) };
}

function numberRows(text: string): number[][] {
  const lines = text.split('\n').filter((line) => line.trim() !== '');
  return lines.map((line) => line.trim().split(/\s+/).map(Number));
}
