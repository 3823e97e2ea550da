import type { Plan } from '../solver/index.js';
import { costOf, type Score } from './cases.js';
import { isValid, type Outcome, type Trial } from './verdict.js';

const NOTHING = '–';

/** One contender's seeds on one case. */
interface Row {
  outcome: Outcome;
  contender: string;
  trials: Trial[];
  median: Plan;
  worst: Plan;
}

const COLUMNS: Record<string, (row: Row) => string | undefined> = {
  Problem: ({ outcome }) => outcome.name,
  Solver: ({ contender }) => contender,
  'Best known': ({ outcome: { best } }) => best && scoreText(best),
  Median: ({ median }) => planText(median),
  Worst: ({ worst }) => planText(worst),
  'Prize gap': (row) => percent(prizeGap(row)),
  'Cost gap': (row) => percent(costGap(row)),
  'Proved gap': ({ median }) => provedGap(median),
  'First valid': ({ trials }) => {
    const seconds = medianOf(trials.map((trial) => trial.firstValidSeconds ?? Infinity));
    return seconds < Infinity ? `${seconds.toFixed(2)} s` : undefined;
  },
  'Iterations/s': ({ trials }) =>
    medianOf(trials.map(({ iterations, seconds }) => iterations / seconds)).toFixed(0),
  'Peak memory': ({ trials }) =>
    `${Math.max(...trials.map((trial) => trial.peakMegabytes)).toFixed(0)} MB`,
  'MILP gains': ({ trials }) => milpGains(trials),
};

/** A Markdown table with a row for each case and contender, then the means. */
export function report(outcomes: Outcome[]): string[] {
  const rows = outcomes.flatMap((outcome) =>
    [...outcome.trials]
      .filter(([, trials]) => trials.length > 0)
      .map(([contender, trials]): Row => {
        const plans = trials.map(({ plan }) => plan).sort(betterFirst);
        return {
          outcome,
          contender,
          trials,
          median: middleOf(plans),
          worst: plans[plans.length - 1],
        };
      }),
  );
  if (rows.length === 0) return [];
  const table = [
    Object.keys(COLUMNS),
    Object.keys(COLUMNS).map(() => '---'),
    ...rows.map((row) => Object.values(COLUMNS).map((cell) => cell(row) ?? NOTHING)),
  ];
  const [ours, ...peers] = [...new Set(rows.map((row) => row.contender))].map((contender) =>
    rows.filter((row) => row.contender === contender),
  );
  return [
    ...table.map((cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`),
    '',
    'Plans are prize / cost, which is elapsed time where a problem has no costs.',
    'Gaps are those of the median plan, the cost gap at equal prize.',
    'MILP gains are the mean prize gained / periods saved. Memory is the most of any seed.',
    '',
    ...[ours, ...peers].map(summary),
    ...peers.map((peer) => comparison(ours, peer)),
  ];
}

function summary(rows: Row[]): string {
  const trials = rows.flatMap((row) => row.trials);
  const parts = [`${trials.filter(({ plan }) => isValid(plan)).length} of ${trials.length} valid`];
  for (const [name, gapOf] of Object.entries({ prize: prizeGap, cost: costGap })) {
    const gaps = rows.flatMap((row) => gapOf(row) ?? []);
    if (gaps.length > 0) parts.push(`mean ${name} gap ${percent(mean(gaps))} over ${gaps.length}`);
  }
  const scored = rows.flatMap(({ median, outcome: { best } }) => (best ? { median, best } : []));
  const reached = scored.filter(
    ({ median, best }) =>
      isValid(median) &&
      (median.prize - best.prize || (costOf(best) ?? Infinity) - costOf(median)) >= 0,
  );
  if (scored.length > 0) parts.push(`best known reached on ${reached.length} of ${scored.length}`);
  return `- ${rows[0].contender}: ${parts.join('; ')}.`;
}

function comparison(ours: Row[], peer: Row[]): string {
  const pairs = peer.flatMap(({ outcome, median }) =>
    ours.filter((row) => row.outcome === outcome).map((row) => [row.median, median]),
  );
  const orders = pairs.map(([own, other]) => Math.sign(betterFirst(own, other)));
  const [wins, ties, losses] = [-1, 0, 1].map((sign) => orders.filter((o) => o === sign).length);
  const parts = [`better on ${wins}, equal on ${ties}, worse on ${losses}`];
  const solved = pairs.filter((pair) => pair.every(isValid));
  const comparable = { prize: solved, cost: solved.filter(([a, b]) => a.prize === b.prize) };
  for (const goal of ['prize', 'cost'] as const) {
    const valueOf = (plan: Plan): number => (goal === 'prize' ? plan.prize : costOf(plan));
    const ratios = comparable[goal]
      .filter(([, other]) => valueOf(other) > 0)
      .map(([own, other]) => valueOf(own) / valueOf(other));
    if (ratios.length === 0) continue;
    const geometricMean = Math.exp(mean(ratios.map(Math.log))).toFixed(4);
    const range = `${Math.min(...ratios).toFixed(4)} to ${Math.max(...ratios).toFixed(4)}`;
    parts.push(`${goal} ratio ${geometricMean} (geometric mean of ${ratios.length}, ${range})`);
  }
  return `- ${ours[0].contender} against ${peer[0].contender}: ${parts.join('; ')}.`;
}

function betterFirst(a: Plan, b: Plan): number {
  if (!isValid(a) || !isValid(b)) return Number(isValid(b)) - Number(isValid(a));
  return b.prize - a.prize || costOf(a) - costOf(b);
}

/** Without a valid plan no prize is collected, so that a failure cannot improve the mean. */
function prizeGap({ median, outcome: { best } }: Row): number | undefined {
  return best?.prize ? 1 - (isValid(median) ? median.prize : 0) / best.prize : undefined;
}

function costGap({ median, outcome: { best } }: Row): number | undefined {
  const known = best && costOf(best);
  if (!known || !isValid(median) || median.prize !== best.prize) return undefined;
  return costOf(median) / known - 1;
}

function provedGap(plan: Plan): string | undefined {
  if (plan.status === 'optimal') return 'optimal';
  if (!plan.bound || !isValid(plan)) return undefined;
  const cost = percent(1 - (costOf(plan) ? costOf(plan.bound) / costOf(plan) : 1));
  return `${plan.bound.prize - plan.prize} / ${cost}`;
}

function milpGains(trials: Trial[]): string | undefined {
  const reports = trials.flatMap((trial) => trial.polishing);
  const gains = [...new Set(reports.map(({ step }) => step))].map((step) => {
    const own = reports.filter((each) => each.step === step);
    const [prize, elapsed] = (['prizeGained', 'elapsedSaved'] as const).map((gain) =>
      (own.reduce((sum, each) => sum + each[gain], 0) / trials.length).toFixed(1),
    );
    return `${step} ${prize} / ${elapsed}`;
  });
  return gains.join(', ') || undefined;
}

export function planText(plan: Plan): string | undefined {
  return isValid(plan) ? scoreText(plan) : plan.status;
}

function scoreText(score: Score): string {
  return `${score.prize} / ${costOf(score) ?? NOTHING}`;
}

function percent(share: number | undefined): string | undefined {
  return share === undefined ? undefined : `${(100 * share).toFixed(2)}%`;
}

function mean(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

function medianOf(values: number[]): number {
  return middleOf(values.toSorted((a, b) => a - b));
}

/** Of an even number, the later of the middle two: for plans, the worse. */
function middleOf<Item>(sorted: Item[]): Item {
  return sorted[Math.floor(sorted.length / 2)];
}
