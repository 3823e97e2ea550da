import { Plus, SearchX, type LucideIcon } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import { translated } from '../../../language/language';
import { recall } from '../../../storage';
import { Button, buttonClass, type Look } from '../../../ui/button';
import { Dialog } from '../../../ui/dialog';
import { Empty } from '../../../ui/loaded';
import { Card } from '../../../ui/page';
import { useAddress } from '../../shell/address';
import { useScenario } from '../../shell/scenario';
import { useRights } from '../../shell/service';
import { useWords } from '../words';
import type { Kind, Named } from './kind';
import { RowEditor } from './row-editor';
import { RowFacts } from './row-fields';
import { RowTable } from './row-table';
import type { Selection } from './selection';
import { draftAddress } from './use-editing';

const useTexts = translated({
  en: {
    noMatch: 'Nothing matches',
    noMatchAbout: 'Try fewer words or filters.',
    missing: 'Not found',
    missingAbout: (key: string) => `Nothing here has the key “${key}”. It may have been deleted.`,
  },
  nb: {
    noMatch: 'Ingen treff',
    noMatchAbout: 'Prøv med færre ord eller filtre.',
    missing: 'Ikke funnet',
    missingAbout: (key) => `Ingenting her har koden «${key}». Det kan være slettet.`,
  },
});

interface RowListProps<Row> {
  kind: Kind<Row>;
  rows: Row[];
  /** Those that pass the page's filters. */
  shown?: Row[];
  /** One of several on its page: it has a title of its own, and its own name in the address. */
  isOneOfSeveral?: boolean;
  empty: { icon: LucideIcon; title: string; about: string; isImportable?: boolean };
  selection?: Selection;
}

/** A table, and the form that the address asks for: `?edit=KEY`, or `?add=lender`. */
export function RowList<Row extends Named>(props: RowListProps<Row>): ReactNode {
  const { kind, rows, shown = rows, isOneOfSeveral, empty, selection } = props;
  const texts = useTexts();
  const words = useWords();
  const address = useAddress();
  const { plans } = useRights();
  const { noun } = kind.operations;
  const parameter = isOneOfSeveral ? noun : 'edit';
  const editedKey = address.get(parameter);
  const close = (): void => address.set({ [parameter]: '', add: '' });
  const importLink = empty.isImportable && plans && (
    <Link href="/import" className={buttonClass()}>
      {words.importFile}
    </Link>
  );

  return (
    <>
      <Card
        title={isOneOfSeveral ? kind.title : undefined}
        actions={isOneOfSeveral ? <AddButton kind={kind} /> : undefined}
        isFlush={shown.length > 0}
      >
        {shown.length > 0 ? (
          <RowTable
            kind={kind}
            rows={shown}
            selection={selection}
            onOpen={({ key }) => address.set({ [parameter]: key })}
          />
        ) : rows.length > 0 ? (
          <Empty icon={SearchX} title={texts.noMatch}>
            {texts.noMatchAbout}
          </Empty>
        ) : (
          <Empty icon={empty.icon} title={empty.title} actions={importLink}>
            {empty.about}
          </Empty>
        )}
      </Card>
      {editedKey !== '' && (
        <OpenRow key={editedKey} kind={kind} rows={rows} rowKey={editedKey} onClose={close} />
      )}
      {address.get('add') === noun && kind.mayAdd && (
        <RowEditor form={kind} rowKey="" title={kind.newTitle} onClose={close} />
      )}
    </>
  );
}

export function AddButton<Row>({ kind, look }: { kind: Kind<Row>; look?: Look }): ReactNode {
  const address = useAddress();
  if (!kind.mayAdd) return null;
  return (
    <Button look={look} icon={Plus} onClick={() => address.set({ add: kind.operations.noun })}>
      {kind.newTitle}
    </Button>
  );
}

interface OpenRowProps<Row> {
  kind: Kind<Row>;
  rows: Row[];
  rowKey: string;
  onClose: () => void;
}

function OpenRow<Row extends Named>({ kind, rows, rowKey, onClose }: OpenRowProps<Row>): ReactNode {
  const texts = useTexts();
  const draft = draftAddress(useScenario().id, kind.operations.noun, rowKey);
  const row = rows.find(({ key }) => key === rowKey);
  // Settled once, so that a form stays open if its row is deleted or given to another depot.
  const [isEdited] = useState(
    () => (row && kind.mayChange(row)) || recall('sessionStorage', draft) !== undefined,
  );
  if (isEdited) {
    const title = row?.name ?? rowKey;
    return <RowEditor form={kind} rowKey={rowKey} title={title} row={row} onClose={onClose} />;
  }
  return (
    <Dialog title={row?.name ?? texts.missing} onClose={onClose}>
      {row ? (
        <RowFacts fields={kind.sections.flatMap(({ fields }) => fields)} row={row} />
      ) : (
        <p>{texts.missingAbout(rowKey)}</p>
      )}
    </Dialog>
  );
}
