import type { ReactNode } from 'react';
import { translated } from '../../../language/language';
import { useWording } from '../../../reasons/wording';
import { Notice } from '../../../ui/notice';
import type { PublishWarning } from './candidate';

const useTexts = translated({
  en: {
    estimated: 'The travel times are estimated from coordinates, so the clock times may not hold.',
  },
  nb: {
    estimated: 'Kjøretidene er anslått ut fra koordinater, så klokkeslettene holder kanskje ikke.',
  },
});

interface Props {
  warnings: PublishWarning[];
  travelIsEstimated?: boolean;
}

/** What to know before a plan reaches the public. None of it stops that. */
export function Warnings({ warnings, travelIsEstimated }: Props): ReactNode {
  const texts = useTexts();
  const word = useWording();
  return (
    <>
      {travelIsEstimated && <Notice tone="warning">{texts.estimated}</Notice>}
      {warnings.map((warning) => (
        <Notice key={warning.reason} tone="warning">
          {word(warning)}
        </Notice>
      ))}
    </>
  );
}
