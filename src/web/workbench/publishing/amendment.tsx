import type { ReactNode } from 'react';
import { graphql, type ResultOf } from '../../api/graphql';
import { useFormats } from '../../language/formats';
import { translated } from '../../language/language';
import { Field } from '../../ui/field';
import { useService } from '../shell/service';

export const AMENDMENT = graphql(`
  fragment Amendment on Amendment {
    id
    kind
    runKey
    lenderKey
    plannedDate
    toDate
    toStart
    from
    vehicleName
    reason
    actorName
    createdAt
  }
`);

export type Amendment = ResultOf<typeof AMENDMENT>;

const useTexts = translated({
  en: {
    CANCEL: 'Cancelled',
    MOVE: 'Moved to',
    REINSTATE: 'Reinstated',
    WITHDRAW: 'Withdrawn',
    HAND_OVER: 'Handed to',
    CANCEL_REST: 'Cancelled from',
    notice: 'Notice to the public',
    noticeHint: 'Optional. Anyone can read it, on the public page and in calendars.',
    reason: 'Reason',
    reasonHint: 'Members can read it for good, so name no person. The public never sees it.',
  },
  nb: {
    CANCEL: 'Innstilt',
    MOVE: 'Flyttet til',
    REINSTATE: 'Gjenopprettet',
    WITHDRAW: 'Trukket tilbake',
    HAND_OVER: 'Overtatt av',
    CANCEL_REST: 'Innstilt fra',
    notice: 'Melding til publikum',
    noticeHint: 'Valgfri. Alle kan lese den, på den offentlige siden og i kalendere.',
    reason: 'Begrunnelse',
    reasonHint:
      'Medlemmene kan lese den for all framtid, så ikke nevn personer. Publikum ser den aldri.',
  },
});

/** What was done, why, by whom and when. */
export function AmendmentLine({ amendment }: { amendment: Amendment }): ReactNode {
  const texts = useTexts();
  const formats = useFormats();
  const { timeZone } = useService();
  const { kind, toDate, toStart, from, vehicleName, reason, actorName, createdAt } = amendment;
  const deed = [texts[kind], toDate && formats.date(toDate), toStart, from, vehicleName]
    .filter(Boolean)
    .join(' ');
  return (
    <p className="small">
      {deed}: {reason}{' '}
      <span className="muted">
        · {actorName}, {formats.instant(createdAt, timeZone)}
      </span>
    </p>
  );
}

export function ReasonField(props: {
  value: string;
  onChange: (reason: string) => void;
}): ReactNode {
  const texts = useTexts();
  return (
    <Field label={texts.reason} hint={texts.reasonHint}>
      <input
        value={props.value}
        onChange={(event) => props.onChange(event.target.value)}
        required
        pattern=".*\S.*"
      />
    </Field>
  );
}

export function NoticeField(props: {
  value: string;
  onChange: (notice: string) => void;
}): ReactNode {
  const texts = useTexts();
  return (
    <Field label={texts.notice} hint={texts.noticeHint}>
      <input value={props.value} onChange={(event) => props.onChange(event.target.value)} />
    </Field>
  );
}
