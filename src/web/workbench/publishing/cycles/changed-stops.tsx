import { Mail } from 'lucide-react';
import type { ReactNode } from 'react';
import { letterWordsFor } from '../../../../files/exports/letter-words';
import { graphql, type ResultOf } from '../../../api/graphql';
import { useAction } from '../../../api/use-action';
import { useData } from '../../../api/use-data';
import { useFormats } from '../../../language/formats';
import { counted, translated, useLanguage } from '../../../language/language';
import { Button, IconButton } from '../../../ui/button';
import { Loaded } from '../../../ui/loaded';
import { Problems } from '../../../ui/notice';
import { save, type Download } from '../../downloads/download';
import styles from '../publishing.module.css';

const useTexts = translated({
  en: {
    none: 'None',
    count: (count: number) =>
      `${counted(count, 'stop has', 'stops have')} other dates or times, or come or go`,
    every: (weeks: number) => (weeks === 1 ? 'every week' : `every ${weeks} weeks`),
    ofMonth: (weeks: string) => `week ${weeks} of the month`,
    all: 'Letters to all',
    letter: 'Letter',
    letterTo: (name: string) => `Letter to ${name}`,
    first: (date: string) => `First visit ${date}`,
    more: (count: number) =>
      `And ${count} more, which are in the letters and in the download of changed stops.`,
  },
  nb: {
    none: 'Ingen',
    count: (count) =>
      `${counted(count, 'stopp', 'stopp')} har andre datoer eller tider, kommer til eller faller ut`,
    every: (weeks) => (weeks === 1 ? 'hver uke' : `hver ${weeks}. uke`),
    ofMonth: (weeks) => `uke ${weeks} i måneden`,
    all: 'Brev til alle',
    letter: 'Brev',
    letterTo: (name) => `Brev til ${name}`,
    first: (date) => `Første besøk ${date}`,
    more: (count) => `Og ${count} til, som står i brevene og i nedlastingen av endrede stopp.`,
  },
});

const RHYTHM = graphql(`
  fragment VisitRhythm on VisitRhythm {
    everyWeeks
    weeksOfMonth
    weekday
    start
    end
  }
`);

const CHANGED = graphql(
  `
    query ChangedStops($id: ID!) {
      cycle(id: $id) {
        changedStops(first: 500) {
          totalCount
          nodes {
            lender {
              key
              name
            }
            kind
            firstDate
            nearestStopName
            nearestStopKilometres
            before {
              ...VisitRhythm
            }
            after {
              ...VisitRhythm
            }
          }
        }
      }
    }
  `,
  [RHYTHM],
);

/** The stops that a cycle changes, with a letter for each. */
export function ChangedStops({
  cycleId,
  letters,
}: {
  cycleId: string;
  letters: Download;
}): ReactNode {
  const texts = useTexts();
  const formats = useFormats();
  const language = useLanguage();
  const action = useAction();
  const answer = useData(CHANGED, { id: cycleId }, { changesWith: ['Service'] });
  const words = letterWordsFor(language);
  const inWords = (rhythm: ResultOf<typeof RHYTHM> | null): string | null => {
    if (!rhythm) return null;
    const { weekday, start, end, everyWeeks, weeksOfMonth } = rhythm;
    const often = weeksOfMonth
      ? texts.ofMonth(formats.list(weeksOfMonth.map(String)))
      : texts.every(everyWeeks);
    return `${formats.weekday(weekday)} ${start}–${end}, ${often}`;
  };
  const saveOne = (key: string): Promise<boolean> =>
    action.run(() =>
      save({
        ...letters,
        url: `${letters.url}?stop=${encodeURIComponent(key)}`,
        fileName: `${key}-${letters.fileName}`,
      }),
    );
  const { stop, change, before, after } = words.columns;
  return (
    <Loaded from={answer}>
      {({ cycle }) => {
        const { totalCount = 0, nodes = [] } = cycle?.changedStops ?? {};
        if (totalCount === 0) return texts.none;
        return (
          <div className="stack tight">
            <details>
              <summary>{texts.count(totalCount)}</summary>
              <table className={styles.changes}>
                <thead>
                  <tr>
                    {[stop, change, before, after, texts.letter].map((heading) => (
                      <th key={heading}>{heading}</th>
                    ))}
                  </tr>
                </thead>
                <tbody>
                  {nodes.map(
                    ({
                      lender,
                      kind,
                      firstDate,
                      nearestStopName,
                      nearestStopKilometres,
                      ...sides
                    }) => (
                      <tr key={lender.key}>
                        <th scope="row">{lender.name}</th>
                        <td>{kind !== 'OTHER_DETAILS' && words.kinds[kind]}</td>
                        <td>{inWords(sides.before) ?? '–'}</td>
                        <td>
                          {inWords(sides.after) ?? '–'}
                          <p className="muted small">
                            {firstDate && texts.first(formats.date(firstDate))}
                            {nearestStopName !== null &&
                              `${words.nearest}: ${words.away(nearestStopName, formats.number(nearestStopKilometres ?? 0))}`}
                          </p>
                        </td>
                        <td>
                          <IconButton
                            icon={Mail}
                            label={texts.letterTo(lender.name)}
                            onClick={() => void saveOne(lender.key)}
                          />
                        </td>
                      </tr>
                    ),
                  )}
                </tbody>
              </table>
              {totalCount > nodes.length && <p>{texts.more(totalCount - nodes.length)}</p>}
            </details>
            <div>
              <Button
                icon={Mail}
                isBusy={action.isBusy}
                onClick={() => void action.run(() => save(letters))}
              >
                {texts.all}
              </Button>
            </div>
            <Problems problems={action.problems} />
          </div>
        );
      }}
    </Loaded>
  );
}
