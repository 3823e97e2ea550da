import type { ReactNode } from 'react';
import { translated } from '../../../language/language';
import { Choice } from '../../../ui/field';
import { Loaded } from '../../../ui/loaded';
import { Page } from '../../../ui/page';
import { useAddress } from '../../shell/address';
import { useCurrentNames } from '../published-names';
import { Closures, Notices } from './closures';
import { Holidays } from './holidays';
import { SchoolTermsList } from './school-terms';

const useTexts = translated({
  en: {
    title: 'Closures and notices',
    about: 'They hold for their dates, whichever cycle is in force then.',
    all: 'Show past ones too',
  },
  nb: {
    title: 'Stenginger og meldinger',
    about: 'De gjelder på sine datoer, uansett hvilken syklus som gjelder da.',
    all: 'Vis også tidligere',
  },
});

export function ClosuresPage(): ReactNode {
  const texts = useTexts();
  const { get, set } = useAddress();
  const all = get('all') !== '';
  const choice = (
    <Choice checked={all} onChange={() => set({ all: all ? undefined : 'yes' })}>
      {texts.all}
    </Choice>
  );
  return (
    <Page title={texts.title} about={texts.about} actions={choice}>
      <Loaded from={useCurrentNames()}>
        {(names) => (
          <>
            <Closures names={names} all={all} />
            <SchoolTermsList names={names} all={all} />
            <Notices names={names} all={all} />
            <Holidays />
          </>
        )}
      </Loaded>
    </Page>
  );
}
