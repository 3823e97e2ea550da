import { useState, type ReactNode } from 'react';
import { translated } from '../../../language/language';
import { Loaded } from '../../../ui/loaded';
import { Page } from '../../../ui/page';
import { useServices } from '../../home/services';
import type { Service } from '../../shell/service';
import { DropZone } from '../file/drop-zone';
import type { Upload } from '../file/upload';
import { FromFile } from './from-file';
import { OtherWays } from './other-ways';
import { useOwner } from './owner-fields';

const useTexts = translated({
  en: {
    title: 'New scenario',
    about: 'Start from what you have. You see what comes of it before anything is stored.',
    files:
      "Last year's timetable, or a spreadsheet of stops with their positions, as Excel or CSV. A workbook or problem file from Bokbuss will do too.",
  },
  nb: {
    title: 'Nytt scenario',
    about: 'Start med det du har. Du ser hva det blir til før noe lagres.',
    files:
      'Fjorårets ruteplan, eller et regneark med stoppesteder og posisjoner, som Excel eller CSV. En arbeidsbok eller problemfil fra Bokbuss går også.',
  },
});

export function NewPage(): ReactNode {
  const texts = useTexts();
  return (
    <Page title={texts.title} about={texts.about} width="narrow">
      <Loaded from={useServices()}>{(services) => <Start services={services} />}</Loaded>
    </Page>
  );
}

function Start({ services }: { services: Service[] }): ReactNode {
  const texts = useTexts();
  const { owner, fields } = useOwner(services);
  const [upload, setUpload] = useState<Upload>();
  return (
    <>
      {fields}
      <DropZone about={texts.files} upload={upload} onChange={setUpload} />
      {upload ? (
        <FromFile key={upload.id} upload={upload} owner={owner} />
      ) : (
        <OtherWays owner={owner} />
      )}
    </>
  );
}
