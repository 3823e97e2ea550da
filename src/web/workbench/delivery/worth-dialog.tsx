import { useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import { graphql, USER_ERROR, WARNING, type Warning } from '../../api/graphql';
import { ask, everyPage, send } from '../../api/request';
import { useAction } from '../../api/use-action';
import { useLoad } from '../../api/use-data';
import { counted, translated } from '../../language/language';
import { useWording } from '../../reasons/wording';
import { Dialog, FormDialog } from '../../ui/dialog';
import { Field } from '../../ui/field';
import { Loaded } from '../../ui/loaded';
import { Notice } from '../../ui/notice';
import type { Range } from '../publishing/timetable/dated';

const useTexts = translated({
  en: {
    title: 'Use visitors as worth',
    about:
      'Each lender with a count gets its mean on these dates as its visitors a visit. A plan then keeps the busiest of the optional lenders.',
    scenario: 'Scenario',
    choose: 'Choose…',
    use: 'Use',
    done: (count: number) => `${counted(count, 'lender is', 'lenders are')} changed.`,
    open: 'Open the lenders',
  },
  nb: {
    title: 'Bruk besøkstall som verdi',
    about:
      'Hver låner med telling får snittet på disse datoene som besøkende per besøk. En plan beholder da de best besøkte av de valgfrie lånerne.',
    scenario: 'Scenario',
    choose: 'Velg …',
    use: 'Bruk',
    done: (count) => `${counted(count, 'låner', 'lånere')} er endret.`,
    open: 'Åpne lånerne',
  },
});

const SCENARIOS = graphql(`
  query ScenarioNames($id: ID!, $after: String) {
    service(id: $id) {
      scenarios(after: $after) {
        nodes {
          id
          name
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);

const ADOPT = graphql(
  `
    mutation LenderVisitorsAdopt($input: LenderVisitorsAdoptInput!) {
      payload: lenderVisitorsAdopt(input: $input) {
        lenders {
          id
        }
        warnings {
          ...Warning
        }
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [USER_ERROR, WARNING],
);

export function WorthDialog({
  range: { id, from, to },
  onClose,
}: {
  range: Range;
  onClose: () => void;
}): ReactNode {
  const [texts, word, action] = [useTexts(), useWording(), useAction()];
  const scenarios = useLoad(id, () =>
    everyPage(async (after) => (await ask(SCENARIOS, { id, after })).service?.scenarios),
  );
  const [scenarioId, setScenarioId] = useState('');
  const [done, setDone] = useState<{ count: number; warnings: Warning[] }>();
  if (done) {
    return (
      <Dialog title={texts.title} onClose={onClose}>
        <div className="stack">
          <Notice tone="good">{texts.done(done.count)}</Notice>
          {done.warnings.map((warning) => (
            <Notice key={warning.reason} tone="warning">
              {word(warning)}
            </Notice>
          ))}
          <Link href={`~/scenarios/${scenarioId}/lenders`}>{texts.open}</Link>
        </div>
      </Dialog>
    );
  }
  const adopt = (): Promise<boolean> =>
    action.run(async () => {
      const { payload } = await send(ADOPT, { input: { scenarioId, from, to } });
      if (payload.lenders && payload.userErrors.length === 0)
        setDone({ count: payload.lenders.length, warnings: payload.warnings });
      return payload;
    });
  return (
    <FormDialog
      title={texts.title}
      action={action}
      submitLabel={texts.use}
      onSubmit={adopt}
      onClose={onClose}
    >
      <p>{texts.about}</p>
      <Loaded from={scenarios}>
        {(all) => (
          <Field label={texts.scenario}>
            <select
              value={scenarioId}
              onChange={({ target }) => setScenarioId(target.value)}
              required
            >
              <option value="">{texts.choose}</option>
              {all.map((scenario) => (
                <option key={scenario.id} value={scenario.id}>
                  {scenario.name}
                </option>
              ))}
            </select>
          </Field>
        )}
      </Loaded>
    </FormDialog>
  );
}
