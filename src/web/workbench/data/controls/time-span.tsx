import type { ReactNode } from 'react';
import { translated } from '../../../language/language';
import type { Control, ControlProps } from './control';
import styles from './controls.module.css';
import { Group } from './group';
import { spanEnd } from './lines';
import { readWindow, showWindow, type Window } from './windows';

const useTexts = translated({
  en: { earliest: 'From', latest: 'To' },
  nb: { earliest: 'Fra', latest: 'Til' },
});

export const isBlankSpan = ({ earliest, latest }: Window): boolean =>
  (earliest + latest).trim() === '';

/** Two times of day, or neither. */
export const timeSpan = (whenEmpty: string): Control<Window, Window> => ({
  typedOf: (span) => ({ earliest: span?.earliest ?? '', latest: span?.latest ?? '' }),
  read: (typed, words) => (isBlankSpan(typed) ? null : readWindow(typed, words)),
  show: (typed, words) => (isBlankSpan(typed) ? whenEmpty : showWindow(typed, words)),
  render: (props) => <TimeSpan {...props} />,
});

function TimeSpan({ label, hint, typed, onChange, errorAt }: ControlProps<Window>): ReactNode {
  const texts = useTexts();
  const timeOf = (end: 'earliest' | 'latest'): ReactNode =>
    spanEnd.render({
      label: texts[end],
      typed: typed[end],
      onChange: (time) => onChange({ ...typed, [end]: time }),
      errorAt: () => errorAt(end),
    });
  const isShownWithin = errorAt('earliest') ?? errorAt('latest');
  return (
    <Group label={label} hint={hint} error={isShownWithin ? undefined : errorAt()}>
      <div className={styles.window}>
        {timeOf('earliest')}
        {timeOf('latest')}
      </div>
    </Group>
  );
}
