import { defineReasons, type Reason } from '../../reasons.js';

/** `version` is that of the working plan, and 0 if there is none. */
type At<Values = unknown> = Values & { version: number };

const now = (version: number): string =>
  version > 0 ? ` The working plan is at version ${version}.` : '';

export const workingPlanReasons = defineReasons({
  NO_SUCH_PLAN_VERSION: ({ expected, version }: At<{ expected: number }>) =>
    `There is no version ${expected}.${now(version)}`,
  NOT_FROM_WORKING_PLAN: ({ version }: At) =>
    `This plan was not made from the working plan: say which version it is to replace.${now(version)}`,
  RUN_CHANGED_MEANWHILE: ({ runKey, version }: At<{ runKey: string; runName: string }>) =>
    `Run ${JSON.stringify(runKey)} was changed meanwhile.${now(version)}`,
  CHANGES_BREAK_RULE_TOGETHER: ({
    violation,
    version,
  }: At<{ rule: string; lenderName: string | null; violation: Reason }>) =>
    `With the changes made meanwhile: ${violation.message}${now(version)}`,
  NOT_ON_A_PERIOD:
    'must be the start of a period: {dayStart}, or a multiple of {minutes} minutes later',
  NOT_ADOPTED: 'The plan was not adopted, and stays a proposal. {why}',
  PROPOSAL_INVALID: 'It is not valid.',
});
