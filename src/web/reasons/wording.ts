import { FORMATS } from '../language/formats';
import { currentLanguage, translated } from '../language/language';
import { wordingIn, type Wording } from './compose';
import type { ReasonTexts } from './translate';

export type { Cause } from './compose';

const texts: ReasonTexts = {};

/** A page adds the areas that it can meet, so that the public one loads few. */
export function addTexts(areas: Record<string, ReasonTexts>): void {
  Object.assign(texts, ...Object.values(areas));
}

const WORDINGS = { en: wordingIn('en', FORMATS.en, texts), nb: wordingIn('nb', FORMATS.nb, texts) };

/** Words a reason in the page's language. One whose code has no text keeps its message. */
export const useWording = translated(WORDINGS);

/** The same, outside a component. */
export const word: Wording = (cause, options) => WORDINGS[currentLanguage()](cause, options);
