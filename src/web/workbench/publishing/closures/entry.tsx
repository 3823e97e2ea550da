// What the lists of closures, notices and school terms have in common.
import { Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useAction } from '../../../api/use-action';
import type { Loadable } from '../../../api/use-data';
import { useFormats } from '../../../language/formats';
import { translated } from '../../../language/language';
import { useWording } from '../../../reasons/wording';
import { Button } from '../../../ui/button';
import { ConfirmButton } from '../../../ui/confirm-button';
import { Dialog, FormDialog } from '../../../ui/dialog';
import { Field } from '../../../ui/field';
import { Loaded } from '../../../ui/loaded';
import { Badge, Notice } from '../../../ui/notice';
import { Card } from '../../../ui/page';
import { toast } from '../../../ui/toast';
import { useRights, useService } from '../../shell/service';
import { DateInput } from '../date-input';
import { todayIn, type Period } from '../dates';
import styles from '../publishing.module.css';
import type { Outcome } from './operations';

const useTexts = translated({
  en: {
    from: 'First date',
    to: 'Last date',
    since: (date: string) => `From ${date}`,
    ended: (date: string) => `Ended from ${date}`,
    endFrom: 'No longer holds from',
    endHint: 'It still holds for earlier dates, and stays on record.',
    ok: 'OK',
  },
  nb: {
    from: 'Første dato',
    to: 'Siste dato',
    since: (date) => `Fra ${date}`,
    ended: (date) => `Avsluttet fra ${date}`,
    endFrom: 'Gjelder ikke lenger fra',
    endHint: 'Tidligere datoer berøres ikke, og oppføringen blir stående i arkivet.',
    ok: 'OK',
  },
});

interface Entry {
  id: string;
  from: string;
  to?: string;
  endedFrom: string | null;
  actorName: string;
}

interface ListProps<Item> {
  words: Record<'title' | 'none' | 'add' | 'end' | 'endQuestion' | 'ended', string>;
  entries: Loadable<Item[]>;
  subjectOf: (entry: Item) => string;
  detailsOf: (entry: Item) => ReactNode;
  actionsOf?: (entry: Item) => ReactNode;
  onAdd: () => void;
  end: (id: string, from: string) => Promise<Outcome>;
}

export function EntryList<Item extends Entry>(props: ListProps<Item>): ReactNode {
  const { words, entries, onAdd } = props;
  const add = useRights().plans && (
    <Button icon={Plus} onClick={onAdd}>
      {words.add}
    </Button>
  );
  return (
    <Card title={words.title} actions={add} isFlush>
      <Loaded from={entries}>
        {(all) =>
          all.length === 0 ? (
            <p className={`muted ${styles.remark}`}>{words.none}</p>
          ) : (
            <ul className={`bare ${styles.lines}`}>
              {all.map((entry) => (
                <EntryLine key={entry.id} entry={entry} {...props} />
              ))}
            </ul>
          )
        }
      </Loaded>
    </Card>
  );
}

function EntryLine<Item extends Entry>(props: ListProps<Item> & { entry: Item }): ReactNode {
  const { entry, words, subjectOf, detailsOf, actionsOf, end } = props;
  const [texts, { date }] = [useTexts(), useFormats()];
  const today = todayIn(useService().timeZone);
  const { id, from, to, endedFrom, actorName } = entry;
  const [endFrom, setEndFrom] = useState(from > today || (to && to < today) ? from : today);
  const dates = to
    ? [...new Set([from, to])].map((one) => date(one)).join(' – ')
    : texts.since(date(from));
  const mayChange = useRights().plans && !endedFrom;
  return (
    <li className={styles.line}>
      <strong>{dates}</strong>
      <div>
        {subjectOf(entry)}
        <p className="muted small">{actorName}</p>
      </div>
      <div>
        {detailsOf(entry)}
        {endedFrom && <Badge>{texts.ended(date(endedFrom))}</Badge>}
      </div>
      <div className={styles.last}>
        {mayChange && actionsOf?.(entry)}
        {mayChange && (
          <ConfirmButton
            look="quiet"
            label={words.end}
            subject={`${subjectOf(entry)}, ${dates}`}
            question={words.endQuestion}
            done={words.ended}
            work={() => end(id, endFrom)}
          >
            <Field label={texts.endFrom} hint={texts.endHint}>
              <DateInput
                value={endFrom}
                min={from}
                max={to}
                onChange={(given = from) => setEndFrom(given)}
                required
              />
            </Field>
          </ConfirmButton>
        )}
      </div>
    </li>
  );
}

interface DialogProps {
  words: Record<'add' | 'save' | 'saved', string>;
  save: () => Promise<Outcome>;
  onClose: () => void;
  children: ReactNode;
}

/** After a success it stays open only to show the warnings, if there are any. */
export function EntryDialog({ words, save, onClose, children }: DialogProps): ReactNode {
  const [texts, word, action] = [useTexts(), useWording(), useAction()];
  const [warnings, setWarnings] = useState<Outcome['warnings']>();
  const submit = async (): Promise<void> => {
    let outcome: Outcome | undefined;
    if (!(await action.run(async () => (outcome = await save())))) return;
    if (outcome?.warnings?.length) return setWarnings(outcome.warnings);
    toast(words.saved);
    onClose();
  };
  return warnings ? (
    <Dialog title={words.saved} onClose={onClose}>
      <div className="stack">
        {warnings.map((warning) => (
          <Notice key={warning.message} tone="warning">
            {word(warning)}
          </Notice>
        ))}
        <Button look="primary" onClick={onClose}>
          {texts.ok}
        </Button>
      </div>
    </Dialog>
  ) : (
    <FormDialog
      title={words.add}
      action={action}
      submitLabel={words.save}
      onSubmit={submit}
      onClose={onClose}
    >
      {children}
    </FormDialog>
  );
}

export function PeriodFields(props: {
  value: Period;
  onChange: (period: Period) => void;
}): ReactNode {
  const texts = useTexts();
  const { from, to } = props.value;
  return (
    <div className="columns">
      <Field label={texts.from}>
        <DateInput
          value={from}
          onChange={(date = from) => props.onChange({ from: date, to: date > to ? date : to })}
          required
        />
      </Field>
      <Field label={texts.to}>
        <DateInput
          value={to}
          min={from}
          onChange={(date = to) => props.onChange({ from, to: date })}
          required
        />
      </Field>
    </div>
  );
}
