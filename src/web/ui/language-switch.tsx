import { Languages } from 'lucide-react';
import type { ReactNode } from 'react';
import { chooseLanguage, useLanguage } from '../language/language';
import { Button } from './button';

export function LanguageSwitch(): ReactNode {
  const other = useLanguage() === 'en' ? 'nb' : 'en';
  return (
    <Button look="quiet" icon={Languages} lang={other} onClick={() => chooseLanguage(other)}>
      {other === 'nb' ? 'Norsk' : 'English'}
    </Button>
  );
}
