import { createContext, use, useRef, useState } from 'react';
import { announceChange } from '../../api/changes';
import { graphql, type ResultOf } from '../../api/graphql';
import { useEvents } from '../../api/use-events';
import { SERVICE } from './service';

export const SCENARIO = graphql(
  `
    query Scenario($id: ID!) {
      scenario(id: $id) {
        id
        version
        changeCursor
        name
        weeks
        monthly
        dayStart
        dayEnd
        periodMinutes
        breakMinutes
        breakToleranceMinutes
        breakWindow {
          earliest
          latest
        }
        breakIfLongerThanMinutes
        breakPlaceKeys
        currency
        maxCost
        activeSeason
        workingPlan {
          id
          version
          status
          isCurrent
        }
        service {
          ...Service
        }
      }
    }
  `,
  [SERVICE],
);

const SCENARIO_CHANGED = graphql(`
  subscription ScenarioChanged($id: ID!, $after: String) {
    scenarioChanged(scenarioId: $id, after: $after) {
      cursor
      accountId
      actorName
      entities {
        type
      }
    }
  }
`);

export type Scenario = NonNullable<ResultOf<typeof SCENARIO>['scenario']>;
export type ScenarioChange = ResultOf<typeof SCENARIO_CHANGED>['scenarioChanged'];

export const ScenarioContext = createContext<Scenario | null>(null);

/** The scenario that the page is about, as it stands now. */
export const useScenario = (): Scenario => use(ScenarioContext) as Scenario;

/** Makes every view read again what anyone changes in the scenario. */
export function useScenarioChanges(
  { id, changeCursor }: Scenario,
  onChange: (change: ScenarioChange) => void,
): void {
  const [after] = useState(changeCursor);
  const seen = useRef(new Set<string>());
  useEvents(SCENARIO_CHANGED, { id, after }, ({ scenarioChanged: change }) => {
    // After a lost connection, the stream begins again at the first cursor.
    if (seen.current.has(change.cursor)) return;
    seen.current.add(change.cursor);
    announceChange(change.entities.map(({ type }) => type));
    onChange(change);
  });
}
