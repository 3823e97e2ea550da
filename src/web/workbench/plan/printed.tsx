import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { graphql } from '../../api/graphql';
import { ask } from '../../api/request';
import { useAction } from '../../api/use-action';
import { useData } from '../../api/use-data';
import { translated } from '../../language/language';
import { Button } from '../../ui/button';
import { Notice, Problems } from '../../ui/notice';
import { useScenario } from '../shell/scenario';
import { useRights } from '../shell/service';

const useTexts = translated({
  en: {
    title: "Today's timetable can be published as it is",
    about: (file: string) => `It keeps every day and time in ${file}.`,
    view: 'As printed',
    publish: 'Publish as printed',
  },
  nb: {
    title: 'Dagens ruteplan kan publiseres som den er',
    about: (file) => `Den beholder alle dager og klokkeslett i ${file}.`,
    view: 'Slik den er trykt',
    publish: 'Publiser slik den er trykt',
  },
});

const BASELINE_FILE = graphql(`
  query BaselineFile($id: ID!) {
    scenario(id: $id) {
      baseline {
        fileName
      }
    }
  }
`);

const PRINTED_PLAN = graphql(`
  query PrintedPlan($id: ID!) {
    scenario(id: $id) {
      baseline {
        printedPlan {
          id
        }
      }
    }
  }
`);

/** For a scenario that came from a timetable, and has no plan yet. */
export function PrintedOffer(): ReactNode {
  const texts = useTexts();
  const baseline = useData(BASELINE_FILE, { id: useScenario().id }).data?.scenario?.baseline;
  if (!baseline) return null;
  return (
    <Notice tone="info" title={texts.title} actions={<PrintedButtons />}>
      <p>{texts.about(baseline.fileName)}</p>
    </Notice>
  );
}

/** Asking for the printed plan stores it, so that waits for a press. */
export function PrintedButtons(): ReactNode {
  const texts = useTexts();
  const { id } = useScenario();
  const { plans } = useRights();
  const [, navigate] = useLocation();
  const action = useAction();
  const view = (): void =>
    void action.run(async () => {
      const plan = (await ask(PRINTED_PLAN, { id })).scenario?.baseline?.printedPlan;
      if (plan) navigate(`/history/${plan.id}`);
    });
  return (
    <>
      <Button isBusy={action.isBusy} onClick={view}>
        {texts.view}
      </Button>
      {plans && <Button onClick={() => navigate('/publish?plan=printed')}>{texts.publish}</Button>}
      <Problems problems={action.problems} />
    </>
  );
}
