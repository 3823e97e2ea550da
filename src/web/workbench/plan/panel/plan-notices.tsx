import { useState, type ReactNode } from 'react';
import { graphql } from '../../../api/graphql';
import { useData } from '../../../api/use-data';
import { counted, translated } from '../../../language/language';
import type { Cause } from '../../../reasons/compose';
import { Worded } from '../../../reasons/worded';
import { Button } from '../../../ui/button';
import { Loaded } from '../../../ui/loaded';
import { Notice } from '../../../ui/notice';
import type { Editing } from '../editing/use-editing';

const useTexts = translated({
  en: {
    outdated: 'The data have changed since this plan was made',
    changes: (count: number) => counted(count, 'change', 'changes'),
    check: 'Check the plan again',
    obstacles: 'No valid plan is possible',
    search: 'Find out what clashes',
    incomplete: 'The solver found no plan that keeps every rule',
    longer: 'A longer solve may find one.',
    noClash: 'No clash was found. Try a longer solve.',
  },
  nb: {
    outdated: 'Grunnlaget er endret siden denne planen ble laget',
    changes: (count) => counted(count, 'endring', 'endringer'),
    check: 'Kontroller planen på nytt',
    obstacles: 'Ingen gyldig plan er mulig',
    search: 'Finn ut hva som kolliderer',
    incomplete: 'Beregningen fant ingen plan som holder alle reglene',
    longer: 'En lengre beregning kan finne en.',
    noClash: 'Fant ingen kollisjon. Prøv en lengre beregning.',
  },
});

const CHANGES_SINCE = graphql(`
  query ChangesSincePlan($id: ID!) {
    plan(id: $id) {
      changesSince {
        reason
        values
        message
      }
    }
  }
`);

const OBSTACLES = graphql(`
  query PlanObstacles($id: ID!) {
    plan(id: $id) {
      obstacles {
        reason
        values
        message
      }
    }
  }
`);

const CLASH = graphql(`
  query PlanClash($id: ID!) {
    plan(id: $id) {
      clash {
        reason
        values
        message
      }
    }
  }
`);

const LISTED = 20;

function Messages({ among }: { among: Cause[] }): ReactNode {
  return (
    <ul>
      {among.slice(0, LISTED).map((cause, index) => (
        <li key={index}>
          <Worded cause={cause} />
        </li>
      ))}
      {among.length > LISTED && <li>…</li>}
    </ul>
  );
}

export function Outdated({ planId, editing }: { planId: string; editing?: Editing }): ReactNode {
  const texts = useTexts();
  const changes = useData(CHANGES_SINCE, { id: planId }).data?.plan?.changesSince ?? [];
  if (changes.length === 0) return null;
  const check = editing && (
    <Button isBusy={editing.action.isBusy} onClick={() => void editing.edit(texts.check, [])}>
      {texts.check}
    </Button>
  );
  return (
    <Notice tone="warning" title={texts.outdated} actions={check}>
      <details>
        <summary>{texts.changes(changes.length)}</summary>
        <Messages among={changes} />
      </details>
    </Notice>
  );
}

/** For a plan whose problem is proved to have no valid one. */
export function Obstacles({ planId }: { planId: string }): ReactNode {
  const texts = useTexts();
  const answer = useData(OBSTACLES, { id: planId }, { changesWith: [] });
  return (
    <Notice tone="danger" title={texts.obstacles}>
      <Messages among={answer.data?.plan?.obstacles ?? []} />
    </Notice>
  );
}

/** For a plan that the solver could not complete, without proof that none can be. */
export function Incomplete({ planId }: { planId: string }): ReactNode {
  const texts = useTexts();
  const [isAsked, setIsAsked] = useState(false);
  const answer = useData(CLASH, isAsked ? { id: planId } : null, { changesWith: [] });
  const obstacles = useData(OBSTACLES, { id: planId }, { changesWith: [] }).data?.plan?.obstacles;
  if (obstacles?.length) return <Obstacles planId={planId} />;
  const search = !isAsked && <Button onClick={() => setIsAsked(true)}>{texts.search}</Button>;
  return (
    <Notice tone="warning" title={texts.incomplete} actions={search}>
      {isAsked ? (
        <Loaded from={answer}>
          {({ plan }) => <p>{plan?.clash ? <Worded cause={plan.clash} /> : texts.noClash}</p>}
        </Loaded>
      ) : (
        <p>{texts.longer}</p>
      )}
    </Notice>
  );
}
