import type { Plan } from '../../../solver/index.js';
import { grouped } from '../../lists.js';

/** What one version of a plan did to the one before. */
export interface VersionChange {
  /** The keys of lenders. */
  added: string[];
  removed: string[];
  moved: string[];
  /** Those that kept their days, and got other times. */
  retimed: string[];
}

function visitsOf(plan: Plan | undefined): Map<string, { days: string; starts: string }> {
  const visits = (plan?.runs ?? []).flatMap(({ run, days }) =>
    days.flatMap(({ stops }, day) =>
      stops.map(({ lender, start }) => ({ lender, start, day: `${day} ${run}` })),
    ),
  );
  const entries = [...grouped(visits, ({ lender }) => lender)].map(([lender, own]) => {
    const [days, starts] = (['day', 'start'] as const).map((part) =>
      JSON.stringify(own.map((visit) => visit[part]).sort()),
    );
    return [lender, { days, starts }] as const;
  });
  return new Map(entries);
}

export function versionChange(before: Plan | undefined, after: Plan): VersionChange {
  const [was, is] = [visitsOf(before), visitsOf(after)];
  const kept = [...is.keys()].filter((key) => was.has(key));
  const differs = (key: string, part: 'days' | 'starts'): boolean =>
    was.get(key)?.[part] !== is.get(key)?.[part];
  return {
    added: [...is.keys()].filter((key) => !was.has(key)),
    removed: [...was.keys()].filter((key) => !is.has(key)),
    moved: kept.filter((key) => differs(key, 'days')),
    retimed: kept.filter((key) => !differs(key, 'days') && differs(key, 'starts')),
  };
}
