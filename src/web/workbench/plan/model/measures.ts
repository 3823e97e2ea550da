import { signed, useFormats } from '../../../language/formats';
import { translated } from '../../../language/language';
import { useScenario } from '../../shell/scenario';

const useTexts = translated({
  en: { distance: 'Distance', estimated: 'Distance, estimated', cost: 'Cost' },
  nb: { distance: 'Kjørelengde', estimated: 'Kjørelengde, anslått', cost: 'Kostnad' },
});

/** A measure is null where the problem has no distances, or no costs. */
export interface Measured {
  elapsedMinutes: number;
  distanceMetres: number | null;
  cost: number | null;
}

export interface Measure {
  name: 'distanceMetres' | 'cost';
  label: string;
  show: (amount: number) => string;
}

/** What stands beside a time. */
export function useMeasuresIn(currency: string | null, isEstimated = false): Measure[] {
  const texts = useTexts();
  const { kilometres, money } = useFormats();
  return [
    {
      name: 'distanceMetres',
      label: isEstimated ? texts.estimated : texts.distance,
      show: (metres) => `${isEstimated ? '≈\u00a0' : ''}${kilometres(metres)}`,
    },
    { name: 'cost', label: texts.cost, show: (cost) => money(cost, currency) },
  ];
}

/** The same, in the currency of the page's scenario. */
export const useMeasures = (isEstimated?: boolean): Measure[] =>
  useMeasuresIn(useScenario().currency, isEstimated);

/** The label and the text of each measure that it has. */
export const figuresOf = (
  measures: Measure[],
  amounts: Pick<Measured, Measure['name']>,
): [string, string][] =>
  measures.flatMap(({ name, label, show }) => {
    const amount = amounts[name];
    return amount === null ? [] : [[label, show(amount)]];
  });

/** "7 h 20 min · 84 km · NOK 3,120" */
export function useSummary(): (totals: Measured, isEstimated?: boolean) => string {
  const { duration } = useFormats();
  const [exact, estimated] = [useMeasures(), useMeasures(true)];
  return (totals, isEstimated) =>
    [
      duration(totals.elapsedMinutes),
      ...figuresOf(isEstimated ? estimated : exact, totals).map(([, text]) => text),
    ].join(' · ');
}

/** "+15 min · +4 km · +NOK 160" */
export function useChangeSummary(): (before: Measured, after: Measured) => string {
  const { change } = useFormats();
  const measures = useMeasures();
  return (before, after) => {
    const others = measures.flatMap(({ name, show }) => {
      const [was, is] = [before[name], after[name]];
      return was === null || is === null ? [] : signed(is - was, show);
    });
    return [change(after.elapsedMinutes - before.elapsedMinutes), ...others].join(' · ');
  };
}
