import { recall, remember } from '../storage';
import { createStore } from '../store';

export type Language = 'en' | 'nb';

function preferred(): Language {
  const known = navigator.languages.find((tag) => /^(en|nb|nn|no)\b/.test(tag));
  return known && !known.startsWith('en') ? 'nb' : 'en';
}

const chosen = recall<Language>('localStorage', 'language');
const language = createStore<Language>(chosen === 'en' || chosen === 'nb' ? chosen : preferred());
document.documentElement.lang = language.get();

export const useLanguage = language.useValue;
export const currentLanguage = language.get;

export function chooseLanguage(choice: Language): void {
  remember('localStorage', 'language', choice);
  document.documentElement.lang = choice;
  language.set(choice);
}

/** A hook for some texts. The compiler holds the Norwegian ones to the English. */
export function translated<Texts>(texts: { en: Texts; nb: NoInfer<Texts> }): () => Texts {
  return function useTexts() {
    return texts[useLanguage()];
  };
}

/** "1 visit", "2 visits". Both languages count this way. */
export function counted(count: number, one: string, many: string): string {
  return `${count.toLocaleString(language.get())} ${count === 1 ? one : many}`;
}
