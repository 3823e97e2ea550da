import { graphql, USER_ERROR, type ResultOf } from '../../../api/graphql';
import { useData, type Loadable } from '../../../api/use-data';
import { useAddress } from '../../shell/address';
import { useScenario } from '../../shell/scenario';
import { useRights, useService } from '../../shell/service';
import type { Cycle } from '../cycle';
import { addDays, asDate, daysIn, mondayOf, todayIn } from '../dates';
import { PUBLISH_WARNING, type CandidatePlan } from './candidate';

/** When the new cycle is to begin, and what becomes of those that are published. */
export interface Start {
  /** For the API. */
  input: { startsOn: string; continuesCycleId?: string; supersedesCycleId?: string };
  /** The cycle that would be in force on the first date. */
  inForce?: Cycle;
  /** The cycles that start later, by date. A cycle that continues another may leave them be. */
  later: Cycle[];
  /** By date. */
  replaced: Cycle[];
}

/**
 * The choices are in the address. By default it continues the timetable from the next free Monday.
 * @param cycles The standing ones.
 * @param weekOneOn Where an imported timetable's week 1 falls, for the first cycle to keep to.
 */
export function useStart(cycles: Cycle[], weekOneOn?: string | null): Start {
  const { choices } = useAddress();
  const { weeks } = useScenario();
  const today = todayIn(useService().timeZone);
  const latest = cycles.at(0);
  const monday = addDays(mondayOf(latest && latest.startsOn > today ? latest.startsOn : today), 7);
  const ahead = !latest && weekOneOn ? (daysIn({ from: monday, to: weekOneOn }) - 1) / 7 : 0;
  const startsOn =
    asDate(choices.startsOn) ?? addDays(monday, 7 * (((ahead % weeks) + weeks) % weeks));

  const inForce = cycles.find((cycle) => cycle.startsOn <= startsOn);
  const continued = choices.afresh ? undefined : inForce;
  const later = cycles.filter((cycle) => cycle.startsOn > startsOn).reverse();
  const supersedes = !continued || choices.replace === latest?.id;
  const replaced = [
    ...(inForce?.startsOn === startsOn ? [inForce] : []),
    ...(supersedes ? later : []),
  ];
  const supersedesCycleId = supersedes ? replaced.at(-1)?.id : undefined;
  return {
    input: { startsOn, continuesCycleId: continued?.id, supersedesCycleId },
    inForce,
    later,
    replaced,
  };
}

const PREVIEW = graphql(
  `
    query PublishPreview(
      $id: ID!
      $startsOn: Date!
      $continuesCycleId: ID
      $supersedesCycleId: ID
    ) {
      plan(id: $id) {
        publishPreview(
          startsOn: $startsOn
          continuesCycleId: $continuesCycleId
          supersedesCycleId: $supersedesCycleId
        ) {
          userErrors {
            ...UserError
          }
          publishPreview {
            from
            to
            unchangedLenders
            depotsToSign {
              key
              name
            }
            warnings {
              ...PublishWarning
            }
            changes {
              kind
              lender {
                key
                name
              }
              before {
                date
                start
              }
              after {
                date
                start
              }
            }
          }
        }
      }
    }
  `,
  [USER_ERROR, PUBLISH_WARNING],
);

export type PreviewOutcome = NonNullable<ResultOf<typeof PREVIEW>['plan']>['publishPreview'];
export type Preview = NonNullable<PreviewOutcome['publishPreview']>;

/** Loads nothing for those who may not publish. */
export function usePreview(
  { id, isCurrent }: CandidatePlan,
  { input }: Start,
): Loadable<PreviewOutcome> {
  const isWanted = useRights().plans && isCurrent;
  const answer = useData(PREVIEW, isWanted ? { id, ...input } : null, { keepsLast: true });
  return { ...answer, data: answer.data?.plan?.publishPreview };
}
