import type { ReactNode } from 'react';
import { translated } from '../../language/language';
import { matches } from '../data/controls/parse';
import { entriesOf } from '../importing/file/select';
import type { Entry } from './use-plan-history';

const useTexts = translated({
  en: {
    kinds: { added: 'Put in', removed: 'Taken out', moved: 'Moved', retimed: 'New times' },
    nothing: 'No visit changed',
    more: (count: number) => `and ${count} more`,
  },
  nb: {
    kinds: { added: 'Lagt inn', removed: 'Tatt ut', moved: 'Flyttet', retimed: 'Nye tider' },
    nothing: 'Ingen besøk er endret',
    more: (count) => `og ${count} til`,
  },
});

const MOST_NAMED = 3;

interface Props {
  change: NonNullable<Entry['change']>;
  nameOf: (key: string) => string;
  /** The lenders that match it are named first. */
  search: string;
}

export function VersionChange({ change, nameOf, search }: Props): ReactNode {
  const texts = useTexts();
  const kinds = entriesOf(texts.kinds).filter(([kind]) => change[kind].length > 0);
  if (kinds.length === 0) return <span className="muted">{texts.nothing}</span>;
  return kinds.map(([kind, label]) => {
    const rank = (name: string): number => Number(!matches(search, [name]));
    const names = change[kind].map(nameOf).sort((one, other) => rank(one) - rank(other));
    return (
      <div key={kind} className="small">
        <span className="muted">{label}:</span> {names.slice(0, MOST_NAMED).join(', ')}{' '}
        {names.length > MOST_NAMED && texts.more(names.length - MOST_NAMED)}
      </div>
    );
  });
}
