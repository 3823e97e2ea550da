import { defineReasons } from '../../reasons.js';

const REMEDIES = {
  ASK_LESS: 'Ask less at once.',
  SPLIT_FILE: 'Split it up.',
  NARROW_EXPORT: 'Choose fewer dates, a depot or a vehicle.',
};

/** What a caller can do about a task that needs too much time or memory. */
export type Remedy = keyof typeof REMEDIES;

export const threadReasons = defineReasons({
  TOO_MANY_TASKS: () => 'The server has too much waiting to be done. Try again in a minute.',
  TASK_TOO_SLOW: ({ seconds, remedy }: { seconds: number; remedy: Remedy }) =>
    `This needs over ${seconds} seconds. ${REMEDIES[remedy]}`,
  TASK_OUT_OF_MEMORY: ({ remedy }: { remedy: Remedy }) =>
    `This needs more memory than the server has. ${REMEDIES[remedy]}`,
});
