import { LIMITS } from './limits.js';
import { defineReasons, type Reason } from './reasons.js';

export const textReasons = defineReasons({
  BLANK: () => 'must not be blank',
  TEXT_TOO_LONG: ({ most }: { most: number }) => `must be at most ${most} characters long`,
  TEXT_HAS_NUL: () => 'must not contain the NUL character',
  TEXT_HAS_LONE_SURROGATE: () => 'must not contain half of a surrogate pair',
  TEXT_LOST_A_LETTER: () => 'has lost a letter: save the file as UTF-8',
});

/** The rule that a name or key breaks, if it is damaged or could not be stored unchanged. */
export function textFault(text: string): Reason | undefined {
  const most = LIMITS.textLength;
  if (text.length > most) return textReasons.TEXT_TOO_LONG({ most });
  if (text.includes('\0')) return textReasons.TEXT_HAS_NUL();
  if (!text.isWellFormed()) return textReasons.TEXT_HAS_LONE_SURROGATE();
  // A decoder leaves this character where it could not read a letter.
  if (text.includes('\uFFFD')) return textReasons.TEXT_LOST_A_LETTER();
  return undefined;
}

export const brokenTextRule = (text: string): string | undefined => textFault(text)?.message;
