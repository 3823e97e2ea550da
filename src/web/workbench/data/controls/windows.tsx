import { Plus, X } from 'lucide-react';
import { useRef, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { windowWarnings } from '../../../../files/document/window-warnings';
import type { Reason } from '../../../../reasons';
import { minuteOf } from '../../../language/formats';
import { translated } from '../../../language/language';
import { Worded } from '../../../reasons/worded';
import { Button, IconButton } from '../../../ui/button';
import { classes } from '../../../ui/classes';
import { Notice } from '../../../ui/notice';
import { useScenario } from '../../shell/scenario';
import { useWords, type Words } from '../words';
import { oneOf, weekdayOptions } from './choices';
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
    weekday: 'Weekday',
    addByWeekday: 'Add a weekday',
    removeByWeekday: (number: number) => `Remove weekday ${number}`,
    byWeekday: { earliest: 'From', latest: 'To' },
    remove: (number: number) => `Remove window ${number}`,
  },
  nb: {
    earliest: 'Tidligste start',
    latest: 'Seneste start',
    add: 'Legg til tidsvindu',
    weekday: 'Ukedag',
    addByWeekday: 'Legg til ukedag',
    removeByWeekday: (number) => `Fjern ukedag ${number}`,
    byWeekday: { earliest: 'Fra', latest: 'Til' },
    remove: (number) => `Fjern tidsvindu ${number}`,
  },
});

export interface Window {
  /** Of a window that holds on one weekday. */
  weekday?: number;
  earliest: string;
  latest: string;
}

export function readWindow({ weekday, ...typed }: Window, words: Words): unknown {
  const earliest = clockTime.read(typed.earliest, words);
  const latest = clockTime.read(typed.latest, words);
  const isBackwards =
    typeof earliest === 'string' && typeof latest === 'string' && latest < earliest;
  return together({ weekday, earliest, latest: isBackwards ? mistake(words.endsTooSoon) : latest });
}

export function showWindow({ weekday, earliest, latest }: Window, words: Words): string {
  const times = [earliest, latest].map((time) => clockTime.show(time, words)).join('–');
  return weekday === undefined ? times : `${words.formats.weekday(weekday, 'short')} ${times}`;
}

/** `allDay` says in words that there are none. */
export const windows = (allDay: string, by?: 'weekday'): Control<Window[], Window[] | null> => ({
  typedOf: (value) =>
    value && value.map(({ weekday, earliest, latest }) => ({ weekday, earliest, latest })),
  read: (typed, words) => typed && together(typed.map((window) => readWindow(window, words))),
  show(typed, words) {
    const spans = typed?.map((window) => showWindow(window, words));
    return spans ? spans.join(', ') || words.none : allDay;
  },
  merge(base, yours, theirs) {
    const isIn = (list: Window[] | null, one: Window): boolean =>
      list?.some(
        ({ weekday, earliest, latest }) =>
          weekday === one.weekday && earliest === one.earliest && latest === one.latest,
      ) ?? false;
    // Where both have changed the same window, the two are a choice and no sum.
    if (base?.some((one) => !isIn(yours, one) && !isIn(theirs, one))) return yours;
    const kept = (theirs ?? []).filter((one) => isIn(yours, one) || !isIn(base, one));
    const added = (yours ?? []).filter((one) => !isIn(base, one) && !isIn(kept, one));
    return kept.length + added.length > 0 ? [...kept, ...added] : null;
  },
  render: (props) => <Windows {...props} allDay={allDay} isByWeekday={by === 'weekday'} />,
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

function Windows(
  props: ControlProps<Window[] | null> & { allDay: string; isByWeekday: boolean },
): ReactNode {
  const { label, hint, typed, onChange, errorAt, allDay, isByWeekday } = props;
  const words = useWords();
  const texts = useTexts();
  const list = useRef<HTMLDivElement>(null);
  const adder = useRef<HTMLButtonElement>(null);
  const all = typed ?? [];
  const unusable = useUnusable(all, props.values?.name);
  const add = (): void => {
    const weekday = isByWeekday ? ((all.at(-1)?.weekday ?? 0) % 7) + 1 : undefined;
    flushSync(() => onChange([...all, { weekday, earliest: '', latest: '' }]));
    list.current?.querySelectorAll('input')[2 * all.length].focus();
  };
  const remove = (index: number): void => {
    onChange(all.length > 1 ? all.toSpliced(index, 1) : null);
    adder.current?.focus();
  };
  const numbered = (text: string, index: number): string =>
    all.length > 1 ? `${text} ${index + 1}` : text;
  const weekdayOf = (index: number): ReactNode =>
    oneOf(weekdayOptions(words)).render({
      label: numbered(texts.weekday, index),
      typed: all[index].weekday ?? null,
      onChange: (weekday) => onChange(all.with(index, { ...all[index], weekday: weekday ?? 1 })),
      errorAt: () => undefined,
    });
  const timeOf = (index: number, end: 'earliest' | 'latest'): ReactNode =>
    clockTime.render({
      label: numbered((isByWeekday ? texts.byWeekday : texts)[end], index),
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
          <div key={index} className={classes(styles.window, isByWeekday && styles.byWeekday)}>
            {isByWeekday && weekdayOf(index)}
            {timeOf(index, 'earliest')}
            {timeOf(index, 'latest')}
            <IconButton
              icon={X}
              label={(isByWeekday ? texts.removeByWeekday : texts.remove)(index + 1)}
              onClick={() => remove(index)}
            />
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
            {isByWeekday ? texts.addByWeekday : texts.add}
          </Button>
        </div>
      </div>
    </Group>
  );
}
