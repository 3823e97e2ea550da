import { existsSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { join, parse } from 'node:path';
import { Lookup } from '../solver/files/lookup.js';
import { parsePlan, parseProblem, type Problem } from '../solver/index.js';
import { CommandError } from '../src/cli/common/command.js';
import { fileFailure } from '../src/cli/io/file-failure.js';
import { readJsonFile, readTextFile } from '../src/cli/io/input-file.js';
import { isTsptw, readToptw, readTsptw } from './classic-formats.js';

/** A problem to run, with the best result that anyone is known to have reached. */
export interface Case {
  name: string;
  problem: Problem;
  best?: Score;
}

/** Published TOPTW results give no elapsed time. */
export interface Score {
  prize: number;
  elapsed?: number;
  cost?: number;
}

/** The second goal: cost where there is one, and else elapsed time. */
export function costOf(score: Score & { elapsed: number }): number;
export function costOf(score: Score): number | undefined;
export function costOf({ cost, elapsed }: Score): number | undefined {
  return cost ?? elapsed;
}

export interface Selection {
  /** File names without their ending. Absent: every problem in the folder. */
  only?: string[];
  /** Each TOPTW file is one case for each of these numbers of runs. */
  runCounts: number[];
}

export async function readCases(folder: string, { only, runCounts }: Selection): Promise<Case[]> {
  const files = await readdir(folder).catch((error: unknown) => {
    throw fileFailure('read', folder, error);
  });
  files.sort(new Intl.Collator('en', { numeric: true }).compare);
  const bestKnown = await readBestKnown(folder, files);
  const cases: Case[] = [];
  const unmatched = new Set(only);
  for (const file of files) {
    const { name: stem } = parse(file);
    if (only && !only.includes(stem)) continue;
    for (const [name, problem] of await problemsIn(join(folder, file), runCounts)) {
      cases.push({
        name,
        problem,
        best: bestKnown.get(name) ?? (await readBestPlan(folder, file, problem)),
      });
      unmatched.delete(stem);
    }
  }
  if (unmatched.size > 0 || cases.length === 0) {
    throw new CommandError(`${folder} holds no problem ${[...unmatched].join(', ') || 'at all'}.`);
  }
  return cases;
}

async function problemsIn(path: string, runCounts: number[]): Promise<[string, Problem][]> {
  const { name, ext } = parse(path);
  if (ext === '.json') {
    const problem = await readJsonFile(path, (json) => (isPlan(json) ? null : parseProblem(json)));
    return problem ? [[name, problem]] : [];
  }
  if (ext !== '.txt') return [];
  const text = await readTextFile(path);
  try {
    if (isTsptw(text)) return [[name, readTsptw(name, text)]];
    return runCounts.map((runs) => [toptwName(name, runs), readToptw(name, text, runs)]);
  } catch (error) {
    throw new CommandError(`${path} is neither TOPTW nor TSPTW: ${(error as Error).message}`);
  }
}

/** The totals of the plan of the same name in the folder `best`, if there is one. */
async function readBestPlan(
  folder: string,
  file: string,
  problem: Problem,
): Promise<Score | undefined> {
  const path = join(folder, 'best', file);
  if (!existsSync(path)) return undefined;
  const { prize, elapsed, runs } = await readJsonFile(path, parsePlan);
  return { prize, elapsed, cost: new Lookup(problem).costAndDistanceOf(runs).cost };
}

function isPlan(json: unknown): boolean {
  return (json as { format?: unknown } | null)?.format === 'bokbuss-plan/1';
}

function toptwName(file: string, runs: number | string): string {
  return `${file}/${runs}`;
}

/** The first column names the problem; the others are found by how their headings end. */
async function readBestKnown(folder: string, files: string[]): Promise<Map<string, Score>> {
  const scores = new Map<string, Score>();
  for (const file of files.filter((name) => ['best-known.csv', 'optimal.csv'].includes(name))) {
    const path = join(folder, file);
    const lines = (await readTextFile(path)).split('\n').filter((line) => line.trim() !== '');
    const [headings, ...rows] = lines.map((line) => line.split(',').map((cell) => cell.trim()));
    for (const row of rows) {
      const [runs, prize, elapsed] = ['runs', 'prize', 'elapsed'].map((ending) => {
        const cell = row[headings.findIndex((heading) => heading.endsWith(ending))];
        return cell ? Number(cell) : undefined;
      });
      if ([runs, prize, elapsed].some(Number.isNaN) || (prize ?? elapsed) === undefined) {
        throw new CommandError(`${path} has no number for prize or elapsed in "${row.join()}".`);
      }
      scores.set(runs ? toptwName(row[0], runs) : row[0], { prize: prize ?? 0, elapsed });
    }
  }
  return scores;
}
