export type Language = 'en' | 'nb';

/** Bokmål for Norwegian and the other languages of Norway, and otherwise English. */
export function languageOf(locale: string): Language {
  const { language, region } = new Intl.Locale(locale).maximize();
  const isNorwegian = ['nb', 'nn', 'no'].includes(language) || region === 'NO';
  return isNorwegian && language !== 'en' ? 'nb' : 'en';
}
