import { ChartPie } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { apportion } from '../../../measures';
import { graphql, type ResultOf } from '../../api/graphql';
import { useData } from '../../api/use-data';
import { useFormats } from '../../language/formats';
import { translated } from '../../language/language';
import { Button } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import { Loaded } from '../../ui/loaded';
import { Card } from '../../ui/page';
import { useMeasures } from './model/measures';
import type { Plan } from './model/plan-query';
import { useWords } from './model/words';

const useTexts = translated({
  en: {
    open: 'Split…',
    title: 'One cycle, split',
    vehicles: 'Vehicle',
    depots: 'Depot',
    municipalities: 'Municipality',
    visits: 'Visits',
    ofCost: 'Share of cost',
    ofTime: 'Share of time',
    unknown: 'No municipality',
    total: 'In all',
    method:
      'A vehicle and a depot have their own runs, with the nights. For municipalities, each run is shared among its visits: a drive between two visits is halved between them, and a drive from or to the depot counts whole for its one visit. Kilometres go by those drives, and time and cost by those drives and the stay. Owning a vehicle is not counted.',
  },
  nb: {
    open: 'Fordeling …',
    title: 'Én syklus, fordelt',
    vehicles: 'Buss',
    depots: 'Base',
    municipalities: 'Kommune',
    visits: 'Besøk',
    ofCost: 'Andel av kostnaden',
    ofTime: 'Andel av tiden',
    unknown: 'Uten kommune',
    total: 'I alt',
    method:
      'En buss og en base har sine egne turer, med nettene. For kommuner fordeles hver tur på besøkene: kjøring mellom to besøk deles likt, og kjøring fra eller til basen føres helt på sitt besøk. Kilometer følger denne kjøringen, og tid og kostnad følger kjøringen og oppholdet. Det å eie bussen er ikke regnet med.',
  },
});

const PART = graphql(`
  fragment PlanPart on PlanPart {
    key
    name
    visits
    elapsedMinutes
    distanceMetres
    cost
  }
`);

const SPLIT = graphql(
  `
    query PlanSplit($id: ID!) {
      plan(id: $id) {
        vehicles: split(by: VEHICLE) {
          ...PlanPart
        }
        depots: split(by: DEPOT) {
          ...PlanPart
        }
        municipalities: split(by: MUNICIPALITY) {
          ...PlanPart
        }
      }
    }
  `,
  [PART],
);

const KINDS = ['vehicles', 'depots', 'municipalities'] as const;

export function SplitButton({ plan }: { plan: Plan }): ReactNode {
  const texts = useTexts();
  const [isOpen, setIsOpen] = useState(false);
  return (
    <>
      <Button icon={ChartPie} onClick={() => setIsOpen(true)}>
        {texts.open}
      </Button>
      {isOpen && <SplitDialog plan={plan} onClose={() => setIsOpen(false)} />}
    </>
  );
}

function SplitDialog({ plan, onClose }: { plan: Plan; onClose: () => void }): ReactNode {
  const texts = useTexts();
  const answer = useData(SPLIT, { id: plan.id }, { changesWith: [] });
  return (
    <Dialog title={texts.title} isWide onClose={onClose}>
      <Loaded from={answer}>
        {({ plan: split }) => (
          <div className="stack">
            {KINDS.map((kind) => (
              <Parts key={kind} heading={texts[kind]} parts={split?.[kind] ?? []} plan={plan} />
            ))}
            <p className="muted small">{texts.method}</p>
          </div>
        )}
      </Loaded>
    </Dialog>
  );
}

interface PartsProps {
  heading: string;
  parts: ResultOf<typeof PART>[];
  plan: Plan;
}

function Parts({ heading, parts, plan: { totals, travelIsEstimated } }: PartsProps): ReactNode {
  const [texts, words, formats] = [useTexts(), useWords(), useFormats()];
  const measures = useMeasures(travelIsEstimated).filter(({ name }) => totals[name] !== null);
  const percents = apportion(
    100,
    parts.map(({ cost, elapsedMinutes }) => cost ?? elapsedMinutes),
  );
  const columns = [
    { label: texts.visits, show: formats.number, amounts: parts.map(({ visits }) => visits) },
    {
      label: words.time,
      show: formats.duration,
      amounts: parts.map((part) => part.elapsedMinutes),
    },
    ...measures.map(({ name, label, show }) => {
      // Rounded together, so that what is shown adds up too.
      const unit = name === 'cost' ? 100 : 1000;
      const units = apportion(
        Math.round((totals[name] ?? 0) / unit),
        parts.map((part) => part[name] ?? 0),
      );
      return { label, show, amounts: units.map((count) => count * unit) };
    }),
    {
      label: totals.cost === null ? texts.ofTime : texts.ofCost,
      show: (percent: number) => `${percent}\u00a0%`,
      amounts: percents,
    },
  ];
  const line = (
    name: string,
    amountOf: (amounts: number[]) => number,
    key: string | null,
  ): ReactNode => (
    <tr key={key}>
      <th scope="row">{name}</th>
      {columns.map(({ label, show, amounts }) => (
        <td key={label} className="number">
          {show(amountOf(amounts))}
        </td>
      ))}
    </tr>
  );
  return (
    <Card isFlush>
      <table>
        <thead>
          <tr>
            <th>{heading}</th>
            {columns.map(({ label }) => (
              <th key={label} className="number">
                {label}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {parts.map(({ key, name }, index) =>
            line(name ?? texts.unknown, (amounts) => amounts[index], key),
          )}
        </tbody>
        {parts.length > 1 && (
          <tfoot>
            {line(texts.total, (amounts) => amounts.reduce((sum, amount) => sum + amount), null)}
          </tfoot>
        )}
      </table>
    </Card>
  );
}
