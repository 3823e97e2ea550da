import { SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { translated } from '../../language/language';
import { buttonClass } from '../../ui/button';
import { Empty } from '../../ui/loaded';
import { Page } from '../../ui/page';

const useTexts = translated({
  en: {
    title: 'Not found',
    nothing: 'There is nothing at this address',
    why: 'It may have been deleted, or belong to a service that you are not a member of.',
    home: 'All scenarios',
  },
  nb: {
    title: 'Ikke funnet',
    nothing: 'Det er ingenting på denne adressen',
    why: 'Det kan være slettet, eller høre til en tjeneste du ikke er medlem av.',
    home: 'Alle scenarioer',
  },
});

export function NotFound(): ReactNode {
  const texts = useTexts();
  const home = (
    <Link href="~/" className={buttonClass()}>
      {texts.home}
    </Link>
  );
  return (
    <Page title={texts.title}>
      <Empty icon={SearchX} title={texts.nothing} actions={home}>
        {texts.why}
      </Empty>
    </Page>
  );
}
