import { createContext, use, useState, type ReactNode } from 'react';
import { reworded } from '../../../api/reword';
import { useAction } from '../../../api/use-action';
import { useFormats } from '../../../language/formats';
import { translated } from '../../../language/language';
import { Button } from '../../../ui/button';
import { FormDialog } from '../../../ui/dialog';
import { Choice, Field } from '../../../ui/field';
import { toast } from '../../../ui/toast';
import { useRights } from '../../shell/service';
import { ReasonField } from '../amendment';
import { addDays } from '../dates';
import { amend, kindsFor } from './amend';
import type { Dated } from './dated';

const MAX_MOVE_DAYS = 28;

const useTexts = translated({
  en: {
    amend: 'Amend',
    run: 'Amend a run',
    visit: 'Amend a visit',
    what: 'What is to happen',
    kinds: { CANCEL: 'Cancel it', MOVE: 'Move it', REINSTATE: 'Put it back as planned' },
    laterDays: 'If the run has later days, this holds for them too.',
    date: 'New date',
    setsOut: 'Sets out',
    starts: 'Starts',
    unchecked: 'A move is not checked against lenders’ windows, hotels or travel times.',
    save: 'Amend the timetable',
    done: 'The timetable is amended.',
    errors: {
      'CONFLICT plannedDate': 'That would change nothing: the timetable says so already.',
      'CONFLICT cycleId': 'Another cycle has just been published for this date.',
      'INVALID toStart': 'It must be over by midnight.',
    },
  },
  nb: {
    amend: 'Endre',
    run: 'Endre en tur',
    visit: 'Endre et besøk',
    what: 'Hva skal skje',
    kinds: { CANCEL: 'Innstill', MOVE: 'Flytt', REINSTATE: 'Gjenopprett som planlagt' },
    laterDays: 'Har turen flere dager etter denne, gjelder endringen også dem.',
    date: 'Ny dato',
    setsOut: 'Avgang',
    starts: 'Starter',
    unchecked: 'En flytting kontrolleres ikke mot lånernes tidsvinduer, hoteller eller kjøretider.',
    save: 'Endre ruteplanen',
    done: 'Ruteplanen er endret.',
    errors: {
      'CONFLICT plannedDate': 'Det ville ikke endret noe: Ruteplanen sier det allerede.',
      'CONFLICT cycleId': 'En annen syklus ble nettopp publisert for denne datoen.',
      'INVALID toStart': 'Alt må være ferdig innen midnatt.',
    },
  },
});

const OpenContext = createContext<((dated: Dated) => void) | null>(null);

/** Holds the dialog above the lines, so that it outlasts one that someone else moves away. */
export function Amending(props: { isAllowed: boolean; children: ReactNode }): ReactNode {
  const [dated, setDated] = useState<Dated>();
  return (
    <OpenContext value={props.isAllowed ? setDated : null}>
      {props.children}
      {dated && <AmendDialog dated={dated} onClose={() => setDated(undefined)} />}
    </OpenContext>
  );
}

function useSubject({ lender, runName, date }: Dated): string {
  return `${lender?.name ?? runName}, ${useFormats().date(date)}`;
}

export function AmendButton({ dated }: { dated: Dated }): ReactNode {
  const texts = useTexts();
  const subject = useSubject(dated);
  const open = use(OpenContext);
  if (!useRights().plansFor(dated.depot.key) || !open) return null;
  return (
    <Button look="quiet" aria-label={`${texts.amend}: ${subject}`} onClick={() => open(dated)}>
      {texts.amend}
    </Button>
  );
}

function AmendDialog({ dated, onClose }: { dated: Dated; onClose: () => void }): ReactNode {
  const texts = useTexts();
  const subject = useSubject(dated);
  const action = useAction();
  const { lender, plannedDate, date, start, end } = dated;
  const kinds = kindsFor(dated);
  const [draft, setDraft] = useState({ kind: kinds[0], toDate: date, toStart: start, reason: '' });

  const save = async (): Promise<void> => {
    if (!(await action.run(async () => reworded(await amend(dated, draft), texts.errors)))) return;
    toast(texts.done);
    onClose();
  };
  return (
    <FormDialog
      title={lender ? texts.visit : texts.run}
      action={action}
      submitLabel={texts.save}
      onSubmit={save}
      onClose={onClose}
    >
      <div>
        <strong>{subject}</strong>, {start}–{end}
        {!lender && <p className="muted small">{texts.laterDays}</p>}
      </div>
      <fieldset>
        <legend>{texts.what}</legend>
        {kinds.map((kind) => (
          <Choice
            key={kind}
            type="radio"
            name="kind"
            checked={kind === draft.kind}
            onChange={() => setDraft({ ...draft, kind })}
          >
            {texts.kinds[kind]}
          </Choice>
        ))}
      </fieldset>
      {draft.kind === 'MOVE' && (
        <div className="stack tight">
          <div className="columns">
            <Field label={texts.date}>
              <input
                type="date"
                min={addDays(plannedDate, -MAX_MOVE_DAYS)}
                max={addDays(plannedDate, MAX_MOVE_DAYS)}
                value={draft.toDate}
                onChange={({ target }) => setDraft({ ...draft, toDate: target.value })}
                required
              />
            </Field>
            <Field label={lender ? texts.starts : texts.setsOut}>
              <input
                type="time"
                value={draft.toStart}
                onChange={({ target }) => setDraft({ ...draft, toStart: target.value })}
                required
              />
            </Field>
          </div>
          <p className="muted small">{texts.unchecked}</p>
        </div>
      )}
      <ReasonField value={draft.reason} onChange={(reason) => setDraft({ ...draft, reason })} />
    </FormDialog>
  );
}
