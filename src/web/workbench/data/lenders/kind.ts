import { useRights } from '../../shell/service';
import { LENDERS, type Lender } from '../operations/lenders';
import { placeField } from '../places/place-field';
import { columnOf, nameAndKey } from '../rows/common';
import type { Column, Kind } from '../rows/kind';
import { useWords } from '../words';
import { contact } from './contact';
import { depotsServing, type LenderLimits, type SharedFields } from './fields';
import { useLenderTexts } from './texts';

export function useLenderKind(
  lenders: Lender[],
  limits: LenderLimits,
  fields: SharedFields,
): Kind<Lender> {
  const texts = useLenderTexts();
  const words = useWords();
  const rights = useRights();
  const place = placeField(words);
  const where: Column<Lender> = lenders.some((lender) => lender.place.municipality !== null)
    ? {
        id: 'municipality',
        label: words.municipality,
        text: (lender) => lender.place.municipality ?? '',
        width: 8,
      }
    : columnOf(place, 10, words);
  const contactField = {
    name: 'contact',
    label: texts.contact,
    hint: texts.contactHint,
    control: contact,
  };
  const [allDays, byWeekday] = [fields.windows, fields.weekdayWindows].map((field) =>
    columnOf(field, 8, words),
  );

  return {
    operations: LENDERS,
    title: texts.title,
    newTitle: texts.add,
    sections: [
      { fields: [...nameAndKey(lenders, words), place] },
      {
        title: texts.visits,
        fields: [
          fields.minutes,
          fields.frequency,
          fields.priority,
          fields.visitors,
          fields.prize,
          fields.visibility,
        ],
      },
      {
        title: texts.limits,
        fields: [
          fields.windows,
          fields.weekdays,
          fields.weekdayWindows,
          fields.depots,
          fields.vehicles,
          fields.runs,
        ],
      },
      ...(rights.plans ? [{ fields: [contactField] }] : []),
    ],
    columns: [
      where,
      { ...columnOf(fields.minutes, 5.5, words), label: texts.minutesShort, isNumber: true },
      {
        ...columnOf(fields.frequency, 9.25, words),
        order: ({ everyWeeks }) => everyWeeks ?? Number.MAX_VALUE,
      },
      {
        ...allDays,
        text: (lender) =>
          [allDays, byWeekday]
            .filter((column) => !column.isMuted?.(lender))
            .map(({ text }) => text(lender))
            .join('; ') || texts.allDay,
        isMuted: (lender) => !lender.windows && !lender.weekdayWindows,
      },
      columnOf(fields.weekdays, 6.5, words),
      columnOf(fields.depots, 6.5, words),
      {
        id: 'priority',
        label: words.priority,
        text: ({ optional, worth }) =>
          optional ? `${words.optional} (${words.formats.number(worth)})` : words.compulsory,
        order: ({ optional, worth }) => (optional ? -worth : -Number.MAX_VALUE),
        width: 7.25,
      },
      {
        ...columnOf(fields.visibility, 6.25, words),
        text: (lender) =>
          lender.public ? (lender.isHidden ? texts.hidden : texts.public) : texts.private,
      },
    ],
    mayAdd: rights.plans,
    mayChange(lender) {
      const serving = depotsServing(lender, limits);
      return serving.length > 0 ? serving.some(({ key }) => rights.plansFor(key)) : rights.plans;
    },
  };
}
