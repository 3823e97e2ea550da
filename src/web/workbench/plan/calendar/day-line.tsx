import { BedDouble, CircleAlert, Pin } from 'lucide-react';
import { memo, type CSSProperties, type ReactNode } from 'react';
import { minuteOf, useFormats } from '../../../language/formats';
import { translated } from '../../../language/language';
import { classes } from '../../../ui/classes';
import { type Board, type Day, lookOf } from '../model/board';
import { colourOf } from '../model/depot-look';
import type { PlanDay, Visit } from '../model/plan-query';
import { useDayName, useWords } from '../model/words';
import styles from './calendar.module.css';

const useTexts = translated({
  en: { repeats: 'repeats', pinned: 'pinned', broken: 'breaks a rule' },
  nb: { repeats: 'gjentas', pinned: 'låst', broken: 'bryter en regel' },
});

/** The hours that the calendar shows, in minutes of the day. */
export interface Hours {
  from: number;
  to: number;
}

interface Props {
  board: Board;
  day: Day;
  hours: Hours;
  pinnedLenders: Set<string>;
  isPinned: boolean;
  isEditable: boolean;
  isSelected: boolean;
  isTarget: boolean;
  /** Whether the calendar's one tab stop is on this line. */
  hasTabStop: boolean;
  // Each is given only to the lines that have the lender, so that the others are not drawn again.
  selectedLender?: string;
  pointedLender?: string;
}

const spanStyle = ({ from, to }: Hours, start: number, end: number): CSSProperties => ({
  left: `${((start - from) / (to - from)) * 100}%`,
  width: `${((end - start) / (to - from)) * 100}%`,
});

/** The calendar handles the events of all lines, and finds what they mean by `data-` attributes. */
export const DayLine = memo(function DayLine(props: Props): ReactNode {
  const { day, hours, isSelected, isTarget, hasTabStop, selectedLender } = props;
  const texts = useTexts();
  const words = useWords();
  const formats = useFormats();
  const name = useDayName()(day);
  const { driven } = day;
  const length = driven && formats.duration(minuteOf(driven.end) - minuteOf(driven.start));
  const label = [
    name,
    driven ? `${driven.start}–${driven.end}` : words.notDriven,
    driven?.hotel && `${words.hotel} ${driven.hotel.name}`,
    props.isPinned && texts.pinned,
    day.violations.length > 0 && texts.broken,
  ];
  return (
    <li
      data-day={day.id}
      className={classes(styles.day, isSelected && styles.selected, isTarget && styles.target)}
      style={{ '--depot': colourOf(day.depot) } as CSSProperties}
    >
      <button
        className={styles.name}
        tabIndex={hasTabStop && selectedLender === undefined ? 0 : -1}
        aria-label={label.filter(Boolean).join(', ')}
        aria-current={isSelected && selectedLender === undefined}
      >
        {formats.weekday(day.weekday, 'short')}
        {props.isPinned && <Pin size={12} aria-hidden />}
      </button>
      <div className={styles.track}>
        {driven && <Journey day={day} driven={driven} hours={hours} />}
        {driven?.visits.map((visit, index) => (
          <VisitBlock key={index} {...props} visit={visit} />
        ))}
      </div>
      <span className={classes(styles.length, day.violations.length > 0 && styles.broken)}>
        {day.violations.length > 0 && <CircleAlert size={13} aria-hidden />}
        {length ?? words.notDriven}
      </span>
    </li>
  );
}, isDrawnAlike);

function isDrawnAlike({ board, day, hours, ...before }: Props, after: Props): boolean {
  return (
    hours.from === after.hours.from &&
    hours.to === after.hours.to &&
    Object.entries(before).every(([name, value]) => value === after[name as keyof Props]) &&
    lookOf(day, board) === lookOf(after.day, after.board)
  );
}

/** All of a day but its visits. What no other mark covers is idle time. */
function Journey({ day, driven, hours }: { day: Day; driven: PlanDay; hours: Hours }): ReactNode {
  const words = useWords();
  const [start, end] = [minuteOf(driven.start), minuteOf(driven.end)];
  const last = driven.visits.at(-1);
  const leaves = minuteOf((last?.breakAfter ? driven.break?.end : last?.end) ?? driven.start);
  const drives = [
    ...driven.visits.map(({ arrival, drivingMinutes }) => [
      minuteOf(arrival) - (drivingMinutes ?? 0),
      minuteOf(arrival),
    ]),
    [leaves, leaves + (driven.lastDrivingMinutes ?? 0)],
  ];
  return (
    <>
      <span className={styles.idle} style={spanStyle(hours, start, end)}>
        {day.fromHotel && (
          <BedDouble size={15} className={styles.morning} aria-hidden>
            <title>{day.fromHotel.name}</title>
          </BedDouble>
        )}
        {driven.hotel && (
          <BedDouble size={15} className={styles.night} aria-hidden>
            <title>{driven.hotel.name}</title>
          </BedDouble>
        )}
      </span>
      {drives.map(
        ([from, to], index) =>
          to > from && (
            <span key={index} className={styles.drive} style={spanStyle(hours, from, to)} />
          ),
      )}
      {driven.break && (
        <span
          className={styles.break}
          style={spanStyle(hours, minuteOf(driven.break.start), minuteOf(driven.break.end))}
          title={`${words.break} ${driven.break.start}–${driven.break.end}`}
        />
      )}
    </>
  );
}

function VisitBlock(props: Props & { visit: Visit }): ReactNode {
  const texts = useTexts();
  const words = useWords();
  const { board, day, hours, visit, selectedLender, pointedLender } = props;
  const { key, name } = visit.lender;
  const isOptional = board.lenders.get(key)?.optional;
  const repeats = (board.daysOf.get(key)?.length ?? 0) > 1;
  const isPinned = props.pinnedLenders.has(key);
  const isBroken = day.violations.some(({ lenderKey }) => lenderKey === key);
  const label = [
    name,
    `${visit.start}–${visit.end}`,
    isOptional && words.optional.toLowerCase(),
    repeats && texts.repeats,
    isPinned && texts.pinned,
    isBroken && texts.broken,
  ]
    .filter(Boolean)
    .join(', ');
  return (
    <button
      data-lender={key}
      className={classes(
        styles.visit,
        isOptional && styles.optional,
        repeats && styles.repeats,
        isPinned && styles.pinned,
        isBroken && styles.brokenVisit,
        (key === selectedLender || key === pointedLender) && styles.lit,
      )}
      style={spanStyle(hours, minuteOf(visit.start), minuteOf(visit.end))}
      draggable={props.isEditable}
      tabIndex={props.hasTabStop && key === selectedLender ? 0 : -1}
      title={label}
      aria-label={label}
      aria-current={props.isSelected && key === selectedLender}
    >
      <span>{name}</span>
    </button>
  );
}
