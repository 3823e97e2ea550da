import { defineReasons } from '../../reasons.js';

export const importReasons = defineReasons({
  NEEDS_SCENARIO: () => 'needs a scenarioId',
  CHANGED_SINCE_PREVIEW: () =>
    'The scenario has changed since the preview. Preview the file again.',
});
