import type { ReactNode } from 'react';
import { useLanguage } from '../../language/language';

const LOCALES = (
  'nb-NO nn-NO se-NO sv-SE da-DK fi-FI is-IS en-GB en-IE en-US en-CA en-AU en-NZ ' +
  'de-DE de-AT nl-NL fr-FR es-ES pt-PT it-IT'
).split(' ');

export const useLocaleNames = (): Intl.DisplayNames =>
  new Intl.DisplayNames(useLanguage(), { type: 'language', languageDisplay: 'standard' });

export function TimeZoneOptions({ including }: { including: string }): ReactNode {
  const zones = new Set([...Intl.supportedValuesOf('timeZone'), including]);
  return [...zones].map((zone) => <option key={zone}>{zone}</option>);
}

export function LocaleOptions({ including }: { including: string }): ReactNode {
  const names = useLocaleNames();
  return [...new Set([...LOCALES, including])].map((locale) => (
    <option key={locale} value={locale}>
      {names.of(locale)}
    </option>
  ));
}
