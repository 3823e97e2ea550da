import { CalendarCheck, CalendarOff } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { graphql } from '../../../api/graphql';
import { ask, type Page } from '../../../api/request';
import { useData, useLoad } from '../../../api/use-data';
import { translated } from '../../../language/language';
import { Button } from '../../../ui/button';
import { Empty, Loaded } from '../../../ui/loaded';
import { Card } from '../../../ui/page';
import { DATED_RUN, firstPages, keyOf, type DatedRun, type Range } from './dated';
import { Weeks } from './weeks';

const useTexts = translated({
  en: {
    none: 'No runs on these dates',
    more: 'Show more',
    noHoliday: 'No run falls on a public holiday on these dates',
    noHolidayAbout:
      'The region is set under Settings. School terms are under Closures and notices.',
    unknown: 'Public holidays could not be looked up, so none is marked.',
  },
  nb: {
    none: 'Ingen turer på disse datoene',
    more: 'Vis flere',
    noHoliday: 'Ingen turer faller på en helligdag på disse datoene',
    noHolidayAbout:
      'Området velges under Innstillinger. Skoleruter ligger under Stenginger og meldinger.',
    unknown: 'Helligdagene kunne ikke slås opp, så ingen er merket.',
  },
});

const RUNS = graphql(
  `
    query DatedRuns(
      $id: ID!
      $from: Date
      $to: Date
      $knownOn: Date
      $depotKey: String
      $after: String
    ) {
      service(id: $id) {
        timetable(from: $from, to: $to, knownOn: $knownOn) {
          runs(first: 50, after: $after, depotKey: $depotKey) {
            nodes {
              ...DatedRun
            }
            pageInfo {
              hasNextPage
              endCursor
            }
          }
        }
      }
    }
  `,
  [DATED_RUN],
);

const HOLIDAYS = graphql(
  `
    query RunsOnHolidays($id: ID!, $from: Date, $to: Date, $knownOn: Date) {
      service(id: $id) {
        timetable(from: $from, to: $to, knownOn: $knownOn) {
          runsOnHolidays {
            holiday
            run {
              ...DatedRun
            }
          }
        }
      }
    }
  `,
  [DATED_RUN],
);

interface Props {
  range: Range;
  depotKey?: string;
}

export function Runs({ range, depotKey }: Props): ReactNode {
  const texts = useTexts();
  const [pages, setPages] = useState(1);
  const read = async (after: string | null): Promise<Page<DatedRun> | undefined> =>
    (await ask(RUNS, { ...range, depotKey, after })).service?.timetable.runs;
  const key = JSON.stringify([range, depotKey, pages]);
  const runs = useLoad(key, () => firstPages(pages, read), { keepsLast: true });
  const onHolidays = useData(HOLIDAYS, { ...range });
  const found = onHolidays.data?.service?.timetable.runsOnHolidays ?? [];
  const holidays = new Map(found.map(({ run, holiday }) => [keyOf(run), holiday]));
  return (
    <Loaded from={runs}>
      {({ nodes, hasMore }) => (
        <>
          {onHolidays.failure && <p className="muted">{texts.unknown}</p>}
          {nodes.length === 0 && (
            <Card>
              <Empty icon={CalendarOff} title={texts.none} />
            </Card>
          )}
          <Weeks runs={nodes} period={range} holidays={holidays} />
          {hasMore && (
            <Button isBusy={runs.isLoading} onClick={() => setPages(pages + 1)}>
              {texts.more}
            </Button>
          )}
        </>
      )}
    </Loaded>
  );
}

export function Holidays({ range, depotKey }: Props): ReactNode {
  const texts = useTexts();
  return (
    <Loaded from={useData(HOLIDAYS, { ...range })}>
      {({ service }) => {
        const all = service?.timetable.runsOnHolidays ?? [];
        const found = all.filter(({ run }) => !depotKey || run.depot.key === depotKey);
        return found.length === 0 ? (
          <Card>
            <Empty icon={CalendarCheck} title={texts.noHoliday}>
              {texts.noHolidayAbout}
            </Empty>
          </Card>
        ) : (
          <Weeks
            runs={found.map(({ run }) => run)}
            period={range}
            holidays={new Map(found.map(({ run, holiday }) => [keyOf(run), holiday]))}
          />
        );
      }}
    </Loaded>
  );
}
