import { counted, translated } from '../../../language/language';

export const useBulkTexts = translated({
  en: {
    invitation: 'Tick lenders to change many at once.',
    selected: (count: number) => counted(count, 'lender selected', 'lenders selected'),
    hidden: (count: number) => `(${count} not shown)`,
    clear: 'Select none',
    makePublic: 'Make public',
    change: 'Change…',
    fallback: 'Or less often…',
    title: (count: number) => `Change ${counted(count, 'lender', 'lenders')}`,
    what: 'What to change',
    working: 'So many take a while. Keep this page open until they are done.',
    notYours: (count: number) =>
      `${counted(count, 'lender is', 'lenders are')} left out, since your depots do not serve them.`,
    done: (count: number) => `${counted(count, 'lender was', 'lenders were')} changed.`,
    partly: (count: number) =>
      `${counted(count, 'lender has', 'lenders have')} been changed so far.`,
    conflict: 'Someone else changed these meanwhile',
    conflictAbout: (yours: string) => `This is what they have now. Save again to set: ${yours}.`,
    gone: 'Someone else has deleted some of them. Save again to change the rest.',
  },
  nb: {
    invitation: 'Kryss av for lånere for å endre mange samtidig.',
    selected: (count) => counted(count, 'låner valgt', 'lånere valgt'),
    hidden: (count) => `(${count} vises ikke)`,
    clear: 'Velg ingen',
    makePublic: 'Gjør offentlige',
    change: 'Endre …',
    fallback: 'Eller sjeldnere …',
    title: (count) => `Endre ${counted(count, 'låner', 'lånere')}`,
    what: 'Hva skal endres',
    working: 'Så mange tar litt tid. Hold siden åpen til de er ferdige.',
    notYours: (count) =>
      `${counted(count, 'låner', 'lånere')} er utelatt, siden basene dine ikke betjener dem.`,
    done: (count) => `${counted(count, 'låner', 'lånere')} ble endret.`,
    partly: (count) => `${counted(count, 'låner', 'lånere')} er endret så langt.`,
    conflict: 'Noen andre har endret disse i mellomtiden',
    conflictAbout: (yours) => `Dette står der nå. Lagre en gang til for å sette: ${yours}.`,
    gone: 'Noen andre har slettet noen av dem. Lagre en gang til for å endre resten.',
  },
});
