import { createContext, use, useState, type ReactNode } from 'react';
import type { Warning } from '../../../api/graphql';
import { useAction } from '../../../api/use-action';
import { useFormats } from '../../../language/formats';
import { translated } from '../../../language/language';
import { useWording } from '../../../reasons/wording';
import { Button } from '../../../ui/button';
import { FormDialog } from '../../../ui/dialog';
import { Choice } from '../../../ui/field';
import { Notice } from '../../../ui/notice';
import { toast } from '../../../ui/toast';
import { useRights } from '../../shell/service';
import { NoticeField, ReasonField } from '../amendment';
import { amend, kindsFor, type Draft } from './amend';
import { AmendFields } from './amend-fields';
import type { Dated } from './dated';

const useTexts = translated({
  en: {
    amend: 'Amend',
    run: 'Amend a run',
    visit: 'Amend a visit',
    what: 'What is to happen',
    kinds: {
      CANCEL: 'Cancel it',
      MOVE: 'Move it',
      HAND_OVER: 'Hand it to another vehicle',
      CANCEL_REST: 'Cancel the rest of the day',
      REINSTATE: 'Put it back as planned',
    },
    laterDays: 'If the run has later days, this holds for them too.',
    warned: 'This does not fit the plan’s travel times or rules',
    anyway: 'Amend it all the same',
    save: 'Amend the timetable',
    done: 'The timetable is amended.',
  },
  nb: {
    amend: 'Endre',
    run: 'Endre en tur',
    visit: 'Endre et besøk',
    what: 'Hva skal skje',
    kinds: {
      CANCEL: 'Innstill',
      MOVE: 'Flytt',
      HAND_OVER: 'La en annen buss kjøre',
      CANCEL_REST: 'Innstill resten av dagen',
      REINSTATE: 'Gjenopprett som planlagt',
    },
    laterDays: 'Har turen flere dager etter denne, gjelder endringen også dem.',
    warned: 'Dette passer ikke med planens kjøretider eller regler',
    anyway: 'Endre likevel',
    save: 'Endre ruteplanen',
    done: 'Ruteplanen er endret.',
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
  const word = useWording();
  const { lender, date, start, end } = dated;
  const kinds = kindsFor(dated);
  const [draft, setDraft] = useState<Draft>({
    ...{ kind: kinds[0], reason: '', notice: '' },
    ...{ toDate: date, toStart: start, from: '', vehicleKey: '' },
  });
  const [warnings, setWarnings] = useState<Warning[]>([]);
  // A yes that was given to some warnings must not cover another move.
  const change = (changes: Partial<Draft>): void => {
    setDraft({ ...draft, ...changes });
    setWarnings([]);
  };

  const save = async (): Promise<void> => {
    let found: Warning[] = [];
    const isDone = await action.run(async () => {
      const tried = warnings.length > 0 ? undefined : await amend(dated, draft, true);
      found = tried?.warnings ?? [];
      return tried?.userErrors.length || found.length > 0 ? tried : amend(dated, draft, false);
    });
    setWarnings(found);
    if (!isDone || found.length > 0) return;
    toast(texts.done);
    onClose();
  };
  return (
    <FormDialog
      title={lender ? texts.visit : texts.run}
      action={action}
      submitLabel={warnings.length > 0 ? texts.anyway : texts.save}
      onSubmit={save}
      onClose={onClose}
    >
      <div>
        <strong>{subject}</strong>, {start}–{end}
        {!lender && draft.kind !== 'CANCEL_REST' && (
          <p className="muted small">{texts.laterDays}</p>
        )}
      </div>
      <fieldset>
        <legend>{texts.what}</legend>
        {kinds.map((kind) => (
          <Choice
            key={kind}
            type="radio"
            name="kind"
            checked={kind === draft.kind}
            onChange={() => change({ kind })}
          >
            {texts.kinds[kind]}
          </Choice>
        ))}
      </fieldset>
      <AmendFields dated={dated} draft={draft} onChange={change} />
      <ReasonField value={draft.reason} onChange={(reason) => setDraft({ ...draft, reason })} />
      <NoticeField value={draft.notice} onChange={(notice) => setDraft({ ...draft, notice })} />
      <div role="status">
        {warnings.length > 0 && (
          <Notice tone="warning" title={texts.warned}>
            {warnings.map((warning) => (
              <p key={warning.message}>{word(warning)}</p>
            ))}
          </Notice>
        )}
      </div>
    </FormDialog>
  );
}
