import { languageOf } from '../language.js';

const ENGLISH = {
  title: 'Changes to the mobile library',
  ADDED: 'The mobile library is coming',
  DROPPED: 'The mobile library will no longer stop here',
  OTHER_DATES: 'The mobile library is coming on new dates',
  OTHER_TIMES: 'The mobile library is coming at a new time',
  kinds: {
    ADDED: 'New stop',
    DROPPED: 'No longer served',
    OTHER_DATES: 'New dates',
    OTHER_TIMES: 'New time',
  },
  begins: (date: string) => `A new timetable begins on ${date}.`,
  added: (stop: string) => `It has regular visits to ${stop}.`,
  dropped: (stop: string) => `We are sorry to say that it has no visits to ${stop}.`,
  changed: (stop: string) => `It changes our visits to ${stop}.`,
  otherWeeks: 'The weekday is the same, but the weeks are new, so please note the dates below.',
  until: 'Until then',
  from: (date: string) => `From ${date}`,
  firstVisits: 'The first visits',
  nearest: 'The nearest stop',
  away: (stop: string, kilometres: string) => `${stop}, ${kilometres} km away in a straight line`,
  online: 'The latest dates are at',
  regards: 'Kind regards',
  none: 'No stop changes.',
  columns: {
    stop: 'Stop',
    key: 'Key',
    municipality: 'Municipality',
    type: 'Type',
    change: 'Change',
    before: 'Before',
    after: 'After',
    firstVisit: 'First visit',
    nearest: 'Nearest stop',
    kilometres: 'Straight line (km)',
  },
};

export type LetterWords = typeof ENGLISH;

const BOKMAL: LetterWords = {
  title: 'Endringer for bokbussen',
  ADDED: 'Bokbussen kommer',
  DROPPED: 'Bokbussen stopper ikke lenger her',
  OTHER_DATES: 'Bokbussen kommer på nye datoer',
  OTHER_TIMES: 'Bokbussen kommer til ny tid',
  kinds: {
    ADDED: 'Nytt stopp',
    DROPPED: 'Faller ut',
    OTHER_DATES: 'Nye datoer',
    OTHER_TIMES: 'Ny tid',
  },
  begins: (date) => `En ny ruteplan gjelder fra ${date}.`,
  added: (stop) => `Den har faste besøk ved ${stop}.`,
  dropped: (stop) => `Den har dessverre ingen besøk ved ${stop}.`,
  changed: (stop) => `Den endrer besøkene våre ved ${stop}.`,
  otherWeeks: 'Ukedagen er den samme, men ukene er nye, så merk deg datoene nedenfor.',
  until: 'Fram til da',
  from: (date) => `Fra ${date}`,
  firstVisits: 'De første besøkene',
  nearest: 'Nærmeste stoppested',
  away: (stop, kilometres) => `${stop}, ${kilometres} km unna i luftlinje`,
  online: 'Oppdaterte datoer finner du på',
  regards: 'Vennlig hilsen',
  none: 'Ingen stopp endres.',
  columns: {
    stop: 'Stoppested',
    key: 'Nøkkel',
    municipality: 'Kommune',
    type: 'Type',
    change: 'Endring',
    before: 'Før',
    after: 'Etter',
    firstVisit: 'Første besøk',
    nearest: 'Nærmeste stoppested',
    kilometres: 'Luftlinje (km)',
  },
};

export const letterWordsFor = (locale: string): LetterWords =>
  languageOf(locale) === 'nb' ? BOKMAL : ENGLISH;
