import type { ReactNode } from 'react';
import { useFormats } from '../../language/formats';
import { translated } from '../../language/language';
import { useService } from '../shell/service';
import type { ComparedPlan } from './comparison-query';

const useTexts = translated({
  en: {
    version: (version: number) => `Working plan, version ${version}`,
    origins: {
      SOLVE: "The solver's plan",
      IMPORT: "Today's plan",
      PRINTED: 'The printed timetable',
    },
  },
  nb: {
    version: (version) => `Arbeidsplan, versjon ${version}`,
    origins: {
      SOLVE: 'Beregningens plan',
      IMPORT: 'Dagens plan',
      PRINTED: 'Den trykte ruteplanen',
    },
  },
});

/** Which plan it is, who made it and when. */
export function PlanName({ plan }: { plan: ComparedPlan }): ReactNode {
  const texts = useTexts();
  const when = useFormats().instant(plan.createdAt, useService().timeZone);
  const { origin } = plan;
  return (
    <>
      <strong>
        {origin === 'EDIT' || origin === 'ADOPTION'
          ? texts.version(plan.version)
          : texts.origins[origin]}
      </strong>{' '}
      <span className="muted">
        · {plan.createdBy}, {when}
      </span>
    </>
  );
}
