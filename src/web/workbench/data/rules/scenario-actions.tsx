import { Copy, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import { send } from '../../../api/request';
import { useAction } from '../../../api/use-action';
import { translated } from '../../../language/language';
import { Button } from '../../../ui/button';
import { FormDialog } from '../../../ui/dialog';
import { Field } from '../../../ui/field';
import { toast } from '../../../ui/toast';
import { useScenario } from '../../shell/scenario';
import { useRights } from '../../shell/service';
import { SCENARIOS } from '../operations/scenario';
import { DeleteDialog } from '../rows/delete-dialog';
import { errorAt, inWords, isAt } from '../rows/problems';
import { useWords } from '../words';

const useTexts = translated({
  en: {
    copy: 'Copy scenario',
    copyAbout:
      'Ask “what if” in a copy. It gets all the data and the working plan, and nothing that you do there changes this scenario.',
    copyName: (name: string) => `${name} (what if)`,
    makeCopy: 'Copy and open',
    copied: (name: string) => `You are now in the copy, ${name}.`,
    remove: 'Delete scenario',
    removeAbout:
      'Its lenders, vehicles, runs and travel times go for good. Timetables that were published from it stay.',
  },
  nb: {
    copy: 'Kopier scenarioet',
    copyAbout:
      'Prøv «hva om» i en kopi. Den får hele grunnlaget og arbeidsplanen, og ingenting du gjør der, endrer dette scenarioet.',
    copyName: (name) => `${name} (hva om)`,
    makeCopy: 'Kopier og åpne',
    copied: (name) => `Du er nå i kopien, ${name}.`,
    remove: 'Slett scenarioet',
    removeAbout:
      'Lånerne, bussene, turene og kjøretidene blir borte for godt. Ruteplaner som er publisert fra det, blir stående.',
  },
});

export function ScenarioActions(): ReactNode {
  const texts = useTexts();
  const rights = useRights();
  const scenario = useScenario();
  const [, navigate] = useLocation();
  const [open, setOpen] = useState<'copy' | 'delete'>();
  const close = (): void => setOpen(undefined);
  return (
    <>
      {rights.plans && (
        <Button icon={Copy} onClick={() => setOpen('copy')}>
          {texts.copy}
        </Button>
      )}
      {rights.plansEveryDepot && (
        <Button look="danger" icon={Trash2} onClick={() => setOpen('delete')}>
          {texts.remove}
        </Button>
      )}
      {open === 'copy' && <CopyDialog onClose={close} />}
      {open === 'delete' && (
        <DeleteDialog
          operations={SCENARIOS}
          row={scenario}
          name={scenario.name}
          wording={{ about: texts.removeAbout }}
          onDeleted={() => navigate('~/')}
          onClose={close}
        />
      )}
    </>
  );
}

function CopyDialog({ onClose }: { onClose: () => void }): ReactNode {
  const texts = useTexts();
  const words = useWords();
  const action = useAction();
  const scenario = useScenario();
  const [, navigate] = useLocation();
  const [name, setName] = useState(texts.copyName(scenario.name));
  const copy = (): Promise<boolean> =>
    action.run(async () => {
      const input = { scenarioId: scenario.id, name: name.trim() };
      const { scenarioCopy } = await send(SCENARIOS.copy, { input }, []);
      if (scenarioCopy.scenario) {
        toast(texts.copied(input.name));
        navigate(`~/scenarios/${scenarioCopy.scenario.id}/rules`);
      }
      return scenarioCopy;
    });
  const elsewhere = action.problems.filter((problem) => !isAt(problem, ['name']));
  return (
    <FormDialog
      title={texts.copy}
      action={{ isBusy: action.isBusy, problems: inWords(elsewhere, words) }}
      submitLabel={texts.makeCopy}
      onSubmit={copy}
      onClose={onClose}
    >
      <p>{texts.copyAbout}</p>
      <Field label={words.name} error={errorAt(action.problems, ['name'], words)}>
        <input required value={name} onChange={({ target }) => setName(target.value)} />
      </Field>
    </FormDialog>
  );
}
