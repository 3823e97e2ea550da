import { LIMITS } from './limits.js';

/** The rule that a name or key breaks, if it is damaged or could not be stored unchanged. */
export function brokenTextRule(text: string): string | undefined {
  if (text.length > LIMITS.textLength)
    return `must be at most ${LIMITS.textLength} characters long`;
  if (text.includes('\0')) return 'must not contain the NUL character';
  if (!text.isWellFormed()) return 'must not contain half of a surrogate pair';
  // What a decoder leaves where it could not read a letter.
  if (text.includes('\uFFFD')) return 'has lost a letter: save the file as UTF-8';
  return undefined;
}
