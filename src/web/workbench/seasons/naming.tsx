import { useState, type ReactNode } from 'react';
import { graphql, USER_ERROR } from '../../api/graphql';
import { send } from '../../api/request';
import { useAction, type Action } from '../../api/use-action';
import { translated } from '../../language/language';
import { FormDialog } from '../../ui/dialog';
import { Field } from '../../ui/field';
import { toast } from '../../ui/toast';
import { errorAt, inWords, isAt } from '../data/rows/problems';
import { useWords } from '../data/words';
import { Select } from '../importing/file/select';
import { useScenario } from '../shell/scenario';
import { changeSeason, UPDATE, type Season } from './season';

const useTexts = translated({
  en: {
    addTitle: 'New season',
    add: 'Add',
    copyOf: 'Start as a copy of',
    copyHint: 'With its travel times, roads and corrections.',
    added: (name: string) => `Added: ${name}`,
    renameTitle: (name: string) => `Rename ${name}`,
    renamed: (name: string) => `The season is now called ${name}.`,
    taken: 'Another season has this name.',
  },
  nb: {
    addTitle: 'Ny sesong',
    add: 'Legg til',
    copyOf: 'Start som en kopi av',
    copyHint: 'Med kjøretidene, veiene og rettelsene derfra.',
    added: (name) => `Lagt til: ${name}`,
    renameTitle: (name) => `Gi ${name} nytt navn`,
    renamed: (name) => `Sesongen heter nå ${name}.`,
    taken: 'En annen sesong har dette navnet.',
  },
});

const CREATE = graphql(
  `
    mutation SeasonCreate($input: TravelMatrixCreateInput!) {
      payload: travelMatrixCreate(input: $input) {
        travelMatrix {
          id
        }
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [USER_ERROR],
);

interface AddDialogProps {
  seasons: Season[];
  original: Season;
  onAdded: (id: string) => void;
  onClose: () => void;
}

export function AddDialog({ seasons, original, onAdded, onClose }: AddDialogProps): ReactNode {
  const texts = useTexts();
  const scenarioId = useScenario().id;
  const [copyOfId, setCopyOfId] = useState(original.id);
  const add: NameDialogProps['save'] = async (season) => {
    const input = { scenarioId, season, copyOfId };
    const { payload } = await send(CREATE, { input }, ['TravelMatrix']);
    if (payload.travelMatrix) onAdded(payload.travelMatrix.id);
    return payload;
  };
  return (
    <NameDialog
      title={texts.addTitle}
      submitLabel={texts.add}
      save={add}
      done={texts.added}
      onClose={onClose}
    >
      <Select
        label={texts.copyOf}
        hint={texts.copyHint}
        options={seasons.map(({ id, season }) => [id, season] as const)}
        value={copyOfId}
        onChange={setCopyOfId}
      />
    </NameDialog>
  );
}

export function RenameDialog({
  season,
  onClose,
}: {
  season: Season;
  onClose: () => void;
}): ReactNode {
  const texts = useTexts();
  const [opened] = useState(season);
  return (
    <NameDialog
      title={texts.renameTitle(season.season)}
      submitLabel={useWords().save}
      initial={opened.season}
      save={(name) => changeSeason(UPDATE, opened, { season: name })}
      done={texts.renamed}
      onClose={onClose}
    />
  );
}

interface NameDialogProps {
  title: string;
  submitLabel: string;
  initial?: string;
  save: (name: string) => ReturnType<Parameters<Action['run']>[0]>;
  /** The toast after a success. */
  done: (name: string) => string;
  onClose: () => void;
  children?: ReactNode;
}

function NameDialog({ initial = '', save, done, children, ...dialog }: NameDialogProps): ReactNode {
  const texts = useTexts();
  const words = useWords();
  const { isBusy, problems, run } = useAction();
  const [name, setName] = useState(initial);
  const submit = async (): Promise<void> => {
    if (!(await run(() => save(name.trim())))) return;
    toast(done(name.trim()));
    dialog.onClose();
  };
  const error = errorAt(problems, ['season'], words);
  const elsewhere = problems.filter((problem) => !isAt(problem, ['season']));
  return (
    <FormDialog
      {...dialog}
      action={{ isBusy, problems: inWords(elsewhere, words) }}
      onSubmit={submit}
    >
      <Field label={words.name} error={error?.includes('a matrix already') ? texts.taken : error}>
        <input required value={name} onChange={({ target }) => setName(target.value)} />
      </Field>
      {children}
    </FormDialog>
  );
}
