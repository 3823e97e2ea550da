import type { MissedCause } from '../../files/delivery/statement';
import { counted, translated } from './language';

export type { MissedCause };

export const useCauseNames = translated<Record<MissedCause, string>>({
  en: { WEATHER: 'Weather', VEHICLE: 'Vehicle', STAFF: 'Staff', ACCESS: 'Access', OTHER: 'Other' },
  nb: {
    WEATHER: 'Vær',
    VEHICLE: 'Kjøretøy',
    STAFF: 'Bemanning',
    ACCESS: 'Adkomst',
    OTHER: 'Annet',
  },
});

export const useDeliveryNames = translated({
  en: {
    MADE: 'Made',
    MISSED: 'Missed',
    CANCELLED: 'Cancelled',
    UNREPORTED: 'Not reported',
    TO_COME: 'To come',
  },
  nb: {
    MADE: 'Gjennomført',
    MISSED: 'Uteblitt',
    CANCELLED: 'Innstilt',
    UNREPORTED: 'Ikke rapportert',
    TO_COME: 'Gjenstår',
  },
});

export interface Finding {
  outcome: 'MADE' | 'MISSED';
  visitors?: number | null;
  cause?: MissedCause | null;
}

const useVisitors = translated({
  en: (count: number) => counted(count, 'visitor', 'visitors'),
  nb: (count) => counted(count, 'besøkende', 'besøkende'),
});

/** "Made · 12 visitors" */
export function useFindingText(): (finding: Finding) => string {
  const [deliveries, causes, counting] = [useDeliveryNames(), useCauseNames(), useVisitors()];
  return ({ outcome, visitors, cause }) =>
    [
      deliveries[outcome],
      typeof visitors === 'number' && counting(visitors),
      cause && causes[cause],
    ]
      .filter(Boolean)
      .join(' · ');
}
