import { CalendarOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { translated } from '../../language/language';
import { buttonClass } from '../../ui/button';
import { Empty } from '../../ui/loaded';
import { Card } from '../../ui/page';

const useTexts = translated({
  en: {
    title: 'Nothing is published yet',
    how: 'Open a scenario, solve it, and choose Publish. Its plan then gets real dates here.',
    scenarios: 'Choose a scenario',
  },
  nb: {
    title: 'Ingenting er publisert ennå',
    how: 'Åpne et scenario, beregn det og velg Publiser. Da får planen ekte datoer her.',
    scenarios: 'Velg et scenario',
  },
});

export function NothingPublished(): ReactNode {
  const texts = useTexts();
  const home = (
    <Link href="~/" className={buttonClass()}>
      {texts.scenarios}
    </Link>
  );
  return (
    <Card>
      <Empty icon={CalendarOff} title={texts.title} actions={home}>
        {texts.how}
      </Empty>
    </Card>
  );
}
