import { useState, type ReactNode } from 'react';
import { graphql } from '../../api/graphql';
import { useAction } from '../../api/use-action';
import { useData } from '../../api/use-data';
import { useFormats } from '../../language/formats';
import { translated } from '../../language/language';
import { Button } from '../../ui/button';
import { Choice, Field } from '../../ui/field';
import { Loaded } from '../../ui/loaded';
import { Problems } from '../../ui/notice';
import { Card, Figures } from '../../ui/page';
import { toast } from '../../ui/toast';
import { Picker, pickedOf } from '../data/controls/picker';
import { PLACES } from '../data/operations/places';
import { useRows } from '../data/rows/source';
import { useScenario } from '../shell/scenario';
import { useRights } from '../shell/service';
import { readSeconds, useMinutes } from './minutes';
import { changeSeason, SEASON_TYPES, UPDATE, type Season } from './season';

const useTexts = translated({
  en: {
    title: 'Look up a drive',
    from: 'From',
    to: 'To',
    same: 'Choose two different places.',
    there: 'There',
    back: 'Back',
    minutes: 'It really takes (minutes)',
    bothWays: 'The way back too',
    correct: 'Correct the time',
    done: 'The correction is saved. It stays when the times are refreshed.',
  },
  nb: {
    title: 'Slå opp en strekning',
    from: 'Fra',
    to: 'Til',
    same: 'Velg to ulike steder.',
    there: 'Dit',
    back: 'Tilbake',
    minutes: 'Den tar egentlig (minutter)',
    bothWays: 'Også motsatt vei',
    correct: 'Rett kjøretiden',
    done: 'Rettelsen er lagret. Den blir stående når kjøretidene oppdateres.',
  },
});

const DRIVE = graphql(`
  query SeasonDrive($scenarioId: ID!, $seasonId: ID!, $from: ID!, $to: ID!) {
    scenario(id: $scenarioId) {
      travelMatrix(id: $seasonId) {
        there: drive(fromPlaceId: $from, toPlaceId: $to) {
          seconds
          metres
        }
        back: drive(fromPlaceId: $to, toPlaceId: $from) {
          seconds
          metres
        }
      }
    }
  }
`);

export function Leg({ season }: { season: Season }): ReactNode {
  const texts = useTexts();
  const places = useRows(PLACES);
  const [from, setFrom] = useState(pickedOf());
  const [to, setTo] = useState(pickedOf());
  const isSame = from.id !== null && from.id === to.id;
  return (
    <Card title={texts.title}>
      <div className="columns">
        <Picker label={texts.from} among={places} picked={from} onChange={setFrom} />
        <Picker
          label={texts.to}
          error={isSame ? texts.same : undefined}
          among={places}
          picked={to}
          onChange={setTo}
        />
      </div>
      {from.id && to.id && !isSame && (
        <Times key={from.id + to.id} season={season} from={from.id} to={to.id} />
      )}
    </Card>
  );
}

interface LegProps {
  season: Season;
  from: string;
  to: string;
}

function Times({ season, from, to }: LegProps): ReactNode {
  const texts = useTexts();
  const { show } = useMinutes();
  const { number } = useFormats();
  const showDrive = ({ seconds, metres }: Record<'seconds' | 'metres', number | null>): string =>
    show(seconds) + (metres === null ? '' : ` · ${number(metres / 1000)}\u00a0km`);
  const { plans } = useRights();
  const variables = { scenarioId: useScenario().id, seasonId: season.id, from, to };
  const answer = useData(DRIVE, variables, { changesWith: SEASON_TYPES });
  return (
    <>
      <div role="status">
        <Loaded from={answer}>
          {({ scenario }) => {
            const { there, back } = scenario?.travelMatrix ?? {};
            if (!there || !back) return null;
            return (
              <Figures
                figures={[
                  [texts.there, showDrive(there)],
                  [texts.back, showDrive(back)],
                ]}
              />
            );
          }}
        </Loaded>
      </div>
      {plans && <Correction season={season} from={from} to={to} />}
    </>
  );
}

function Correction({ season, from, to }: LegProps): ReactNode {
  const texts = useTexts();
  const minutes = useMinutes();
  const action = useAction();
  const [typed, setTyped] = useState('');
  const [hasNoWay, setHasNoWay] = useState(false);
  const [bothWays, setBothWays] = useState(true);
  const [error, setError] = useState<string>();
  const submit = async (): Promise<void> => {
    const seconds = hasNoWay ? null : readSeconds(typed);
    setError(seconds === undefined ? minutes.notMinutes : undefined);
    if (seconds === undefined) return;
    const drives = [{ fromPlaceId: from, toPlaceId: to, seconds, bothWays }];
    if (await action.run(() => changeSeason(UPDATE, season, { drives }))) toast(texts.done);
  };
  return (
    <form
      className="stack tight"
      onSubmit={(event) => {
        event.preventDefault();
        void submit();
      }}
    >
      <div className="columns">
        <Field label={texts.minutes} error={error}>
          <input
            inputMode="decimal"
            disabled={hasNoWay}
            value={typed}
            onChange={({ target }) => setTyped(target.value)}
          />
        </Field>
        <div>
          <Choice checked={bothWays} onChange={() => setBothWays(!bothWays)}>
            {texts.bothWays}
          </Choice>
          <Choice checked={hasNoWay} onChange={() => setHasNoWay(!hasNoWay)}>
            {minutes.noWay}
          </Choice>
        </div>
      </div>
      <Problems problems={action.problems} />
      <div className="row">
        <Button type="submit" isBusy={action.isBusy}>
          {texts.correct}
        </Button>
      </div>
    </form>
  );
}
