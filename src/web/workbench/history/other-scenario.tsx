import { useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import { graphql } from '../../api/graphql';
import { useData } from '../../api/use-data';
import { translated } from '../../language/language';
import { Button } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import { Loaded } from '../../ui/loaded';
import { useService } from '../shell/service';

const useTexts = translated({
  en: {
    open: 'Compare with another scenario…',
    title: 'Compare the working plan with that of',
    none: 'No other scenario of this service has a working plan.',
  },
  nb: {
    open: 'Sammenlign med et annet scenario …',
    title: 'Sammenlign arbeidsplanen med den i',
    none: 'Ingen andre scenarioer i tjenesten har en arbeidsplan.',
  },
});

const WORKING_PLANS = graphql(`
  query WorkingPlansOfService($id: ID!) {
    service(id: $id) {
      scenarios(first: 1000) {
        nodes {
          name
          workingPlan {
            id
          }
        }
      }
    }
  }
`);

/** Leads to a comparison with a "what if". */
export function OtherScenario({ planId }: { planId: string }): ReactNode {
  const texts = useTexts();
  const { id } = useService();
  const [isOpen, setIsOpen] = useState(false);
  const answer = useData(WORKING_PLANS, isOpen ? { id } : null);
  const links = answer.data?.service?.scenarios.nodes.flatMap(({ name, workingPlan: other }) =>
    other && other.id !== planId ? (
      <Link key={other.id} href={`/compare/${other.id}/${planId}`}>
        {name}
      </Link>
    ) : (
      []
    ),
  );
  return (
    <>
      <Button onClick={() => setIsOpen(true)}>{texts.open}</Button>
      {isOpen && (
        <Dialog title={texts.title} onClose={() => setIsOpen(false)}>
          <Loaded from={answer}>
            {() => <div className="stack tight">{links?.length ? links : texts.none}</div>}
          </Loaded>
        </Dialog>
      )}
    </>
  );
}
