import type { ReactNode } from 'react';
import { graphql } from '../../api/graphql';
import { ask, everyPage } from '../../api/request';
import { useLoad } from '../../api/use-data';
import { translated } from '../../language/language';
import { ConfirmButton } from '../../ui/confirm-button';
import { Loaded } from '../../ui/loaded';
import { PagedTable } from '../importing/file/paged-table';
import { useScenario } from '../shell/scenario';
import { useRights } from '../shell/service';
import { useMinutes } from './minutes';
import { changeSeason, SEASON_CHANGE, SEASON_TYPES, type Season } from './season';
import styles from './seasons.module.css';

const useTexts = translated({
  en: {
    title: 'Corrections',
    headers: ['From', 'To', 'Source says', 'Corrected to'],
    leg: (from: string, to: string) => `${from} to ${to}`,
    remove: 'Remove',
    question: 'Remove the correction?',
    about: (leg: string, time: string) => `${leg} goes back to what the source says: ${time}.`,
    done: 'The correction is removed.',
  },
  nb: {
    title: 'Rettelser',
    headers: ['Fra', 'Til', 'Kilden sier', 'Rettet til'],
    leg: (from, to) => `${from} til ${to}`,
    remove: 'Fjern',
    question: 'Vil du fjerne rettelsen?',
    about: (leg, time) => `${leg} går tilbake til det kilden sier: ${time}.`,
    done: 'Rettelsen er fjernet.',
  },
});

const CORRECTIONS = graphql(`
  query SeasonCorrections($scenarioId: ID!, $seasonId: ID!, $after: String) {
    scenario(id: $scenarioId) {
      travelMatrix(id: $seasonId) {
        corrections(first: 1000, after: $after) {
          nodes {
            from {
              id
              name
            }
            to {
              id
              name
            }
            seconds
            sourceSeconds
          }
          pageInfo {
            hasNextPage
            endCursor
          }
        }
      }
    }
  }
`);

const DELETE = graphql(
  `
    mutation SeasonCorrectionDelete($input: TravelCorrectionsDeleteInput!) {
      payload: travelCorrectionsDelete(input: $input) {
        ...SeasonChange
      }
    }
  `,
  [SEASON_CHANGE],
);

export function Corrections({ season }: { season: Season }): ReactNode {
  const texts = useTexts();
  const { show } = useMinutes();
  const { plans } = useRights();
  const ids = { scenarioId: useScenario().id, seasonId: season.id };
  const corrections = useLoad(
    season.id,
    () =>
      everyPage(
        async (after) =>
          (await ask(CORRECTIONS, { ...ids, after })).scenario?.travelMatrix?.corrections,
      ),
    { changesWith: SEASON_TYPES },
  );
  return (
    <Loaded from={corrections}>
      {(rows) => (
        <PagedTable
          title={texts.title}
          headers={texts.headers}
          rows={rows}
          keyOf={({ from, to }) => from.id + to.id}
          cellsOf={({ from, to, seconds, sourceSeconds }) => [
            from.name,
            to.name,
            show(sourceSeconds),
            <div className={styles.withAction}>
              <strong>{show(seconds)}</strong>
              {plans && (
                <ConfirmButton
                  label={texts.remove}
                  subject={texts.leg(from.name, to.name)}
                  question={texts.question}
                  done={texts.done}
                  work={() =>
                    changeSeason(DELETE, season, {
                      legs: [{ fromPlaceId: from.id, toPlaceId: to.id }],
                    })
                  }
                >
                  <p>{texts.about(texts.leg(from.name, to.name), show(sourceSeconds))}</p>
                </ConfirmButton>
              )}
            </div>,
          ]}
        />
      )}
    </Loaded>
  );
}
