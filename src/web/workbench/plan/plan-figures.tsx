import type { ReactNode } from 'react';
import { useFormats } from '../../language/formats';
import { translated } from '../../language/language';
import { Badge } from '../../ui/notice';
import { Figures } from '../../ui/page';
import { useScenario } from '../shell/scenario';
import type { Board } from './model/board';
import { figuresOf, useMeasures } from './model/measures';
import type { Plan } from './model/plan-query';
import { StatusBadge } from './model/status';
import { useWords } from './model/words';

const useTexts = translated({
  en: {
    served: 'Lenders served',
    of: (some: string, all: string) => `${some} of ${all}`,
    printed: 'As printed',
    days: 'Days driven',
    lacking: 'Time lacking',
    season: (name: string) => `Season: ${name}`,
    budget: 'Budget',
    gap: 'Could still be saved',
    atMost: (share: string, amount: string) => `at most ${share} (${amount})`,
  },
  nb: {
    served: 'Lånere med besøk',
    of: (some, all) => `${some} av ${all}`,
    printed: 'Slik den er trykt',
    days: 'Kjøredager',
    lacking: 'Tid som mangler',
    season: (name) => `Sesong: ${name}`,
    budget: 'Budsjett',
    gap: 'Kan ennå spares',
    atMost: (share, amount) => `høyst ${share} (${amount})`,
  },
});

export function PlanBadges({ plan, isOutdated }: { plan: Plan; isOutdated?: boolean }): ReactNode {
  const { printed, season } = useTexts();
  const { estimated } = useWords();
  return (
    <>
      <StatusBadge status={plan.status} isOutdated={isOutdated} />
      {plan.season && plan.season !== 'default' && <Badge>{season(plan.season)}</Badge>}
      {plan.origin === 'PRINTED' && <Badge>{printed}</Badge>}
      {plan.travelIsEstimated && <Badge tone="warning">{estimated}</Badge>}
    </>
  );
}

export function PlanFigures({
  board: { plan, daysOf, unserved, days },
}: {
  board: Board;
}): ReactNode {
  const texts = useTexts();
  const words = useWords();
  const { number, percent, duration, money } = useFormats();
  const { currency } = useScenario();
  const measures = useMeasures(plan?.travelIsEstimated);
  if (!plan) return null;
  const { totals, bound } = plan;
  const figures: [string, string][] = [
    [texts.served, texts.of(number(daysOf.size), number(daysOf.size + unserved.length))],
    [words.time, duration(totals.elapsedMinutes)],
    ...figuresOf(measures, totals),
    ...(plan.maxCost === null
      ? []
      : [[texts.budget, money(plan.maxCost, currency)] as [string, string]]),
    [words.driving, duration(totals.drivingMinutes)],
    [words.service, duration(totals.serviceMinutes)],
    ...(totals.breakMinutes > 0
      ? [[words.break, duration(totals.breakMinutes)] as [string, string]]
      : []),
    // A plan that breaks a rule may have more to do than its days hold.
    [totals.idleMinutes < 0 ? texts.lacking : words.idle, duration(totals.idleMinutes)],
    [texts.days, number(days.filter(({ driven }) => driven).length)],
  ];
  // With costs, the best plan need not be the shortest.
  if (totals.cost && bound?.costGap) {
    const share = percent(bound.costGap / totals.cost);
    figures.push([texts.gap, texts.atMost(share, money(bound.costGap, currency))]);
  }
  if (totals.cost === null && bound?.elapsedGapMinutes) {
    const share = percent(bound.elapsedGapMinutes / totals.elapsedMinutes);
    figures.push([texts.gap, texts.atMost(share, duration(bound.elapsedGapMinutes))]);
  }
  return <Figures figures={figures} />;
}
