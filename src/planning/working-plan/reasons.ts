import { defineReasons } from '../../reasons.js';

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
  }: At<{ rule: string; lenderName: string | null; violation: string }>) =>
    `With the changes made meanwhile: ${violation}${now(version)}`,
});
