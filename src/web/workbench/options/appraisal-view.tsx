import { FileText } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { AppraisalText, letterOf } from '../../../files/exports/appraisal-text';
import { announceChange } from '../../api/changes';
import { graphql, USER_ERROR } from '../../api/graphql';
import { send } from '../../api/request';
import { useAction } from '../../api/use-action';
import { useData } from '../../api/use-data';
import { useEvents } from '../../api/use-events';
import { translated, useLanguage } from '../../language/language';
import { Worded } from '../../reasons/worded';
import { Button, buttonClass } from '../../ui/button';
import { Loaded } from '../../ui/loaded';
import { Badge, Notice, Problems } from '../../ui/notice';
import { Card } from '../../ui/page';
import { save } from '../downloads/download';
import { EditProblems } from '../plan/editing/edit-problems';
import { useEditing, type Editing } from '../plan/editing/use-editing';
import { useSolveStates } from '../plan/solving/states';
import { NotFound } from '../shell/not-found';
import { useRights } from '../shell/service';
import {
  APPRAISAL,
  goesOn,
  optionsOf,
  todayOf,
  type Appraisal,
  type Option,
} from './appraisal-query';
import { TradeChart } from './trade-chart';
import { TextTable } from '../../ui/text-table';

const useTexts = translated({
  en: {
    solving: (done: number, all: number) => `${done} of ${all} options are worked out`,
    leave: 'You can leave this page and come back.',
    stop: 'Stop',
    paper: 'PDF for councillors',
    view: 'View the plan',
    adopt: 'Use this plan',
    adopted: 'New plan taken into use',
    hidden: (count: number) =>
      `${count === 1 ? 'One more plan is' : `${count} more plans are`} left out, since another saves as much and moves no more lenders.`,
    moves: (days: number, times: number) =>
      `Lenders with a new day: ${days}. With only a new time: ${times}.`,
  },
  nb: {
    solving: (done, all) => `${done} av ${all} alternativer er beregnet`,
    leave: 'Du kan forlate siden og komme tilbake.',
    stop: 'Stopp',
    paper: 'PDF til politikerne',
    view: 'Vis planen',
    adopt: 'Bruk denne planen',
    adopted: 'Ny plan tatt i bruk',
    hidden: (count) =>
      `${count === 1 ? 'Én plan til' : `${count} planer til`} er utelatt, siden en annen sparer like mye uten å flytte flere lånere.`,
    moves: (days, times) => `Lånere med ny dag: ${days}. Med bare nytt klokkeslett: ${times}.`,
  },
});

const STATE = graphql(`
  subscription OptionState($id: ID!) {
    solveProgress(solveId: $id) {
      state
    }
  }
`);

const STOP = graphql(
  `
    mutation StopOption($id: ID!) {
      solveCancel(input: { solveId: $id }) {
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [USER_ERROR],
);

export function AppraisalView({ id }: { id: string }): ReactNode {
  const answer = useData(APPRAISAL, { id }, { changesWith: ['Appraisal', 'Lender', 'Service'] });
  return (
    <Loaded from={answer}>
      {({ appraisal }) => (appraisal ? <Options appraisal={appraisal} /> : <NotFound />)}
    </Loaded>
  );
}

function Options({ appraisal }: { appraisal: Appraisal }): ReactNode {
  const texts = useTexts();
  const language = useLanguage();
  const action = useAction();
  const editing = useEditing();
  const today = todayOf(appraisal);
  const text = new AppraisalText(today, language);
  const options = optionsOf(appraisal);
  const waiting = options.filter(goesOn);
  const all = appraisal.options.length;
  const [paper] = appraisal.downloads;

  const stop = (): Promise<boolean> =>
    action.run(async () => {
      // The last first, so that no worker takes up one that is about to be stopped.
      for (const { solve } of waiting.toReversed()) {
        const { solveCancel } = await send(STOP, { id: solve.id }, ['Appraisal']);
        if (solveCancel.userErrors.length > 0) return solveCancel;
      }
    });
  const download = waiting.length === 0 && (
    <Button
      icon={FileText}
      isBusy={action.isBusy}
      onClick={() =>
        void action.run(() => save({ ...paper, url: `${paper.url}?locale=${language}` }))
      }
    >
      {texts.paper}
    </Button>
  );
  const mayStop = useRights().plans;
  return (
    <>
      <div role="status">
        {waiting.length > 0 && (
          <Notice
            title={texts.solving(all - waiting.length, all)}
            actions={
              mayStop && (
                <Button isBusy={action.isBusy} onClick={() => void stop()}>
                  {texts.stop}
                </Button>
              )
            }
          >
            <p>{texts.leave}</p>
          </Notice>
        )}
      </div>
      <Problems problems={action.problems} />
      <EditProblems editing={editing} />
      <Card title={text.texts[appraisal.kind]} actions={download}>
        <p>{text.introduction}</p>
        {appraisal.kind === 'MOVES' ? (
          <TradeChart today={today} options={options} text={text} />
        ) : (
          <ul className="bare">
            {options.map(({ terms, solve }, index) => (
              <li key={solve.id}>{text.titleOf(terms, index)}</li>
            ))}
          </ul>
        )}
        <TextTable table={text.summary(options.map(({ outcome }) => outcome))} />
        <div className="muted small">
          {options.length < all && <p>{texts.hidden(all - options.length)}</p>}
          {text.notes.map((note) => (
            <p key={note}>{note}</p>
          ))}
        </div>
      </Card>
      {options.map((option, index) => (
        <OptionCard key={option.solve.id} {...{ option, index, text, editing }} />
      ))}
    </>
  );
}

interface OptionProps {
  option: Option;
  index: number;
  text: AppraisalText;
  editing: Editing;
}

function OptionCard({ option, index, text, editing }: OptionProps): ReactNode {
  const texts = useTexts();
  const states = useSolveStates();
  const [, navigate] = useLocation();
  const { plans } = useRights();
  const { terms, solve, outcome } = option;
  useEvents(STATE, goesOn(option) ? { id: solve.id } : null, ({ solveProgress: { state } }) => {
    if (state !== solve.state) announceChange(['Appraisal']);
  });
  const planId = goesOn(option) ? undefined : solve.plan?.id;
  // The others were solved under other rules than the scenario's.
  const isOfScenario =
    terms.cutPercent === undefined &&
    terms.budget === undefined &&
    terms.withoutVehicles.length === 0;
  const adopt = async (id: string): Promise<void> => {
    if (await editing.adopt(texts.adopted, id, 'replace')) navigate('/');
  };
  const name = text.texts.option(letterOf(index));
  const actions = (
    <>
      {solve.state !== 'SUCCEEDED' && <Badge>{states[solve.state]}</Badge>}
      {planId && (
        <Link
          href={`/history/${planId}`}
          className={buttonClass()}
          aria-label={`${texts.view}: ${name}`}
        >
          {texts.view}
        </Link>
      )}
      {planId && outcome && plans && isOfScenario && (
        <Button
          aria-label={`${texts.adopt}: ${name}`}
          isBusy={editing.action.isBusy}
          onClick={() => void adopt(planId)}
        >
          {texts.adopt}
        </Button>
      )}
    </>
  );
  const municipalities = outcome && text.municipalities(outcome);
  return (
    <Card title={text.titleOf(terms, index)} actions={actions}>
      {solve.failure !== null && (
        <p>
          <Worded
            cause={{
              message: solve.failure,
              reason: solve.failureReason,
              values: solve.failureValues,
            }}
          />
        </p>
      )}
      {!outcome && !goesOn(option) && <p>{text.texts.noPlan}</p>}
      {outcome && municipalities && (
        <>
          <p>
            {outcome.lendersLost === 0 && text.texts.nobodyLoses}{' '}
            {texts.moves(outcome.lendersOnNewDay, outcome.lendersAtNewTime)}
          </p>
          <TextTable table={municipalities} />
          {municipalities.note && <p className="muted small">{municipalities.note}</p>}
          {outcome.lendersLost > 0 && <h3>{text.texts.whoLoses}</h3>}
          <TextTable table={text.losses(outcome)} />
        </>
      )}
    </Card>
  );
}
