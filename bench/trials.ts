import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { printError } from '../src/cli/common/terminal.js';
import type { Case } from './cases.js';
import type { Contender } from './measurement.js';
import { planText } from './report.js';
import type { Outcome, Trial } from './verdict.js';

export interface BoundSearch {
  cases: Case[];
  contenders: Contender[];
  seeds: number;
  /** Solves that run side by side. */
  jobs: number;
}

/** Contenders take turns on each seed, so that a busy spell on the machine falls on all alike. */
export async function runTrials(
  search: BoundSearch,
): Promise<{ outcomes: Outcome[]; crashes: string[] }> {
  const folder = await mkdtemp(join(tmpdir(), 'bokbuss-bench-'));
  const crashes: string[] = [];
  const outcomes: Outcome[] = [];
  const tasks: (() => Promise<void>)[] = [];
  try {
    for (const [index, benchCase] of search.cases.entries()) {
      const path = join(folder, `${index}.json`);
      await writeFile(path, JSON.stringify(benchCase.problem));
      const able = search.contenders.filter((each) => each.canSolve(benchCase.problem));
      const trials = new Map(able.map(({ name }): [string, Trial[]] => [name, []]));
      outcomes.push({ ...benchCase, trials });
      for (let seed = 1; seed <= search.seeds; seed++) {
        for (const { name, measure } of able) {
          const title = `${benchCase.name}, ${name}, seed ${seed}`;
          tasks.push(async () => {
            try {
              const trial = { ...(await measure(path, seed)), seed };
              trials.get(name)?.push(trial);
              printError([`${title}: ${planText(trial.plan)}`, ...trial.warnings]);
            } catch (error) {
              crashes.push(`${title}: ${(error as Error).message}`);
            }
          });
        }
      }
    }
    const queue = tasks.values();
    const work = async (): Promise<void> => {
      for (const task of queue) await task();
    };
    await Promise.all(Array.from({ length: search.jobs }, work));
  } finally {
    await rm(folder, { recursive: true });
  }
  return { outcomes, crashes };
}
