import { useState, type ReactNode } from 'react';
import { translated } from '../../../language/language';
import { Button } from '../../../ui/button';
import { Dialog } from '../../../ui/dialog';
import { Field } from '../../../ui/field';
import { textsIn } from '../../../ui/form-data';
import { readClock, readNumber } from '../../data/controls/parse';
import { useScenario } from '../../shell/scenario';
import { usePlanView } from '../editing/plan-view';
import { useWords } from '../model/words';
import { Fits, type Prospect } from './fits';

const useTexts = translated({
  en: {
    title: 'Where would a new lender fit?',
    about: 'Nothing is stored, and everyone else keeps their day.',
    where: 'Where is it?',
    atPosition: 'At a position…',
    beside: (name: string) => `Beside ${name}`,
    latitude: 'Latitude',
    longitude: 'Longitude',
    minutes: 'Minutes a visit',
    frequency: 'How often',
    earliest: 'Earliest start',
    latest: 'Latest start',
    ask: 'Find the best days',
  },
  nb: {
    title: 'Hvor passer en ny låner?',
    about: 'Ingenting lagres, og alle andre beholder dagen sin.',
    where: 'Hvor er den?',
    atPosition: 'På en posisjon …',
    beside: (name) => `Ved ${name}`,
    latitude: 'Breddegrad',
    longitude: 'Lengdegrad',
    minutes: 'Minutter per besøk',
    frequency: 'Hvor ofte',
    earliest: 'Tidligste start',
    latest: 'Seneste start',
    ask: 'Finn de beste dagene',
  },
});

const DEGREES = { inputMode: 'decimal', pattern: '-?\\d{1,3}([.,]\\d+)?', required: true } as const;
const CLOCK = { pattern: '([01]?\\d|2[0-3])[:.]?[0-5]\\d|24[:.]?00', required: true };

function prospectOf(form: HTMLFormElement): Prospect {
  const { placeKey, latitude, longitude, minutes, everyWeeks, earliest, latest } = textsIn(form);
  // The fields' patterns have let through only what these can read.
  const degrees = (text: string): number => readNumber(text) as number;
  const clock = (text: string): string => readClock(text) as string;
  return {
    ...(placeKey
      ? { placeKey }
      : { coordinates: { latitude: degrees(latitude), longitude: degrees(longitude) } }),
    durationMinutes: Number(minutes),
    everyWeeks: Number(everyWeeks),
    windows: [{ earliest: clock(earliest), latest: clock(latest) }],
  };
}

export function ProspectDialog({
  planId,
  onClose,
}: {
  planId: string;
  onClose: () => void;
}): ReactNode {
  const texts = useTexts();
  const words = useWords();
  const { weeks, dayStart, dayEnd } = useScenario();
  const { lenders } = usePlanView().board.rows;
  const hasPositions = lenders.some(({ place }) => place.latitude !== null);
  const [isAtPosition, setIsAtPosition] = useState(hasPositions);
  const [prospect, setProspect] = useState<Prospect>();
  const [isAsked, setIsAsked] = useState(false);
  const frequencies = Array.from({ length: weeks }, (_, index) => weeks - index).filter(
    (every) => weeks % every === 0,
  );
  return (
    <Dialog title={texts.title} onClose={onClose}>
      <form
        className="stack"
        onChange={({ currentTarget: form }) => {
          // Once asked, the answer follows the form, when the form has its new fields.
          if (isAsked) {
            setTimeout(() => setProspect(form.checkValidity() ? prospectOf(form) : undefined));
          }
        }}
        onSubmit={(event) => {
          event.preventDefault();
          setIsAsked(true);
          setProspect(prospectOf(event.currentTarget));
        }}
      >
        <p className="muted">{texts.about}</p>
        <Field label={texts.where}>
          <select name="placeKey" onChange={({ target }) => setIsAtPosition(target.value === '')}>
            {hasPositions && <option value="">{texts.atPosition}</option>}
            {lenders.map(({ key, name, place }) => (
              <option key={key} value={place.key}>
                {texts.beside(name)}
              </option>
            ))}
          </select>
        </Field>
        <div className="columns">
          {isAtPosition && (
            <>
              <Field label={texts.latitude}>
                <input name="latitude" {...DEGREES} />
              </Field>
              <Field label={texts.longitude}>
                <input name="longitude" {...DEGREES} />
              </Field>
            </>
          )}
          <Field label={texts.minutes}>
            <input name="minutes" type="number" min={0} max={1440} defaultValue={20} required />
          </Field>
          <Field label={texts.frequency}>
            <select name="everyWeeks">
              {frequencies.map((every) => (
                <option key={every} value={every}>
                  {words.every(every === weeks ? null : every)}
                </option>
              ))}
            </select>
          </Field>
          <Field label={texts.earliest}>
            <input name="earliest" defaultValue={dayStart} {...CLOCK} />
          </Field>
          <Field label={texts.latest}>
            <input name="latest" defaultValue={dayEnd} {...CLOCK} />
          </Field>
        </div>
        <div>
          <Button type="submit" look="primary">
            {texts.ask}
          </Button>
        </div>
        <div aria-live="polite">{prospect && <Fits planId={planId} prospect={prospect} />}</div>
      </form>
    </Dialog>
  );
}
