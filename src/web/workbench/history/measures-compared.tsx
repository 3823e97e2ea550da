import type { ReactNode } from 'react';
import { signed, useFormats } from '../../language/formats';
import { translated } from '../../language/language';
import { Card } from '../../ui/page';
import { useMeasuresIn, type Measure } from '../plan/model/measures';
import { useScenario } from '../shell/scenario';
import type { Compared } from './comparison-query';

const useTexts = translated({
  en: {
    depot: 'Depot',
    columns: ['Before', 'After', 'Change'],
    all: 'All',
    standing: 'Owning the vehicles',
    withStanding: 'In all, with owning them',
  },
  nb: {
    depot: 'Base',
    columns: ['Før', 'Etter', 'Endring'],
    all: 'Alle',
    standing: 'Å eie bussene',
    withStanding: 'I alt, med å eie dem',
  },
});

type Line = [name: string, before: number, after: number];

/** Those that both plans have. A change is marked as an estimate by its label alone. */
export function useComparedMeasures({ before, after }: Compared): Measure[] {
  const { currency } = useScenario();
  const { kilometres } = useFormats();
  return useMeasuresIn(
    after.currency ?? before.currency ?? currency,
    before.travelIsEstimated || after.travelIsEstimated,
  )
    .filter(({ name }) => after.comparison.change[name] !== null)
    .map((measure) => (measure.name === 'cost' ? measure : { ...measure, show: kilometres }));
}

export function MeasuresCompared(compared: Compared): ReactNode {
  const texts = useTexts();
  const { before, after } = compared;
  const { depots } = after.comparison;
  const standing: Line = [texts.standing, before.standingCost ?? 0, after.standingCost ?? 0];
  const ownsApart =
    before.scenarioId !== after.scenarioId && (before.standingCost ?? after.standingCost) !== null;

  const linesOf = (name: Measure['name']): Line[] => {
    const own = depots.map((row): Line => [
      row.depot.name,
      row.before[name] ?? 0,
      row.after[name] ?? 0,
    ]);
    const total = (label: string, lines: Line[]): Line =>
      lines.reduce(([, was, is], line) => [label, was + line[1], is + line[2]], [label, 0, 0]);
    return [
      ...own,
      ...(own.length > 1 ? [total(texts.all, own)] : []),
      ...(name === 'cost' && ownsApart
        ? [standing, total(texts.withStanding, [...own, standing])]
        : []),
    ];
  };
  const measures = useComparedMeasures(compared);
  const [, cost] = useMeasuresIn(useScenario().currency);
  const tables = measures.map((measure) => ({ ...measure, lines: linesOf(measure.name) }));
  // Vehicles may have a standing cost and no other.
  if (ownsApart && depots.every((row) => (row.before.cost ?? row.after.cost) === null))
    tables.push({ ...cost, lines: [standing] });

  return tables.map(({ name, label, show, lines }) => (
    <Card key={name} title={label} isFlush>
      <table>
        <thead>
          <tr>
            <th>{texts.depot}</th>
            {texts.columns.map((column) => (
              <th key={column} className="number">
                {column}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {lines.map(([heading, was, is], index) => (
            <tr key={index}>
              <th scope="row">{heading}</th>
              <td className="number">{show(was)}</td>
              <td className="number">{show(is)}</td>
              <td className="number">{signed(is - was, show)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </Card>
  ));
}
