import { useState, type ReactNode } from 'react';
import { translated } from '../../../language/language';
import { FormDialog } from '../../../ui/dialog';
import { Choice, Field } from '../../../ui/field';
import { useScenario } from '../../shell/scenario';
import { useRights } from '../../shell/service';
import type { Solving } from './use-solving';

const useTexts = translated({
  en: {
    title: 'Solve',
    start: 'Start',
    time: 'Search for',
    seconds: (seconds: number) =>
      seconds < 120 ? `${seconds} seconds` : `${seconds / 60} minutes`,
    timeHint: 'You can stop at any time and keep the best plan so far.',
    from: 'Starting point',
    improve: 'Improve the working plan',
    gentle: 'Keep to the working plan, and move few visits',
    fresh: 'Start afresh',
    price: 'Minutes that moving a visit must save',
    depot: 'Depots',
    allDepots: 'All depots',
    only: (depot: string) => `Only ${depot}`,
    depotHint: "The other depots' runs stay exactly as they are.",
    proposal: 'You can compare the new plan with the working plan before you use it.',
  },
  nb: {
    title: 'Beregn',
    start: 'Start',
    time: 'Søk i',
    seconds: (seconds) => (seconds < 120 ? `${seconds} sekunder` : `${seconds / 60} minutter`),
    timeHint: 'Du kan stoppe når som helst og beholde den beste planen så langt.',
    from: 'Utgangspunkt',
    improve: 'Forbedre arbeidsplanen',
    gentle: 'Hold deg til arbeidsplanen, og flytt få besøk',
    fresh: 'Start på nytt',
    price: 'Minutter som må spares for å flytte et besøk',
    depot: 'Baser',
    allDepots: 'Alle baser',
    only: (depot) => `Bare ${depot}`,
    depotHint: 'De andre basenes turer blir nøyaktig som de er.',
    proposal: 'Du kan sammenligne den nye planen med arbeidsplanen før du tar den i bruk.',
  },
});

const TIME_LIMITS = [5, 10, 30, 60, 300, 900];
const STARTS = ['improve', 'gentle', 'fresh'] as const;

interface Props {
  solving: Solving;
  depots: { id: string; key: string; name: string }[];
  onClose: () => void;
}

export function SolveDialog({ solving, depots, onClose }: Props): ReactNode {
  const texts = useTexts();
  const rights = useRights();
  const { workingPlan } = useScenario();
  const ownDepots = depots.filter(({ key }) => rights.plansFor(key));
  const [timeLimitSeconds, setTimeLimitSeconds] = useState(30);
  const [start, setStart] = useState<(typeof STARTS)[number]>(workingPlan ? 'improve' : 'fresh');
  const [price, setPrice] = useState('15');
  const [depotId, setDepotId] = useState(rights.plansEveryDepot ? '' : (ownDepots.at(0)?.id ?? ''));

  const submit = async (): Promise<void> => {
    const isStarted = await solving.start({
      timeLimitSeconds,
      // Another try should not walk the same way again.
      seed: Math.floor(Math.random() * 1_000_000),
      adopt: !workingPlan,
      startFromPlanId: start === 'fresh' ? null : workingPlan?.id,
      movePriceMinutes: start === 'gentle' ? Number(price) : null,
      depotId: start === 'fresh' ? null : depotId || null,
    });
    if (isStarted) onClose();
  };
  return (
    <FormDialog
      title={texts.title}
      submitLabel={texts.start}
      action={solving.action}
      onSubmit={submit}
      onClose={onClose}
    >
      <Field label={texts.time} hint={texts.timeHint}>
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
      {workingPlan && (
        <fieldset>
          <legend>{texts.from}</legend>
          {STARTS.map((choice) => (
            <Choice
              key={choice}
              type="radio"
              name="start"
              checked={start === choice}
              onChange={() => setStart(choice)}
            >
              {texts[choice]}
            </Choice>
          ))}
        </fieldset>
      )}
      {start === 'gentle' && (
        <Field label={texts.price}>
          <input
            type="number"
            min={0}
            required
            value={price}
            onChange={({ target }) => setPrice(target.value)}
          />
        </Field>
      )}
      {start !== 'fresh' && depots.length > 1 && (
        <Field label={texts.depot} hint={depotId && texts.depotHint}>
          <select value={depotId} onChange={({ target }) => setDepotId(target.value)}>
            <option value="">{texts.allDepots}</option>
            {ownDepots.map(({ id, name }) => (
              <option key={id} value={id}>
                {texts.only(name)}
              </option>
            ))}
          </select>
        </Field>
      )}
      {workingPlan && <p className="muted">{texts.proposal}</p>}
    </FormDialog>
  );
}
