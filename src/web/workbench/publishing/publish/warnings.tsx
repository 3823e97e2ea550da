import type { ReactNode } from 'react';
import { counted, translated } from '../../../language/language';
import { Notice } from '../../../ui/notice';
import type { CandidatePlan } from './candidate';

const useTexts = translated({
  en: {
    estimated: 'The travel times are estimated from coordinates, so the clock times may not hold.',
    MONTHLY: (count: number) =>
      `The imported timetable visits ${counted(count, 'lender', 'lenders')} on a day of the month, such as the second Monday. A cycle counts weeks, so their visits will drift through the month. Tell them their new dates.`,
  },
  nb: {
    estimated: 'Kjøretidene er anslått ut fra koordinater, så klokkeslettene holder kanskje ikke.',
    MONTHLY: (count) =>
      `Den importerte ruteplanen besøker ${counted(count, 'låner', 'lånere')} på en fast dag i måneden, som andre mandag. En syklus teller uker, så besøkene vil forskyve seg gjennom måneden. Gi dem beskjed om de nye datoene.`,
  },
});

/** What to know before a plan reaches the public. None of it stops that. */
export function Warnings({ plan }: { plan: CandidatePlan }): ReactNode {
  const texts = useTexts();
  return (
    <>
      {plan.travelIsEstimated && <Notice tone="warning">{texts.estimated}</Notice>}
      {plan.publishWarnings.map(({ kind, lenderKeys }) => (
        <Notice key={kind} tone="warning">
          {texts[kind](lenderKeys.length)}
        </Notice>
      ))}
    </>
  );
}
