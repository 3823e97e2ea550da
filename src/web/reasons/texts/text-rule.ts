import { textReasons } from '../../../text-rule';
import { translate } from '../translate';

export default translate(textReasons, {
  nb: {
    BLANK: () => 'må fylles ut',
    TEXT_TOO_LONG: ({ most }) => `kan ha høyst ${most} tegn`,
    TEXT_HAS_NUL: () => 'kan ikke inneholde NUL-tegnet',
    TEXT_HAS_LONE_SURROGATE: () => 'inneholder et ødelagt tegn',
    TEXT_LOST_A_LETTER: () => 'har mistet en bokstav: lagre filen som UTF-8',
  },
  en: { TEXT_HAS_LONE_SURROGATE: () => 'contains a damaged character' },
});
