import type { Today } from '../../../files/exports/appraisal-text';
import type { Figures, Outcome, Terms } from '../../../files/exports/appraisal';
import { graphql, type ResultOf } from '../../api/graphql';
import { DOWNLOAD } from '../downloads/download';

const FIGURES = graphql(`
  fragment ServiceFigures on ServiceFigures {
    runningCost
    standingCost
    totalCost
    elapsedMinutes
    kilometres
    vehicles
    days
    lenders
    visits
  }
`);

export const APPRAISAL = graphql(
  `
    query Appraisal($id: ID!) {
      appraisal(id: $id) {
        kind
        source
        weeks
        currency
        travelIsEstimated
        downloads {
          ...Download
        }
        today {
          ...ServiceFigures
        }
        options {
          cutPercent
          budget
          isDominated
          withoutVehicles {
            key
            name
          }
          solve {
            id
            state
            movePriceMinutes
            failure
            failureReason
            failureValues
            plan {
              id
            }
          }
          outcome {
            figures {
              ...ServiceFigures
            }
            lendersKept
            visitsKept
            lendersLost
            lendersWithFewerVisits
            lendersOnNewDay
            lendersAtNewTime
            municipalities {
              name
              lendersBefore
              lenders
              visitsBefore
              visits
              privateLost
              privateMinutes
              privateKilometres
              lostStops {
                key
                name
                next {
                  name
                  minutes
                  kilometres
                }
              }
            }
          }
        }
      }
    }
  `,
  [FIGURES, DOWNLOAD],
);

export type Appraisal = NonNullable<ResultOf<typeof APPRAISAL>['appraisal']>;
type Given = Appraisal['options'][number];

export interface Option {
  terms: Terms;
  solve: Given['solve'];
  outcome: Outcome | null;
}

const metresOf = (kilometres: number | null): number | null =>
  kilometres === null ? null : 1000 * kilometres;

const inMetres = <Measured extends { kilometres: number | null }>(
  measured: Measured,
): Measured & Pick<Figures, 'metres'> => ({
  ...measured,
  metres: metresOf(measured.kilometres),
});

export const todayOf = (appraisal: Appraisal): Today => ({
  ...appraisal,
  figures: inMetres(appraisal.today),
});

/** Without those that another beats on every count. */
export const optionsOf = ({ options }: Appraisal): Option[] =>
  options
    .filter(({ isDominated }) => !isDominated)
    .map(({ cutPercent, budget, withoutVehicles, solve, outcome }) => ({
      terms: {
        cutPercent: cutPercent ?? undefined,
        budget: budget ?? undefined,
        withoutVehicles,
        dayPriceMinutes: solve.movePriceMinutes ?? undefined,
      },
      solve,
      outcome: outcome && {
        ...outcome,
        ...inMetres(outcome.figures),
        municipalities: outcome.municipalities.map(
          ({ privateMinutes: minutes, privateKilometres, ...one }) => ({
            ...one,
            lostStops: one.lostStops.map((stop) => ({
              ...stop,
              next: stop.next && inMetres(stop.next),
            })),
            privateDrive:
              minutes === null ? null : { minutes, metres: metresOf(privateKilometres) },
          }),
        ),
      },
    }));

export const goesOn = ({ solve }: Pick<Option, 'solve'>): boolean =>
  solve.state === 'QUEUED' || solve.state === 'RUNNING';
