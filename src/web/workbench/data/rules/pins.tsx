import { Pin as PinIcon, PinOff } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { translated } from '../../../language/language';
import { IconButton } from '../../../ui/button';
import { Empty, Loaded } from '../../../ui/loaded';
import { Card } from '../../../ui/page';
import { useRights } from '../../shell/service';
import { PINS, type Pin } from '../operations/pins';
import { DeleteDialog } from '../rows/delete-dialog';
import { useRows } from '../rows/source';
import { useWords } from '../words';
import styles from './pins.module.css';

const useTexts = translated({
  en: {
    title: 'Pins',
    none: 'Nothing is pinned',
    noneAbout: 'Pin a visit or a run in the plan, and every later solve keeps to it.',
    removePin: (pin: string) => `Remove the pin: ${pin}`,
    question: 'Remove this pin?',
    remove: 'Remove',
    done: 'The pin is removed.',
  },
  nb: {
    title: 'Låser',
    none: 'Ingenting er låst',
    noneAbout: 'Lås et besøk eller en tur i planen, så holder alle senere beregninger seg til det.',
    removePin: (pin) => `Fjern låsen: ${pin}`,
    question: 'Vil du fjerne denne låsen?',
    remove: 'Fjern',
    done: 'Låsen er fjernet.',
  },
});

type Parts = Record<'lender' | 'depot' | 'hotel' | 'run' | 'start' | 'weekday', string> &
  Record<'week' | 'night', number>;

const useSentences = translated<Record<Pin['kind'], (parts: Parts) => string>>({
  en: {
    DAY: ({ lender, weekday, week }) => `${lender} is visited on ${weekday} of week ${week}.`,
    DEPOT: ({ lender, depot }) => `${lender} is served from ${depot}.`,
    TIME: ({ lender, start }) => `Visits to ${lender} begin at ${start}.`,
    HOTEL: ({ run, night, hotel }) => `Run ${run} spends night ${night} at ${hotel}.`,
    RUN: ({ run, weekday, week }) =>
      `Run ${run}, on ${weekday} of week ${week}, stays exactly as it was pinned.`,
  },
  nb: {
    DAY: ({ lender, weekday, week }) =>
      `${lender} får besøk ${weekday.toLowerCase()} i uke ${week}.`,
    DEPOT: ({ lender, depot }) => `${lender} betjenes fra ${depot}.`,
    TIME: ({ lender, start }) => `Besøk hos ${lender} begynner kl. ${start}.`,
    HOTEL: ({ run, night, hotel }) => `Turen ${run} har natt ${night} på ${hotel}.`,
    RUN: ({ run, weekday, week }) =>
      `Turen ${run}, ${weekday.toLowerCase()} i uke ${week}, står akkurat slik den ble låst.`,
  },
});

export function Pins(): ReactNode {
  const texts = useTexts();
  const sentences = useSentences();
  const { formats } = useWords();
  const { plans } = useRights();
  const answer = useRows(PINS);
  const [doomed, setDoomed] = useState<Pin>();
  const describe = (pin: Pin): string =>
    sentences[pin.kind]({
      lender: pin.lender?.name ?? '',
      depot: pin.depot?.name ?? '',
      hotel: pin.hotel?.name ?? '',
      run: pin.run?.name ?? '',
      start: pin.start ?? '',
      weekday: formats.weekday(pin.weekday ?? pin.run?.weekday ?? 1),
      week: pin.week ?? pin.run?.week ?? 1,
      night: pin.night ?? 1,
    });
  const close = (): void => setDoomed(undefined);

  return (
    <Card title={texts.title}>
      <Loaded from={answer}>
        {(pins) =>
          pins.length === 0 ? (
            <Empty icon={PinIcon} title={texts.none}>
              {texts.noneAbout}
            </Empty>
          ) : (
            <ul className={`bare ${styles.pins}`}>
              {pins.map((pin) => (
                <li key={pin.id}>
                  <span>{describe(pin)}</span>
                  {plans && (
                    <IconButton
                      icon={PinOff}
                      label={texts.removePin(describe(pin))}
                      onClick={() => setDoomed(pin)}
                    />
                  )}
                </li>
              ))}
            </ul>
          )
        }
      </Loaded>
      {doomed && (
        <DeleteDialog
          operations={PINS}
          row={doomed}
          name={describe(doomed)}
          wording={{
            title: texts.question,
            about: describe(doomed),
            remove: texts.remove,
            done: texts.done,
          }}
          onDeleted={close}
          onClose={close}
        />
      )}
    </Card>
  );
}
