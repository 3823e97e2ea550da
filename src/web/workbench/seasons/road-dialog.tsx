import { useState, type ReactNode } from 'react';
import { graphql } from '../../api/graphql';
import { useAction } from '../../api/use-action';
import { FormDialog } from '../../ui/dialog';
import { Choice, Field } from '../../ui/field';
import { toast } from '../../ui/toast';
import { readNumber } from '../data/controls/parse';
import { isConflict } from '../data/rows/problems';
import { useWords } from '../data/words';
import { readSeconds, useMinutes } from './minutes';
import { useTexts, type NamedRoad } from './road';
import { changeSeason, SEASON_CHANGE, type Season } from './season';

const UPDATE = graphql(
  `
    mutation SeasonRoadUpdate($input: TravelRoadsUpdateInput!) {
      payload: travelRoadsUpdate(input: $input) {
        ...SeasonChange
      }
    }
  `,
  [SEASON_CHANGE],
);

interface RoadDialogProps {
  season: Season;
  road: NamedRoad;
  onChanged: (warnings: string[]) => void;
  onClose: () => void;
}

export function RoadDialog({ season, road, onChanged, onClose }: RoadDialogProps): ReactNode {
  const texts = useTexts();
  const words = useWords();
  const minutes = useMinutes();
  const action = useAction();
  // Whatever changes the season after this is a conflict.
  const [opened] = useState(season);
  const [typed, setTyped] = useState(road.seconds === null ? '' : minutes.typedOf(road.seconds));
  const [isClosed, setIsClosed] = useState(road.isClosed);
  const [oneWay, setOneWay] = useState(road.oneWay);
  const [length, setLength] = useState(
    road.metres === null ? '' : String(road.metres / 1000).replace('.', words.decimalSign),
  );
  const [error, setError] = useState<string>();
  const [lengthError, setLengthError] = useState<string>();

  const submit = async (): Promise<void> => {
    const seconds = isClosed && typed.trim() === '' ? null : readSeconds(typed);
    setError(seconds === undefined ? minutes.notMinutes : undefined);
    const km = length.trim() === '' ? null : readNumber(length);
    setLengthError(km === undefined ? texts.notKilometres : undefined);
    if (seconds === undefined || km === undefined) return;
    const metres = km && Math.round(1000 * km);
    const roads = [{ number: road.number, seconds, metres, isClosed, oneWay }];
    await action.run(async () => {
      const changed = await changeSeason(UPDATE, opened, { roads });
      if (changed.userErrors.length > 0) return changed;
      toast(texts.done);
      onChanged(changed.warnings);
      onClose();
    });
  };
  return (
    <FormDialog
      title={`${road.from} – ${road.to}`}
      action={action}
      submitLabel={words.save}
      onSubmit={submit}
      onClose={onClose}
    >
      <Field label={texts.minutes} error={error}>
        <input
          inputMode="decimal"
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
      </Field>
      <Field label={texts.kilometres} error={lengthError}>
        <input
          inputMode="decimal"
          value={length}
          onChange={({ target }) => setLength(target.value)}
        />
      </Field>
      <div>
        <Choice checked={isClosed} onChange={() => setIsClosed(!isClosed)}>
          {texts.closedIn(season.season)}
        </Choice>
        <Choice checked={oneWay} onChange={() => setOneWay(!oneWay)}>
          {texts.onlyFrom(road.from)}
        </Choice>
      </div>
      {action.problems.some(isConflict) && (
        <p>
          {texts.now(
            road.seconds === null ? '–' : minutes.show(road.seconds),
            road.isClosed ? texts.closed : texts.open,
          )}
        </p>
      )}
      <p className="muted">{texts.about}</p>
    </FormDialog>
  );
}
