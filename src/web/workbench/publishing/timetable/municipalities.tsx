import { CalendarOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { graphql, type ResultOf } from '../../../api/graphql';
import { useData } from '../../../api/use-data';
import { useFormats } from '../../../language/formats';
import { translated } from '../../../language/language';
import { Empty, Loaded } from '../../../ui/loaded';
import { Card } from '../../../ui/page';
import { useMeasuresIn, type Measure } from '../../plan/model/measures';
import styles from '../publishing.module.css';
import type { Range } from './dated';

const useTexts = translated({
  en: {
    about:
      'A visit counts on the date that it was planned for. Time is that of the visits that go ahead.',
    shares:
      'Kilometres and cost are the planned shares of those visits, as a plan’s split gives them.',
    municipality: 'Municipality',
    compulsory: 'Compulsory lenders',
    optional: 'Optional lenders',
    planned: 'Planned',
    cancelled: 'Cancelled',
    moved: 'Moved',
    serviceMinutes: 'Time',
    unknown: 'No municipality',
    total: 'In all',
    none: 'No visits on these dates',
  },
  nb: {
    about:
      'Et besøk telles på datoen det var planlagt til. Tiden gjelder besøkene som gjennomføres.',
    shares:
      'Kilometer og kostnad er disse besøkenes planlagte andel, slik fordelingen av en plan gir dem.',
    municipality: 'Kommune',
    compulsory: 'Obligatoriske lånere',
    optional: 'Valgfrie lånere',
    planned: 'Planlagt',
    cancelled: 'Innstilt',
    moved: 'Flyttet',
    serviceMinutes: 'Tid',
    unknown: 'Uten kommune',
    total: 'I alt',
    none: 'Ingen besøk på disse datoene',
  },
});

const COUNTS = graphql(`
  fragment VisitCounts on VisitCounts {
    planned
    cancelled
    moved
    serviceMinutes
  }
`);

const MUNICIPALITIES = graphql(
  `
    query VisitsByMunicipality($id: ID!, $from: Date, $to: Date, $knownOn: Date) {
      service(id: $id) {
        timetable(from: $from, to: $to, knownOn: $knownOn) {
          currency
          travelIsEstimated
          municipalities {
            municipality
            distanceMetres
            cost
            compulsory {
              ...VisitCounts
            }
            optional {
              ...VisitCounts
            }
          }
        }
      }
    }
  `,
  [COUNTS],
);

const GROUPS = ['compulsory', 'optional'] as const;
const COLUMNS = GROUPS.flatMap((group) =>
  (['planned', 'cancelled', 'moved', 'serviceMinutes'] as const).map((count) => ({ group, count })),
);

type Row = Record<(typeof GROUPS)[number], ResultOf<typeof COUNTS>> &
  Record<Measure['name'], number | null> & {
    municipality: string | null;
  };

export function Municipalities({ range }: { range: Range }): ReactNode {
  const texts = useTexts();
  const answer = useData(MUNICIPALITIES, { ...range }, { keepsLast: true });
  const {
    currency = null,
    travelIsEstimated,
    municipalities = [],
  } = answer.data?.service?.timetable ?? {};
  const measures = useMeasuresIn(currency, travelIsEstimated).filter(({ name }) =>
    municipalities.some((row) => row[name] !== null),
  );
  return (
    <Loaded from={answer}>
      {({ service }) => {
        const rows = service?.timetable.municipalities ?? [];
        return (
          <>
            <Card isFlush>
              {rows.length === 0 ? (
                <Empty icon={CalendarOff} title={texts.none} />
              ) : (
                <Table rows={rows} measures={measures} />
              )}
            </Card>
            <p className="muted small">
              {texts.about} {measures.length > 0 && texts.shares}
            </p>
          </>
        );
      }}
    </Loaded>
  );
}

function Table({ rows, measures }: { rows: Row[]; measures: Measure[] }): ReactNode {
  const texts = useTexts();
  const formats = useFormats();
  const sums = (counted: Row[]): ReactNode => [
    ...COLUMNS.map(({ group, count }) => {
      const sum = counted.reduce((total, row) => total + row[group][count], 0);
      return (
        <td key={group + count} className="number">
          {count === 'serviceMinutes' ? formats.duration(sum) : formats.number(sum)}
        </td>
      );
    }),
    ...measures.map(({ name, show }) => (
      <td key={name} className="number">
        {show(counted.reduce((total, row) => total + (row[name] ?? 0), 0))}
      </td>
    )),
  ];
  return (
    <table>
      <thead>
        <tr>
          <th rowSpan={2}>{texts.municipality}</th>
          {GROUPS.map((group) => (
            <th key={group} colSpan={4} scope="colgroup" className={styles.group}>
              {texts[group]}
            </th>
          ))}
          {measures.map(({ name, label }) => (
            <th key={name} rowSpan={2} className="number">
              {label}
            </th>
          ))}
        </tr>
        <tr>
          {COLUMNS.map(({ group, count }) => (
            <th key={group + count} className="number">
              {texts[count]}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr key={row.municipality}>
            <th scope="row">{row.municipality ?? texts.unknown}</th>
            {sums([row])}
          </tr>
        ))}
        <tr className={styles.total}>
          <th scope="row">{texts.total}</th>
          {sums(rows)}
        </tr>
      </tbody>
    </table>
  );
}
