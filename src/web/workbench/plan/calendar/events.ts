import type { ComponentProps, KeyboardEvent, SyntheticEvent } from 'react';
import type { Rights } from '../../shell/service';
import type { PlanView } from '../editing/plan-view';
import type { Day } from '../model/board';
import { pointAt, type Selection } from '../model/selection';

function selectionAt({ target }: SyntheticEvent): Selection {
  const closest = (selector: string): DOMStringMap | undefined =>
    (target as Element).closest<HTMLElement>(selector)?.dataset;
  return { dayId: closest('[data-day]')?.day, lenderKey: closest('[data-lender]')?.lender };
}

/** The button of a visit, else of its day. */
export function elementOf(calendar: Element, { dayId, lenderKey }: Selection): HTMLElement | null {
  const day = dayId === undefined ? '[data-day]' : `[data-day="${CSS.escape(dayId)}"]`;
  const visit = lenderKey === undefined ? 'button' : `[data-lender="${CSS.escape(lenderKey)}"]`;
  return calendar.querySelector(`${day} ${visit}`);
}

/** Where an arrow key, Home or End leads from a button of the calendar. */
function neighbourOf({ key, target, currentTarget }: KeyboardEvent): HTMLElement | undefined {
  const button = target as HTMLElement;
  const lines = [...currentTarget.querySelectorAll('[data-day]')];
  const index = lines.findIndex((line) => line.contains(button));
  const buttonsOf = (line?: Element): HTMLElement[] => [
    ...(line?.querySelectorAll('button') ?? []),
  ];
  const inLine = buttonsOf(lines[index]);
  const distance = (other: Element): number =>
    Math.abs(other.getBoundingClientRect().left - button.getBoundingClientRect().left);
  const nearestIn = (line?: Element): HTMLElement | undefined =>
    buttonsOf(line).sort((one, other) => distance(one) - distance(other))[0];
  const ways: Record<string, () => HTMLElement | undefined> = {
    ArrowLeft: () => inLine[inLine.indexOf(button) - 1],
    ArrowRight: () => inLine[inLine.indexOf(button) + 1],
    ArrowUp: () => nearestIn(lines[index - 1]),
    ArrowDown: () => nearestIn(lines[index + 1]),
    Home: () => inLine[0],
    End: () => inLine.at(-1),
  };
  return ways[key]?.();
}

/** One set of handlers serves every line, however many visits there are. */
export function calendarEvents(view: PlanView, rights: Rights): ComponentProps<'div'> {
  const { board, select, moving, editing } = view;
  const editableDayAt = (event: SyntheticEvent): Day | undefined => {
    const day = board.days.find(({ id }) => id === selectionAt(event).dayId);
    return editing && day && rights.plansFor(day.depot.key) ? day : undefined;
  };
  return {
    onPointerOver: (event) => pointAt(selectionAt(event)),
    onPointerLeave: () => pointAt({}),
    onClick(event) {
      const picked = selectionAt(event);
      if (picked.dayId === undefined) return;
      if (moving.lender) moving.aim(editableDayAt(event)?.id);
      else select(picked);
    },
    onKeyDown(event) {
      if (event.ctrlKey || event.metaKey || event.altKey) return;
      const here = selectionAt(event);
      const neighbour = neighbourOf(event);
      if (neighbour) {
        neighbour.focus();
        neighbour.click();
      } else if (event.key === 'Escape') select({});
      else if (event.key.toLowerCase() === 'm' && here.lenderKey && editableDayAt(event)) {
        select(here);
        moving.begin(here, false);
      } else return;
      event.preventDefault();
    },
    onDragStart(event) {
      const { lenderKey } = selectionAt(event);
      if (lenderKey === undefined) return;
      event.dataTransfer.effectAllowed = 'move';
      moving.begin({ lenderKey }, true);
    },
    onDragOver(event) {
      const day = moving.isDragged ? editableDayAt(event) : undefined;
      moving.aim(day?.id);
      if (day) event.preventDefault();
    },
    onDrop(event) {
      event.preventDefault();
      const day = editableDayAt(event);
      if (!day) return;
      select({ lenderKey: moving.lender?.key, dayId: day.id });
      void moving.finish(day);
    },
    onDragEnd: moving.cancel,
  };
}
