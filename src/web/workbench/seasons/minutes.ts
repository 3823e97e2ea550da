import { translated, useLanguage } from '../../language/language';
import { readNumber } from '../data/controls/parse';

const MINUTES_A_WEEK = 7 * 24 * 60;

const useTexts = translated({
  en: { noWay: 'No direct way', notMinutes: 'Type minutes, such as 12 or 4.5.' },
  nb: { noWay: 'Ingen direkte vei', notMinutes: 'Skriv minutter, for eksempel 12 eller 4,5.' },
});

/** Whole seconds, from minutes such as "4,5". Not from "1,200", which may be 1.2 or 1200. */
export function readSeconds(typed: string): number | undefined {
  const minutes = /[.,]\d{3}/.test(typed) ? NaN : (readNumber(typed) ?? NaN);
  return minutes >= 0 && minutes <= MINUTES_A_WEEK ? Math.round(minutes * 60) : undefined;
}

interface Minutes extends ReturnType<typeof useTexts> {
  /** For a field. Two decimals tell every second from the next. */
  typedOf: (seconds: number) => string;
  show: (seconds: number | null) => string;
}

/** Travel times are stored in seconds, and shown in minutes. */
export function useMinutes(): Minutes {
  const texts = useTexts();
  const language = useLanguage();
  const typed = (seconds: number, maximumFractionDigits: number): string =>
    (seconds / 60).toLocaleString(language, { maximumFractionDigits, useGrouping: false });
  return {
    ...texts,
    typedOf: (seconds) => typed(seconds, 2),
    show: (seconds) => (seconds === null ? texts.noWay : `${typed(seconds, 1)}\u00a0min`),
  };
}
