import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { graphql, type ResultOf } from '../../api/graphql';
import { ask, everyPage } from '../../api/request';
import { useLoad } from '../../api/use-data';
import { useFormats } from '../../language/formats';
import { counted, translated } from '../../language/language';
import { Loaded } from '../../ui/loaded';
import { Badge } from '../../ui/notice';
import { StatusBadge } from '../plan/model/status';
import { useService } from '../shell/service';
import styles from './scenario-cards.module.css';

const useTexts = translated({
  en: {
    size: (lenders: number, vehicles: number, weeks: number) => [
      counted(lenders, 'lender', 'lenders'),
      counted(vehicles, 'vehicle', 'vehicles'),
      counted(weeks, 'week', 'weeks'),
    ],
    unplanned: 'Not solved yet',
    none: 'This service has no scenario yet.',
  },
  nb: {
    size: (lenders, vehicles, weeks) => [
      counted(lenders, 'låner', 'lånere'),
      counted(vehicles, 'buss', 'busser'),
      counted(weeks, 'uke', 'uker'),
    ],
    unplanned: 'Ikke beregnet ennå',
    none: 'Denne tjenesten har ingen scenarioer ennå.',
  },
});

const SUMMARY = graphql(`
  fragment ScenarioSummary on Scenario {
    id
    version
    name
    weeks
    currency
    lenders(first: 0) {
      totalCount
    }
    vehicles(first: 0) {
      totalCount
    }
    workingPlan {
      status
      elapsedMinutes
      cost
    }
  }
`);

const SCENARIOS = graphql(
  `
    query ScenarioSummaries($id: ID!, $after: String) {
      service(id: $id) {
        scenarios(after: $after) {
          nodes {
            ...ScenarioSummary
          }
          pageInfo {
            hasNextPage
            endCursor
          }
        }
      }
    }
  `,
  [SUMMARY],
);

export function ScenarioCards(): ReactNode {
  const texts = useTexts();
  const { id } = useService();
  const scenarios = useLoad(id, () =>
    everyPage(async (after) => (await ask(SCENARIOS, { id, after })).service?.scenarios),
  );
  return (
    <Loaded from={scenarios}>
      {(all) =>
        all.length === 0 ? (
          <p className="muted">{texts.none}</p>
        ) : (
          <ul className={`bare ${styles.cards}`}>
            {all.map((scenario) => (
              <ScenarioCard key={scenario.id} scenario={scenario} />
            ))}
          </ul>
        )
      }
    </Loaded>
  );
}

function ScenarioCard({ scenario }: { scenario: ResultOf<typeof SUMMARY> }): ReactNode {
  const texts = useTexts();
  const formats = useFormats();
  const { id, name, lenders, vehicles, weeks, workingPlan } = scenario;
  return (
    <li className={styles.card}>
      <h3>
        <Link href={`~/scenarios/${id}`}>{name}</Link>
      </h3>
      <p className="muted">
        {texts.size(lenders.totalCount, vehicles.totalCount, weeks).join(' · ')}
      </p>
      <p className="row">
        {workingPlan ? (
          <>
            <StatusBadge status={workingPlan.status} />
            {formats.duration(workingPlan.elapsedMinutes)}
            {workingPlan.cost !== null &&
              ` · ${formats.money(workingPlan.cost, scenario.currency)}`}
          </>
        ) : (
          <Badge>{texts.unplanned}</Badge>
        )}
      </p>
    </li>
  );
}
