import { defineReasons } from '../reasons.js';

export const dbReasons = defineReasons({
  DATABASE_DOWN: () => 'The database does not answer. Try again in a moment.',
  DISK_FULL: () =>
    "The database's disk is full, so nothing can be saved. Its operator must free some space.",
  LOCK_TIMEOUT: () =>
    'Another change, such as a large import, is taking long, and this had to wait for it. ' +
    'Nothing was changed. Try again in a moment.',
});
