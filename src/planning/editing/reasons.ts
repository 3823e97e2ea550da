import { defineReasons } from '../../reasons.js';

export const editingReasons = defineReasons({
  DOES_NOT_FIT: ({ kind, name }: { kind: string; name: string }) =>
    `does not fit ${kind === 'lender' ? 'the visits to lender' : kind} ${JSON.stringify(name)}`,
  FALLBACK_NOT_RARER: ({ everyWeeks }: { everyWeeks: number }) =>
    `must be more than the ${everyWeeks} weeks between the lender's own visits`,
  FALLBACK_EXISTS: ({ group }: { group: string }) =>
    `Group ${JSON.stringify(group)} gives the lender such a fallback already.`,
  IN_ONE_UPDATE_ONLY: () => 'must be in one update only',
  TOO_MANY_UPDATES: ({ most }: { most: number }) => `must be at most ${most}`,
  RUN_CHANGED_SINCE: ({ actorName, runKey }: { actorName: string; runKey: string }) =>
    `${actorName} has changed run "${runKey}" since. Read the scenario again first.`,
  PROPOSAL_LACKS_RUN: ({ runKey, kind, name }: { runKey: string; kind: string; name: string }) =>
    `The proposal has no place for run "${runKey}", but ` +
    `${kind === 'pin' ? 'it has a pin' : `lender "${name}" is limited to it`}. Change that first.`,
});
