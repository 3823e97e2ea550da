import { useFormats } from '../../../language/formats';
import { translated } from '../../../language/language';
import type { Day, Unserved } from './board';

/** The words that several parts of the plan's pages use. */
export const useWords = translated({
  en: {
    week: (week: number) => `Week ${week}`,
    when: (weekday: string, week: number) => `${weekday}, week ${week}`,
    every: (weeks: number | null): string =>
      weeks === null ? 'Once a cycle' : weeks === 1 ? 'Every week' : `Every ${weeks} weeks`,
    time: 'Total time',
    driving: 'Driving',
    service: 'Service',
    break: 'Break',
    idle: 'Idle',
    hotel: 'Hotel',
    prize: 'Prize',
    unserved: 'Unserved',
    optional: 'Optional',
    compulsory: 'Compulsory',
    notDriven: 'Not driven',
    estimated: 'Travel times are estimates',
    reasons: {
      NEW: 'New since the plan',
      CROWDED_OUT: 'Crowded out',
      IMPOSSIBLE_ALONE: 'Impossible even alone',
      UNKNOWN: 'No room found',
    } satisfies Record<Unserved['reason'], string>,
  },
  nb: {
    week: (week) => `Uke ${week}`,
    when: (weekday, week) => `${weekday}, uke ${week}`,
    every: (weeks) =>
      weeks === null
        ? 'Én gang per syklus'
        : (['Hver uke', 'Annenhver uke'][weeks - 1] ?? `Hver ${weeks}. uke`),
    time: 'Samlet tid',
    driving: 'Kjøring',
    service: 'Utlån',
    break: 'Pause',
    idle: 'Venting',
    hotel: 'Hotell',
    prize: 'Verdi',
    unserved: 'Uten besøk',
    optional: 'Valgfri',
    compulsory: 'Obligatorisk',
    notDriven: 'Kjøres ikke',
    estimated: 'Kjøretidene er anslag',
    reasons: {
      NEW: 'Ny siden planen',
      CROWDED_OUT: 'Fortrengt av andre',
      IMPOSSIBLE_ALONE: 'Umulig selv alene',
      UNKNOWN: 'Fant ikke plass',
    },
  },
});

export const useRuleNames = translated<Record<string, string>>({
  en: {
    R1: 'A run lacks a stop',
    R2: 'No way, or no time to drive',
    R3: 'Outside its time window',
    R4: 'The day is too long, or outside its hours',
    R5: 'The average day is too long',
    R6: 'The break is misplaced',
    R7: 'A lender lacks a visit',
    R8: 'Repeat visits differ',
    R9: 'Not its depot, vehicle, run or weekday',
    R10: 'The hotel is not allowed',
    R11: 'Alternating lenders share a week',
    R12: 'The totals are wrong',
    R13: 'The week is too long',
    R14: 'Beyond the vehicle’s range',
    R15: 'Two visits are too close',
    R16: 'A group has too few or too many',
    R17: 'Over the budget',
    PIN: 'A pin is broken',
  },
  nb: {
    R1: 'En tur mangler stopp',
    R2: 'Ingen vei, eller for lite kjøretid',
    R3: 'Utenfor tidsvinduet',
    R4: 'Dagen er for lang, eller utenfor arbeidstiden',
    R5: 'Gjennomsnittsdagen er for lang',
    R6: 'Pausen ligger feil',
    R7: 'En låner mangler besøk',
    R8: 'Faste besøk er ulike',
    R9: 'Feil base, buss, tur eller ukedag',
    R10: 'Hotellet er ikke tillatt',
    R11: 'Vekslende lånere har samme uke',
    R12: 'Summene stemmer ikke',
    R13: 'Uken er for lang',
    R14: 'Utenfor bussens rekkevidde',
    R15: 'To besøk ligger for tett',
    R16: 'En gruppe har for få eller for mange',
    R17: 'Over budsjettet',
    PIN: 'En lås er brutt',
  },
});

/** "Monday, week 2 · Gol's bus" */
export function useDayName(): (day: Pick<Day, 'week' | 'weekday' | 'vehicleName'>) => string {
  const words = useWords();
  const formats = useFormats();
  return (day) => `${words.when(formats.weekday(day.weekday), day.week)} · ${day.vehicleName}`;
}
