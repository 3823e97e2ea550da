import { X } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import { translated } from '../../../language/language';
import { IconButton } from '../../../ui/button';
import { usePlanView } from '../editing/plan-view';
import { findLender } from '../model/board';
import { useDayName } from '../model/words';
import { DayDetails } from './day-details';
import { LenderDetails } from './lender-details';
import { Overview } from './overview';
import styles from './panel.module.css';

const useTexts = translated({
  en: { details: 'Details', close: 'Close the details' },
  nb: { details: 'Detaljer', close: 'Lukk detaljene' },
});

/** The details of what is picked in the calendar or on the map; else what needs attention. */
export function Panel(): ReactNode {
  const texts = useTexts();
  const dayName = useDayName();
  const { board, selection, select } = usePlanView();
  const day = board.days.find(({ id }) => id === selection.dayId);
  const lender =
    selection.lenderKey === undefined ? undefined : findLender(board, selection.lenderKey);
  const title = lender?.name ?? (day && dayName(day));
  // What was pressed in here may be gone with what it brought about.
  const body = useRef<HTMLDivElement>(null);
  const hadFocus = useRef(false);
  useEffect(() => {
    if (hadFocus.current && document.activeElement === document.body)
      body.current?.focus({ preventScroll: true });
  }, [title, board]);
  return (
    <section
      onFocus={() => (hadFocus.current = true)}
      onBlur={(event) => (hadFocus.current = event.relatedTarget === null)}
      className={styles.panel}
      aria-label={texts.details}
      data-picked={title !== undefined}
    >
      {title !== undefined && (
        <div className={styles.header}>
          <h2>{title}</h2>
          <IconButton icon={X} label={texts.close} onClick={() => select({})} />
        </div>
      )}
      <div key={title} ref={body} className={`stack ${styles.body}`} tabIndex={0}>
        {lender ? <LenderDetails lender={lender} /> : day ? <DayDetails day={day} /> : <Overview />}
      </div>
    </section>
  );
}
