import { Eye } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { translated } from '../../../language/language';
import { Empty } from '../../../ui/loaded';
import { Notice } from '../../../ui/notice';
import { Page } from '../../../ui/page';
import { toast } from '../../../ui/toast';
import { ScenarioDownloads } from '../../downloads/downloads';
import { useRights } from '../../shell/service';
import { DropZone } from '../file/drop-zone';
import type { Upload } from '../file/upload';
import { OntoScenario } from './onto-scenario';

const useTexts = translated({
  en: {
    title: 'Import and export',
    about: 'Download the whole scenario to work on it in Excel, or bring in a list of your own.',
    files:
      'Lenders, hotels, places or a scenario workbook, as Excel or CSV. You see what would change before anything is stored.',
    done: (name: string) => `${name} is imported.`,
    next: 'Solve again to bring the plan up to date.',
    readOnly: 'Your role lets you download, but not import',
  },
  nb: {
    title: 'Import og eksport',
    about: 'Last ned hele scenarioet for å arbeide med det i Excel, eller hent inn en egen liste.',
    files:
      'Lånere, hoteller, steder eller en arbeidsbok med et scenario, som Excel eller CSV. Du ser hva som endres før noe lagres.',
    done: (name) => `${name} er importert.`,
    next: 'Beregn på nytt for å få planen à jour.',
    readOnly: 'Rollen din lar deg laste ned, men ikke importere',
  },
});

export function ImportPage(): ReactNode {
  const texts = useTexts();
  const { plans } = useRights();
  const [upload, setUpload] = useState<Upload>();
  const [imported, setImported] = useState<string>();
  const finish = ({ file }: Upload): void => {
    toast(texts.done(file.name));
    setImported(file.name);
    setUpload(undefined);
    document.querySelector('main')?.focus();
  };
  const take = (chosen?: Upload): void => {
    setImported(undefined);
    setUpload(chosen);
  };
  return (
    <Page title={texts.title} about={texts.about} actions={<ScenarioDownloads />} width="narrow">
      {imported !== undefined && (
        <Notice tone="good" title={texts.done(imported)}>
          <p>{texts.next}</p>
        </Notice>
      )}
      {plans ? (
        <DropZone about={texts.files} upload={upload} onChange={take} />
      ) : (
        <Empty icon={Eye} title={texts.readOnly} />
      )}
      {plans && upload && (
        <OntoScenario key={upload.id} upload={upload} onDone={() => finish(upload)} />
      )}
    </Page>
  );
}
