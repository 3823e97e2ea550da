import { CalendarOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { graphql, type ResultOf } from '../../../api/graphql';
import { useData } from '../../../api/use-data';
import { useFormats } from '../../../language/formats';
import { translated } from '../../../language/language';
import { Empty, Loaded } from '../../../ui/loaded';
import { Card } from '../../../ui/page';
import styles from '../publishing.module.css';
import type { Range } from './dated';

const useTexts = translated({
  en: {
    about:
      'A visit counts on the date that it was planned for. Time is that of the visits that go ahead.',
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
          municipalities {
            municipality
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

type Row = Record<(typeof GROUPS)[number], ResultOf<typeof COUNTS>> & {
  municipality: string | null;
};

export function Municipalities({ range }: { range: Range }): ReactNode {
  const texts = useTexts();
  return (
    <Loaded from={useData(MUNICIPALITIES, { ...range }, { keepsLast: true })}>
      {({ service }) => {
        const rows = service?.timetable.municipalities ?? [];
        return (
          <>
            <Card isFlush>
              {rows.length === 0 ? (
                <Empty icon={CalendarOff} title={texts.none} />
              ) : (
                <Table rows={rows} />
              )}
            </Card>
            <p className="muted small">{texts.about}</p>
          </>
        );
      }}
    </Loaded>
  );
}

function Table({ rows }: { rows: Row[] }): ReactNode {
  const texts = useTexts();
  const formats = useFormats();
  const sums = (counted: Row[]): ReactNode =>
    COLUMNS.map(({ group, count }) => {
      const sum = counted.reduce((total, row) => total + row[group][count], 0);
      return (
        <td key={group + count} className="number">
          {count === 'serviceMinutes' ? formats.duration(sum) : formats.number(sum)}
        </td>
      );
    });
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
