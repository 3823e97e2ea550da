import { useState, type ReactNode } from 'react';
import { announceChange } from '../../../api/changes';
import { send } from '../../../api/request';
import { useAction, type Problem } from '../../../api/use-action';
import { counted, translated } from '../../../language/language';
import { word } from '../../../reasons/wording';
import { FormDialog } from '../../../ui/dialog';
import { Notice } from '../../../ui/notice';
import { toast } from '../../../ui/toast';
import { useScenario } from '../../shell/scenario';
import { oneOf, upTo } from '../controls/choices';
import { LENDERS, type Lender } from '../operations/lenders';
import { useWords } from '../words';
import { useBulkTexts } from './bulk-texts';

const useTexts = translated({
  en: {
    title: 'Visit less often before closing',
    orElse: 'As now, or else',
    about:
      'Each lender gets a twin with this frequency, and a plan serves one of the two. The twin is worth less, so it is chosen only when time or money is short. A compulsory lender still gets one of them.',
    rareAlready: (count: number) =>
      `Left out, since they are visited no more often than that: ${counted(count, 'lender', 'lenders')}.`,
    submit: (count: number) => `Allow it for ${counted(count, 'lender', 'lenders')}`,
    done: (count: number) =>
      `${counted(count, 'lender', 'lenders')} may now be visited less often.`,
  },
  nb: {
    title: 'Besøk sjeldnere før nedlegging',
    orElse: 'Som nå, eller ellers',
    about:
      'Hver låner får en tvilling med denne hyppigheten, og en plan besøker én av de to. Tvillingen har lavere verdi, så den velges bare når det er knapt med tid eller penger. En obligatorisk låner får fortsatt én av dem.',
    rareAlready: (count) =>
      `Utelatt, siden de ikke får besøk oftere enn det: ${counted(count, 'låner', 'lånere')}.`,
    submit: (count) => `Tillat det for ${counted(count, 'låner', 'lånere')}`,
    done: (count) => `${counted(count, 'låner', 'lånere')} kan nå få besøk sjeldnere.`,
  },
});

interface Props {
  lenders: Lender[];
  /** How many more were selected, but are not this planner's to change. */
  leftOut: number;
  onClose: () => void;
}

export function FallbackDialog({ lenders, leftOut, onClose }: Props): ReactNode {
  const [texts, bulkTexts, words] = [useTexts(), useBulkTexts(), useWords()];
  const action = useAction();
  const { weeks } = useScenario();
  const [everyWeeks, setEveryWeeks] = useState(weeks);
  const [doneIds, setDoneIds] = useState<string[]>([]);
  const frequent = lenders.filter((lender) => (lender.everyWeeks ?? weeks) < everyWeeks);
  const waiting = frequent.filter(({ id }) => !doneIds.includes(id));
  const options = upTo(weeks)
    .filter((every) => weeks % every === 0 && (every > 1 || weeks === 1))
    .map((value) => ({ value, label: words.everyWeeks(value) }));

  const addAll = async (): Promise<{ userErrors: Problem[] }> => {
    const userErrors: Problem[] = [];
    for (const { id, version, name } of waiting) {
      const input = { lenderId: id, expectedVersion: version, everyWeeks };
      const errors = (await send(LENDERS.addFallback, { input }, [])).lenderFallbackCreate
        .userErrors;
      if (errors.length === 0) setDoneIds((ids) => [...ids, id]);
      userErrors.push(...errors.map((error) => ({ message: `${name}: ${word(error)}` })));
    }
    return { userErrors };
  };
  const submit = async (): Promise<void> => {
    if (waiting.length === 0) return onClose();
    const isDone = await action.run(addAll);
    announceChange(['Lender', 'Group']);
    if (!isDone) return;
    toast(texts.done(doneIds.length + waiting.length));
    onClose();
  };
  return (
    <FormDialog
      title={texts.title}
      action={action}
      submitLabel={texts.submit(waiting.length)}
      onSubmit={submit}
      onClose={onClose}
    >
      {leftOut > 0 && <Notice>{bulkTexts.notYours(leftOut)}</Notice>}
      {oneOf(options).render({
        label: texts.orElse,
        hint: texts.about,
        typed: everyWeeks,
        onChange(chosen) {
          setEveryWeeks(chosen ?? weeks);
          setDoneIds([]);
        },
        errorAt: () => undefined,
      })}
      {frequent.length < lenders.length && (
        <Notice>{texts.rareAlready(lenders.length - frequent.length)}</Notice>
      )}
      {doneIds.length > 0 && !action.isBusy && <Notice>{texts.done(doneIds.length)}</Notice>}
    </FormDialog>
  );
}
