import { useState, type ReactNode } from 'react';
import { graphql, USER_ERROR, type VariablesOf } from '../../api/graphql';
import { send } from '../../api/request';
import { useAction } from '../../api/use-action';
import { useData } from '../../api/use-data';
import { translated } from '../../language/language';
import { FormDialog } from '../../ui/dialog';
import { Choice, Field } from '../../ui/field';
import { useScenario } from '../shell/scenario';

const useTexts = translated({
  en: {
    start: 'Work out the options',
    SAVINGS:
      'The scenario as it is, planned afresh, is always the first option. In the others even compulsory lenders may lose their stop, unless they are pinned.',
    MOVES:
      'Makes a few plans, from the one that saves the most to the one that gives the fewest lenders a new day.',
    cuts: 'Cuts',
    cut: (percent: number) => `${percent}% less`,
    other: 'Another cut, in percent',
    cutHint: 'Of running and standing costs together, or of hours if the scenario has no costs.',
    fleet: 'One vehicle fewer',
    without: (vehicle: string) => `Without ${vehicle}`,
    priority: 'If stops must go, keep the most',
    SERVICE_TIME: 'Time at stops',
    VISITS: 'Visits',
    VISITORS: 'Visitors',
    against: 'Compare with',
    inForce: 'The timetable that runs today',
    working: 'The working plan',
    time: 'Search for each option',
    seconds: (seconds: number) =>
      seconds < 120 ? `${seconds} seconds` : `${seconds / 60} minutes`,
  },
  nb: {
    start: 'Beregn alternativene',
    SAVINGS:
      'Scenarioet slik det er, planlagt på nytt, er alltid første alternativ. I de andre kan også obligatoriske lånere miste stoppet sitt, hvis de ikke er låst.',
    MOVES: 'Lager noen planer, fra den som sparer mest, til den som gir færrest lånere ny dag.',
    cuts: 'Kutt',
    cut: (percent) => `${percent} % mindre`,
    other: 'Et annet kutt, i prosent',
    cutHint:
      'Av driftskostnader og faste kostnader til sammen, eller av timene hvis scenarioet ikke har kostnader.',
    fleet: 'Én buss færre',
    without: (vehicle) => `Uten ${vehicle}`,
    priority: 'Hvis stopp må bort, behold mest mulig',
    SERVICE_TIME: 'Tid på stoppene',
    VISITS: 'Besøk',
    VISITORS: 'Besøkende',
    against: 'Sammenlign med',
    inForce: 'Ruteplanen som kjøres i dag',
    working: 'Arbeidsplanen',
    time: 'Søk for hvert alternativ i',
    seconds: (seconds) => (seconds < 120 ? `${seconds} sekunder` : `${seconds / 60} minutter`),
  },
});

const FLEET = graphql(`
  query FleetToCut($id: ID!) {
    scenario(id: $id) {
      vehicles(first: 1000) {
        nodes {
          key
          name
        }
      }
      baseline {
        fileName
      }
      service {
        cycles(first: 1) {
          totalCount
        }
      }
    }
  }
`);

const START = graphql(
  `
    mutation StartAppraisal($input: AppraisalStartInput!) {
      appraisalStart(input: $input) {
        appraisal {
          id
        }
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [USER_ERROR],
);

export type Kind = NonNullable<VariablesOf<typeof START>['input']['kind']>;

const CUTS = [5, 10, 20];
const PRIORITIES = ['SERVICE_TIME', 'VISITS', 'VISITORS'] as const;
const TIME_LIMITS = [5, 10, 30, 60, 300];

const toggled = <Item,>(items: Item[], item: Item): Item[] =>
  items.includes(item) ? items.filter((other) => other !== item) : [...items, item];

interface Props {
  kind: Kind;
  title: string;
  onStarted: (appraisalId: string) => void;
  onClose: () => void;
}

export function AskDialog({ kind, title, onStarted, onClose }: Props): ReactNode {
  const texts = useTexts();
  const action = useAction();
  const { id: scenarioId, workingPlan } = useScenario();
  const scenario = useData(FLEET, { id: scenarioId }).data?.scenario;
  const vehicles = scenario?.vehicles.nodes ?? [];
  const runsToday = Boolean(scenario?.baseline ?? scenario?.service.cycles.totalCount);
  const [cuts, setCuts] = useState([10]);
  const [otherCut, setOtherCut] = useState('');
  const [without, setWithout] = useState<string[]>([]);
  const [priority, setPriority] = useState<(typeof PRIORITIES)[number]>('SERVICE_TIME');
  const [referencePlanId, setReferencePlanId] = useState('');
  const [timeLimitSeconds, setTimeLimitSeconds] = useState(30);

  const submit = (): Promise<boolean> =>
    action.run(async () => {
      const percents = [...new Set([...cuts, ...(otherCut ? [Number(otherCut)] : [])])];
      const options = [
        {},
        ...percents.sort((a, b) => a - b).map((cutPercent) => ({ cutPercent })),
        ...without.map((key) => ({ withoutVehicleKeys: [key] })),
      ];
      const input = {
        scenarioId,
        kind,
        timeLimitSeconds,
        referencePlanId: referencePlanId || null,
        ...(kind === 'SAVINGS' && { options, priority }),
      };
      const payload = (await send(START, { input }, ['Appraisal'])).appraisalStart;
      if (payload.appraisal) {
        onClose();
        onStarted(payload.appraisal.id);
      }
      return payload;
    });
  return (
    <FormDialog
      title={title}
      submitLabel={texts.start}
      action={action}
      onSubmit={submit}
      onClose={onClose}
    >
      <p className="muted">{texts[kind]}</p>
      {kind === 'SAVINGS' && (
        <>
          <fieldset>
            <legend>{texts.cuts}</legend>
            {CUTS.map((percent) => (
              <Choice
                key={percent}
                checked={cuts.includes(percent)}
                onChange={() => setCuts(toggled(cuts, percent))}
              >
                {texts.cut(percent)}
              </Choice>
            ))}
          </fieldset>
          <Field label={texts.other} hint={texts.cutHint}>
            <input
              type="number"
              min={0.1}
              max={99.9}
              step="any"
              value={otherCut}
              onChange={({ target }) => setOtherCut(target.value)}
            />
          </Field>
          {vehicles.length > 1 && (
            <fieldset>
              <legend>{texts.fleet}</legend>
              {vehicles.map(({ key, name }) => (
                <Choice
                  key={key}
                  checked={without.includes(key)}
                  onChange={() => setWithout(toggled(without, key))}
                >
                  {texts.without(name)}
                </Choice>
              ))}
            </fieldset>
          )}
          <Field label={texts.priority}>
            <select
              value={priority}
              onChange={({ target }) => setPriority(target.value as typeof priority)}
            >
              {PRIORITIES.map((each) => (
                <option key={each} value={each}>
                  {texts[each]}
                </option>
              ))}
            </select>
          </Field>
        </>
      )}
      {workingPlan && runsToday && (
        <Field label={texts.against}>
          <select
            value={referencePlanId}
            onChange={({ target }) => setReferencePlanId(target.value)}
          >
            <option value="">{texts.inForce}</option>
            <option value={workingPlan.id}>{texts.working}</option>
          </select>
        </Field>
      )}
      <Field label={texts.time}>
        <select
          value={timeLimitSeconds}
          onChange={({ target }) => setTimeLimitSeconds(Number(target.value))}
        >
          {TIME_LIMITS.map((seconds) => (
            <option key={seconds} value={seconds}>
              {texts.seconds(seconds)}
            </option>
          ))}
        </select>
      </Field>
    </FormDialog>
  );
}
