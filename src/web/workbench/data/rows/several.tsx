import { X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { translated } from '../../../language/language';
import { IconButton } from '../../../ui/button';
import { useRows, type Source } from './source';
import type { Control, ControlProps } from '../controls/control';
import styles from '../controls/controls.module.css';
import { Picker, pickedOf } from '../controls/picker';

const useTexts = translated({
  en: { remove: (name: string) => `Remove ${name}` },
  nb: { remove: (name) => `Fjern ${name}` },
});

interface Among {
  source: Source<Record<'id' | 'key' | 'name', string>>;
  /** How the API names a row. */
  by: 'id' | 'key';
  /** So many of them, in words. */
  counted: (count: number) => string;
}

/** Some rows among thousands, each found by its name. With none, the API gets null. */
export const several = (among: Among): Control<string[], string[]> => ({
  typedOf: (chosen) => chosen ?? [],
  read: (typed) => (typed.length > 0 ? typed : null),
  show: (typed) => among.counted(typed.length),
  merge: (base, yours, theirs) => [
    ...theirs.filter((one) => yours.includes(one) || !base.includes(one)),
    ...yours.filter((one) => !base.includes(one) && !theirs.includes(one)),
  ],
  render: (props) => <Several {...props} {...among} />,
});

function Several({
  label,
  hint,
  typed,
  onChange,
  errorAt,
  source,
  by,
}: ControlProps<string[]> & Among): ReactNode {
  const texts = useTexts();
  const rows = useRows(source);
  const [search, setSearch] = useState(pickedOf());
  const names = new Map(rows.data?.map((row) => [row[by], row.name]));
  const others = rows.data?.filter((row) => !typed.includes(row[by]));
  return (
    <div className="stack tight">
      <Picker
        label={label}
        error={errorAt()}
        among={{ ...rows, data: others }}
        picked={search}
        onChange={(picked) => {
          const row = others?.find(({ id }) => id === picked.id);
          setSearch(row ? pickedOf() : picked);
          if (row) onChange([...typed, row[by]]);
        }}
      />
      {hint && <p className="muted small">{hint}</p>}
      {rows.data && typed.length > 0 && (
        <ul className={`bare ${styles.chosen}`} aria-label={label}>
          {typed.map((one) => (
            <li key={one}>
              {names.get(one) ?? one}
              <IconButton
                icon={X}
                label={texts.remove(names.get(one) ?? one)}
                onClick={() => onChange(typed.filter((other) => other !== one))}
              />
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
