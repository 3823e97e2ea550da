import type { ReactNode } from 'react';
import { graphql, type ResultOf } from '../api/graphql';
import { useFormats } from '../language/formats';
import { Notice } from '../ui/notice';

export const NOTICE = graphql(`
  fragment NoticeForPublic on PublicNotice {
    text
    from
    to
  }
`);

/** A year of holidays would push the timetable off the screen. Each visit has its own notices. */
const MOST_SHOWN = 3;

export function Notices({ notices }: { notices: ResultOf<typeof NOTICE>[] }): ReactNode {
  const { date } = useFormats();
  return notices.slice(0, MOST_SHOWN).map(({ text, from, to }, index) => (
    <Notice
      key={index}
      tone="warning"
      title={[...new Set([from, to])].map((one) => date(one)).join(' – ')}
    >
      <p>{text}</p>
    </Notice>
  ));
}
