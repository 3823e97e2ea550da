import { Download, FilePlus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import { graphql, USER_ERROR } from '../../../api/graphql';
import { ask, send } from '../../../api/request';
import { useAction } from '../../../api/use-action';
import { translated, useLanguage } from '../../../language/language';
import { Button } from '../../../ui/button';
import { FormDialog } from '../../../ui/dialog';
import { Field } from '../../../ui/field';
import { Problems } from '../../../ui/notice';
import { Card } from '../../../ui/page';
import { toast } from '../../../ui/toast';
import { useWords } from '../../data/words';
import { DOWNLOAD, save } from '../../downloads/download';
import { useAddress } from '../../shell/address';
import { createService, type Owner } from './owner';

const useTexts = translated({
  en: {
    title: 'No file yet?',
    about:
      'Fill in the template in Excel and drop it here: the sheet of lenders is enough. Or start empty, and type everything in.',
    template: 'Download the template',
    empty: 'Start an empty scenario',
    create: 'Create',
    created: 'The scenario is created. Add lenders, a vehicle and its runs.',
  },
  nb: {
    title: 'Har du ingen fil?',
    about:
      'Fyll ut malen i Excel og slipp den her: arket med lånere er nok. Eller start tomt, og skriv inn alt selv.',
    template: 'Last ned malen',
    empty: 'Start et tomt scenario',
    create: 'Opprett',
    created: 'Scenarioet er opprettet. Legg til lånere, en buss og turene dens.',
  },
});

const TEMPLATE = graphql(
  `
    query Template {
      viewer {
        template {
          ...Download
        }
      }
    }
  `,
  [DOWNLOAD],
);

const CREATE = graphql(
  `
    mutation EmptyScenarioCreate($input: ScenarioCreateInput!) {
      payload: scenarioCreate(input: $input) {
        scenario {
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

export function OtherWays({ owner }: { owner: Owner }): ReactNode {
  const texts = useTexts();
  const language = useLanguage();
  const downloading = useAction();
  const [isAsking, setIsAsking] = useState(false);
  const download = async (): Promise<undefined> => {
    const template = (await ask(TEMPLATE, {})).viewer?.template;
    if (template) await save({ ...template, url: `${template.url}?locale=${language}` });
  };
  return (
    <Card title={texts.title}>
      <p className="muted">{texts.about}</p>
      <div className="row">
        <Button
          icon={Download}
          isBusy={downloading.isBusy}
          onClick={() => void downloading.run(download)}
        >
          {texts.template}
        </Button>
        <Button icon={FilePlus} onClick={() => setIsAsking(true)}>
          {texts.empty}
        </Button>
      </div>
      <Problems problems={downloading.problems} />
      {isAsking && <EmptyDialog owner={owner} onClose={() => setIsAsking(false)} />}
    </Card>
  );
}

function EmptyDialog({ owner, onClose }: { owner: Owner; onClose: () => void }): ReactNode {
  const texts = useTexts();
  const words = useWords();
  const action = useAction();
  const address = useAddress();
  const [, navigate] = useLocation();
  const [typed, setTyped] = useState('');
  const create = (): Promise<boolean> =>
    action.run(async () => {
      const name = typed.trim();
      const { service, userErrors } =
        'serviceId' in owner
          ? { service: { id: owner.serviceId }, userErrors: [] }
          : await createService(owner, name);
      if (!service) return { userErrors };
      // So that another try does not make a second service.
      address.set({ service: service.id });
      const { payload } = await send(CREATE, { input: { serviceId: service.id, name } }, []);
      if (!payload.scenario) return payload;
      toast(texts.created);
      navigate(`~/scenarios/${payload.scenario.id}`);
    });
  return (
    <FormDialog
      title={texts.empty}
      action={action}
      submitLabel={texts.create}
      onSubmit={create}
      onClose={onClose}
    >
      <Field label={words.name}>
        <input required value={typed} onChange={({ target }) => setTyped(target.value)} />
      </Field>
    </FormDialog>
  );
}
