import { importReasons } from '../../../planning/importing/reasons';
import { translate } from '../translate';

export default translate(importReasons, {
  nb: {
    NEEDS_SCENARIO: () => 'gjelder bare et scenario som finnes',
    CHANGED_SINCE_PREVIEW: () => 'Scenarioet er endret etter forhåndsvisningen. Se på filen igjen.',
  },
});
