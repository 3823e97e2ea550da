import { CalendarClock, Globe, Pencil } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Button } from '../../../ui/button';
import type { Lender } from '../operations/lenders';
import type { Kind } from '../rows/kind';
import type { Selection } from '../rows/selection';
import styles from '../rows/table.module.css';
import { BulkDialog, type Setting } from './bulk-dialog';
import { useBulkTexts } from './bulk-texts';
import { FallbackDialog } from './fallback-dialog';
import type { SharedFields } from './fields';

interface BulkBarProps {
  lenders: Lender[];
  shown: Lender[];
  kind: Kind<Lender>;
  fields: SharedFields;
  selection: Selection;
}

/** Always there, so that the table does not move under the first tick. */
export function BulkBar({ lenders, shown, kind, fields, selection }: BulkBarProps): ReactNode {
  const texts = useBulkTexts();
  const [first, setFirst] = useState<Setting>();
  const [asksFallback, setAsksFallback] = useState(false);
  const isSelected = ({ id }: Lender): boolean => selection.ids.has(id);
  const selected = lenders.filter(isSelected);
  const hidden = selected.length - shown.filter(isSelected).length;
  const own = selected.filter(kind.mayChange);
  return (
    <div className={styles.bulk}>
      <p role="status" className={selected.length > 0 ? undefined : 'muted'}>
        {selected.length > 0 ? (
          <strong>{texts.selected(selected.length)}</strong>
        ) : (
          texts.invitation
        )}{' '}
        {hidden > 0 && texts.hidden(hidden)}
      </p>
      {selected.length > 0 && (
        <div className="row">
          <Button icon={Globe} onClick={() => setFirst({ name: 'public', typed: true })}>
            {texts.makePublic}
          </Button>
          <Button icon={Pencil} onClick={() => setFirst({ name: 'public', typed: null })}>
            {texts.change}
          </Button>
          <Button icon={CalendarClock} onClick={() => setAsksFallback(true)}>
            {texts.fallback}
          </Button>
          <Button look="quiet" onClick={() => selection.set(selected, false)}>
            {texts.clear}
          </Button>
        </div>
      )}
      {asksFallback && (
        <FallbackDialog
          lenders={own}
          leftOut={selected.length - own.length}
          onClose={() => setAsksFallback(false)}
        />
      )}
      {first && (
        <BulkDialog
          lenders={own}
          leftOut={selected.length - own.length}
          fields={Object.values(fields)}
          first={first}
          onClose={() => setFirst(undefined)}
        />
      )}
    </div>
  );
}
