import { CalendarOff, MapPin } from 'lucide-react';
import type { ReactNode } from 'react';
import { graphql } from '../../../api/graphql';
import { ask, everyPage } from '../../../api/request';
import { useLoad } from '../../../api/use-data';
import { useFormats } from '../../../language/formats';
import { translated } from '../../../language/language';
import { Empty, Loaded } from '../../../ui/loaded';
import { Card } from '../../../ui/page';
import { AMENDMENT } from '../amendment';
import styles from '../publishing.module.css';
import { AmendButton } from './amend-dialog';
import { keyOf, type Range } from './dated';
import { Status } from './status';

const useTexts = translated({
  en: {
    choose: 'Choose a lender',
    chooseAbout: 'You get each of its visits on these dates, across cycles.',
    none: 'No visit to this lender on these dates',
  },
  nb: {
    choose: 'Velg en låner',
    chooseAbout: 'Du får alle besøkene på disse datoene, på tvers av sykluser.',
    none: 'Ingen besøk hos denne låneren på disse datoene',
  },
});

const VISITS = graphql(
  `
    query DatedVisits(
      $id: ID!
      $from: Date
      $to: Date
      $knownOn: Date
      $lenderKey: String!
      $after: String
    ) {
      service(id: $id) {
        timetable(from: $from, to: $to, knownOn: $knownOn) {
          visits(lenderKey: $lenderKey, after: $after) {
            nodes {
              cycleId
              runKey
              runName
              plannedDate
              plannedStart
              date
              start
              end
              status
              isClosed
              reason
              notices
              lender {
                key
                name
                public
              }
              depot {
                key
                name
              }
              vehicle {
                key
                name
              }
              amendments {
                ...Amendment
              }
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
  [AMENDMENT],
);

export function LenderVisits({
  range,
  lenderKey = '',
}: {
  range: Range;
  lenderKey?: string;
}): ReactNode {
  const texts = useTexts();
  const formats = useFormats();
  const visits = useLoad(lenderKey ? JSON.stringify([range, lenderKey]) : null, () =>
    everyPage(
      async (after) =>
        (await ask(VISITS, { ...range, lenderKey, after })).service?.timetable.visits,
    ),
  );
  if (!lenderKey) {
    return (
      <Card>
        <Empty icon={MapPin} title={texts.choose}>
          {texts.chooseAbout}
        </Empty>
      </Card>
    );
  }
  return (
    <Loaded from={visits}>
      {(all) => (
        <Card title={all.at(-1)?.lender.name} isFlush>
          {all.length === 0 && <Empty icon={CalendarOff} title={texts.none} />}
          <ul className={`bare ${styles.lines}`}>
            {all.map((visit) => (
              <li key={keyOf(visit)} className={styles.line}>
                <strong>{formats.date(visit.date)}</strong>
                <div>
                  {visit.start}–{visit.end}{' '}
                  <span className="muted">
                    · {visit.depot.name} · {visit.runName}
                  </span>
                </div>
                <Status dated={visit} amendments={visit.amendments} />
                <div className={styles.last}>
                  <AmendButton dated={visit} />
                </div>
              </li>
            ))}
          </ul>
        </Card>
      )}
    </Loaded>
  );
}
