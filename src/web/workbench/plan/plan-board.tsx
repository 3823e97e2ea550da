import { useId, useMemo, type ReactNode } from 'react';
import { translated } from '../../language/language';
import { useRemembered } from '../../use-remembered';
import { likeliestFirst, matches } from '../data/controls/parse';
import { useScenario } from '../shell/scenario';
import { Calendar } from './calendar/calendar';
import { PlanViewContext } from './editing/plan-view';
import type { Editing } from './editing/use-editing';
import { useMoving } from './editing/use-moving';
import { usePins } from './editing/use-pins';
import { PlanMap } from './map/plan-map';
import type { Board } from './model/board';
import type { Selection } from './model/selection';
import { Panel } from './panel/panel';
import styles from './plan-board.module.css';

const useTexts = translated({
  en: { cycle: 'The cycle', depot: 'Depot', allDepots: 'All depots', find: 'Find a lender' },
  nb: { cycle: 'Syklusen', depot: 'Base', allDepots: 'Alle baser', find: 'Finn en låner' },
});

interface Props {
  board: Board;
  editing?: Editing;
  /** Stands in the calendar's place while there is no plan. */
  invitation?: ReactNode;
}

/** The calendar, the map and the details, all following one selection. */
export function PlanBoard({ board, editing, invitation }: Props): ReactNode {
  const texts = useTexts();
  const { id } = useScenario();
  const [selection, select] = useRemembered<Selection>(`selection:${id}`, {});
  const [chosenDepot, chooseDepot] = useRemembered(`depot:${id}`, '');
  const depotKey = board.depots.some(({ key }) => key === chosenDepot) ? chosenDepot : '';
  const days = useMemo(
    () => board.days.filter(({ depot }) => depotKey === '' || depot.key === depotKey),
    [board, depotKey],
  );
  const moving = useMoving(board, editing);
  const pins = usePins(editing);

  const listId = useId();
  const names = useMemo(
    () => board.rows.lenders.map(({ key, name }) => <option key={key} value={name} />),
    [board.rows],
  );
  const find = (text: string): void => {
    const found = text.trim() ? board.rows.lenders.filter(({ name }) => matches(text, [name])) : [];
    const lender = likeliestFirst(found, text).at(0);
    if (!lender) return;
    const day = board.daysOf.get(lender.key)?.[0];
    if (day && !days.includes(day)) chooseDepot('');
    select({ lenderKey: lender.key, dayId: day?.id });
  };

  return (
    <PlanViewContext value={{ board, days, selection, select, pins, editing, moving }}>
      <div className={styles.board}>
        <section className={styles.cycle} aria-label={texts.cycle}>
          {board.plan ? (
            <>
              <div className={styles.tools}>
                <h2>{texts.cycle}</h2>
                <input
                  type="search"
                  list={listId}
                  placeholder={texts.find}
                  aria-label={texts.find}
                  onChange={({ target }) => find(target.value)}
                />
                <datalist id={listId}>{names}</datalist>
                {board.depots.length > 1 && (
                  <select
                    aria-label={texts.depot}
                    value={depotKey}
                    onChange={({ target }) => chooseDepot(target.value)}
                  >
                    <option value="">{texts.allDepots}</option>
                    {board.depots.map(({ key, name }) => (
                      <option key={key} value={key}>
                        {name}
                      </option>
                    ))}
                  </select>
                )}
              </div>
              <Calendar />
            </>
          ) : (
            invitation
          )}
        </section>
        <div className={styles.beside}>
          <PlanMap />
          <Panel />
        </div>
      </div>
    </PlanViewContext>
  );
}
