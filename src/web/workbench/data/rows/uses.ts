// A refused delete names each use only in its message. One of another wording is shown as it is.
import { translated } from '../../../language/language';

const useNames = translated<Record<string, string | undefined>>({
  en: {
    lender: 'Lender',
    depot: 'Depot',
    vehicle: 'Vehicle',
    hotel: 'Hotel',
    run: 'Run',
    pin: 'A pin on',
    alternation: 'An alternating pair with',
    solve: 'A solve under way, started by',
  },
  nb: {
    lender: 'Låner',
    depot: 'Base',
    vehicle: 'Buss',
    hotel: 'Hotell',
    run: 'Tur',
    pin: 'En lås på',
    alternation: 'Et vekslende par med',
    solve: 'En pågående beregning, startet av',
  },
});

const WORDINGS = [
  /^(?<noun>\w+) (?<quoted>".*")$/s,
  /^(?:a \w+|its) (?<noun>pin|alternation) \w+ \w+ (?<quoted>".*")$/s,
  /^(?<noun>solve) \S+, which (?<plain>.*) started and /s,
];

export const usageIn = (message: string): string | undefined =>
  / cannot be deleted: it is used by (.*)\.$/s.exec(message)?.[1];

/** Puts a use such as `lender "Hill School"` in the page's language. */
export function useUsageInWords(): (usage: string) => string {
  const names = useNames();
  return (usage) => {
    const found = WORDINGS.map((wording) => wording.exec(usage)?.groups).find(Boolean);
    const name = found && names[found.noun];
    return name ? `${name}: ${found.plain ?? JSON.parse(found.quoted)}` : usage;
  };
}
