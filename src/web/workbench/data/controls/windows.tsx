import { Plus, X } from 'lucide-react';
import { useRef, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { windowWarnings } from '../../../../files/document/window-warnings';
import type { Reason } from '../../../../reasons';
import { minuteOf } from '../../../language/formats';
import { translated } from '../../../language/language';
import { Worded } from '../../../reasons/worded';
import { Button, IconButton } from '../../../ui/button';
import { Notice } from '../../../ui/notice';
import { useScenario } from '../../shell/scenario';
import type { Words } from '../words';
import { mistake, together, type Control, type ControlProps } from './control';
import styles from './controls.module.css';
import { Group } from './group';
import { clockTime } from './lines';
import { readClock } from './parse';

const useTexts = translated({
  en: {
    earliest: 'Earliest start',
    latest: 'Latest start',
    add: 'Add a window',
    remove: (number: number) => `Remove window ${number}`,
  },
  nb: {
    earliest: 'Tidligste start',
    latest: 'Seneste start',
    add: 'Legg til tidsvindu',
    remove: (number) => `Fjern tidsvindu ${number}`,
  },
});

interface Window {
  earliest: string;
  latest: string;
}

function readWindow(typed: Window, words: Words): unknown {
  const earliest = clockTime.read(typed.earliest, words);
  const latest = clockTime.read(typed.latest, words);
  const isBackwards =
    typeof earliest === 'string' && typeof latest === 'string' && latest < earliest;
  return together({ earliest, latest: isBackwards ? mistake(words.endsTooSoon) : latest });
}

/** `allDay` says in words that there are none. */
export const windows = (allDay: string): Control<Window[], Window[] | null> => ({
  typedOf: (value) => value && value.map(({ earliest, latest }) => ({ earliest, latest })),
  read: (typed, words) => typed && together(typed.map((window) => readWindow(window, words))),
  show(typed, words) {
    const spans = typed?.map(({ earliest, latest }) =>
      [earliest, latest].map((time) => clockTime.show(time, words)).join('–'),
    );
    return spans ? spans.join(', ') || words.none : allDay;
  },
  merge(base, yours, theirs) {
    const isIn = (list: Window[] | null, one: Window): boolean =>
      list?.some(({ earliest, latest }) => earliest === one.earliest && latest === one.latest) ??
      false;
    // Where both have changed the same window, the two are a choice and no sum.
    if (base?.some((one) => !isIn(yours, one) && !isIn(theirs, one))) return yours;
    const kept = (theirs ?? []).filter((one) => isIn(yours, one) || !isIn(base, one));
    const added = (yours ?? []).filter((one) => !isIn(base, one) && !isIn(kept, one));
    return kept.length + added.length > 0 ? [...kept, ...added] : null;
  },
  render: (props) => <Windows {...props} allDay={allDay} />,
});

function useUnusable(typed: Window[], name: unknown): Reason[] {
  const { dayStart, dayEnd, periodMinutes } = useScenario();
  const spans = typed
    .map(({ earliest, latest }) =>
      [earliest, latest].map((time) => minuteOf(readClock(time) ?? '?')),
    )
    .filter(([earliest, latest]) => earliest <= latest);
  const day = { dayStart: minuteOf(dayStart), dayEnd: minuteOf(dayEnd), periodMinutes };
  return windowWarnings(
    { name: typeof name === 'string' && name ? name : '…', windows: spans },
    day,
  );
}

function Windows(props: ControlProps<Window[] | null> & { allDay: string }): ReactNode {
  const { label, hint, typed, onChange, errorAt, allDay } = props;
  const texts = useTexts();
  const list = useRef<HTMLDivElement>(null);
  const adder = useRef<HTMLButtonElement>(null);
  const all = typed ?? [];
  const unusable = useUnusable(all, props.values?.name);
  const add = (): void => {
    flushSync(() => onChange([...all, { earliest: '', latest: '' }]));
    list.current?.querySelectorAll('input')[2 * all.length].focus();
  };
  const remove = (index: number): void => {
    onChange(all.length > 1 ? all.toSpliced(index, 1) : null);
    adder.current?.focus();
  };
  const timeOf = (index: number, end: keyof Window): ReactNode =>
    clockTime.render({
      label: all.length > 1 ? `${texts[end]} ${index + 1}` : texts[end],
      typed: all[index][end],
      onChange: (time) => onChange(all.with(index, { ...all[index], [end]: time })),
      errorAt: () => errorAt(String(index), end),
    });
  const isShownWithin = all.some(
    (_, index) => errorAt(String(index), 'earliest') ?? errorAt(String(index), 'latest'),
  );
  return (
    <Group label={label} hint={hint} error={isShownWithin ? undefined : errorAt()}>
      <div ref={list} className="stack tight">
        {all.map((_, index) => (
          <div key={index} className={styles.window}>
            {timeOf(index, 'earliest')}
            {timeOf(index, 'latest')}
            <IconButton icon={X} label={texts.remove(index + 1)} onClick={() => remove(index)} />
          </div>
        ))}
        {unusable.map((warning) => (
          <Notice key={warning.message} tone="warning">
            <Worded cause={warning} />
          </Notice>
        ))}
        <div className="row">
          {typed === null && <span>{allDay}</span>}
          <Button ref={adder} icon={Plus} onClick={add}>
            {texts.add}
          </Button>
        </div>
      </div>
    </Group>
  );
}
