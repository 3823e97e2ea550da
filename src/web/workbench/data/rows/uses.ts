import type { Problem } from '../../../api/use-action';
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
    separation: 'Days kept apart from',
    group: 'Group',
    break: 'The places for the break in',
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
    separation: 'Et krav om dager til',
    group: 'Gruppe',
    break: 'Pausestedene i',
    solve: 'En pågående beregning, startet av',
  },
});

export const isUse = ({ reason }: Problem): boolean => reason === 'IN_USE';

/** Puts what keeps a row from being deleted in the page's language: "Lender: Hill School". */
export function useUsageInWords(): (use: Problem) => string {
  const names = useNames();
  return ({ values, message }) => {
    const { kind, name } = values as Record<string, string>;
    return names[kind] ? `${names[kind]}: ${name}` : message;
  };
}
