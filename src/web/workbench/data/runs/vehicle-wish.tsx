import type { ReactNode } from 'react';
import { Choice } from '../../../ui/field';
import { Notice } from '../../../ui/notice';
import { useScenario } from '../../shell/scenario';
import { Ticks, upTo, weekdayOptions } from '../controls/choices';
import { Mistakes } from '../controls/control';
import { Group } from '../controls/group';
import type { Vehicle } from '../operations/vehicles';
import { useWords } from '../words';
import styles from './calendar.module.css';
import { useRunTexts } from './texts';
import { runCount, weekdaysOf, type Outcome, type Wish } from './wishes';

interface VehicleWishProps {
  vehicle: Vehicle;
  wish: Wish;
  onChange: (wish: Wish) => void;
  /** Of all the vehicles. */
  outcome?: Outcome;
  isOverfull: boolean;
}

/** One vehicle's counts, and the calendar that comes of them. */
export function VehicleWish(props: VehicleWishProps): ReactNode {
  const { vehicle, wish, onChange, outcome, isOverfull } = props;
  const texts = useRunTexts();
  const words = useWords();
  const errorIn = (count: string): string | undefined => {
    const reading = runCount.read(count, words);
    return reading instanceof Mistakes ? reading.found[0].message : undefined;
  };
  return (
    <div role="group" aria-label={vehicle.name} className={styles.vehicle}>
      <Choice
        checked={wish.isIncluded}
        onChange={() => onChange({ ...wish, isIncluded: !wish.isIncluded })}
      >
        <strong>{vehicle.name}</strong>
      </Choice>
      {wish.isIncluded && (
        <>
          <Group label={texts.workdays}>
            <Ticks
              options={weekdayOptions(words, 'short')}
              chosen={wish.weekdays}
              onChange={(weekdays) => onChange({ ...wish, weekdays })}
            />
          </Group>
          <div className={styles.counts}>
            {wish.counts.map((count, index) => (
              <div key={index}>
                {runCount.render({
                  label: texts.runsOf(index + 1),
                  typed: count,
                  onChange: (typed) =>
                    onChange({ ...wish, counts: wish.counts.with(index, typed) }),
                  errorAt: () => errorIn(count),
                })}
              </div>
            ))}
          </div>
          {isOverfull && <Notice tone="danger">{texts.doNotFit}</Notice>}
          {outcome && <Preview vehicle={vehicle} outcome={outcome} />}
        </>
      )}
    </div>
  );
}

function Preview({ vehicle, outcome }: { vehicle: Vehicle; outcome: Outcome }): ReactNode {
  const texts = useRunTexts();
  const words = useWords();
  const { weeks } = useScenario();
  const runsOn = (week: number, weekday: number): ReactNode =>
    (['kept', 'added', 'removed'] as const).map((fate) => {
      const run = outcome[fate].find(
        (slot) =>
          slot.vehicle.id === vehicle.id &&
          slot.week === week &&
          weekdaysOf(slot).includes(weekday),
      );
      return (
        run && (
          <span key={fate} className={styles[fate]}>
            {texts[fate]} {run.days > 1 && `${weekday - run.weekday + 1}/${run.days}`}
          </span>
        )
      );
    });
  return (
    <div className={styles.preview} tabIndex={0}>
      <table aria-label={texts.preview(vehicle.name)}>
        <thead>
          <tr>
            <th scope="col">{texts.week}</th>
            {weekdayOptions(words, 'short').map(({ value, label }) => (
              <th key={value} scope="col">
                {label}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {upTo(weeks).map((week) => (
            <tr key={week}>
              <th scope="row">{week}</th>
              {upTo(7).map((weekday) => (
                <td key={weekday}>{runsOn(week, weekday)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
