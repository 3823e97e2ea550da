import { MapPinPlus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { translated } from '../../../language/language';
import { Button, TextButton } from '../../../ui/button';
import { useScenario } from '../../shell/scenario';
import { usePlanView } from '../editing/plan-view';
import { pointAt } from '../model/selection';
import { useWords } from '../model/words';
import styles from './panel.module.css';
import { ProspectDialog } from './prospect-dialog';
import { Violations } from './violations';

const useTexts = translated({
  en: {
    broken: 'Broken rules',
    allServed: 'Every lender is served.',
    pick: 'Pick a day or a visit to see its details.',
    noPlan: 'Once there is a plan, the lenders that it leaves out are listed here.',
    prospect: 'Where would a new one fit?',
  },
  nb: {
    broken: 'Brutte regler',
    allServed: 'Alle lånere får besøk.',
    pick: 'Velg en dag eller et besøk for å se detaljene.',
    noPlan: 'Når det finnes en plan, står lånerne som ikke får besøk, her.',
    prospect: 'Hvor passer en ny?',
  },
});

export function Overview(): ReactNode {
  const texts = useTexts();
  const words = useWords();
  const { board, select, editing, moving } = usePlanView();
  const { plan, unserved } = board;
  // A reason was found for the data as they were then.
  const isCurrent = useScenario().workingPlan?.isCurrent !== false || !board.isWorking;
  const [isAsking, setIsAsking] = useState(false);
  if (!plan) return <p className="muted">{texts.noPlan}</p>;
  return (
    <>
      {plan.violations.length > 0 && (
        <>
          <h2>
            {texts.broken} ({plan.violations.length})
          </h2>
          <Violations among={plan.violations} areLinked />
        </>
      )}
      <div className="row apart">
        <h2>
          {words.unserved} ({unserved.length})
        </h2>
        <Button icon={MapPinPlus} onClick={() => setIsAsking(true)}>
          {texts.prospect}
        </Button>
      </div>
      {unserved.length === 0 ? (
        <p className="muted">
          {texts.allServed} {texts.pick}
        </p>
      ) : (
        <ul className={`bare ${styles.list}`} onPointerLeave={() => pointAt({})}>
          {unserved.map(({ lender: { key, name }, reason }) => (
            <li key={key} onPointerEnter={() => pointAt({ lenderKey: key })}>
              <TextButton
                draggable={editing !== undefined}
                onDragStart={() => moving.begin({ lenderKey: key }, true)}
                onDragEnd={moving.cancel}
                onClick={() => select({ lenderKey: key })}
              >
                {name}
              </TextButton>
              {(isCurrent || reason === 'NEW') && (
                <span className="muted small">{words.reasons[reason]}</span>
              )}
            </li>
          ))}
        </ul>
      )}
      {isAsking && <ProspectDialog planId={plan.id} onClose={() => setIsAsking(false)} />}
    </>
  );
}
