import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import type { Plan, PolishReport, Problem } from '../solver/index.js';

/** What one solve, alone in its process, reports on standard output. */
export interface Measurement {
  /** Has a `status`. */
  plan: Plan;
  seconds: number;
  iterations: number;
  /** From the start of the process, so reading the problem counts. */
  firstValidSeconds: number | null;
  peakMegabytes: number;
  polishing: PolishReport[];
  warnings: string[];
}

/** A solver under test: it solves a problem file with a seed. */
export interface Contender {
  name: string;
  canSolve: (problem: Problem) => boolean;
  measure: (problemPath: string, seed: number) => Promise<Measurement>;
}

export async function jsonOutputOf<Output>(program: string, args: string[]): Promise<Output> {
  const { stdout } = await promisify(execFile)(program, args, { maxBuffer: Infinity });
  return JSON.parse(stdout) as Output;
}
