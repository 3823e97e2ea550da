// The audit trail's words, each in English and then in Norwegian.
import { translated } from '../../../language/language';

type Pairs = Record<string, [en: string, nb: string]>;

/** By `entityType`. */
const TYPES: Pairs = {
  Amendment: ['Amendments', 'Endringer i ruteplanen'],
  PublishedCycle: ['Published cycles', 'Publiserte sykluser'],
  SignOff: ['Sign-offs', 'Godkjenninger'],
  Plan: ['Plans', 'Planer'],
  Solve: ['Solves', 'Beregninger'],
  Scenario: ['Scenarios', 'Scenarioer'],
  Lender: ['Lenders', 'Lånere'],
  Place: ['Places', 'Steder'],
  Depot: ['Depots', 'Baser'],
  Vehicle: ['Vehicles', 'Busser'],
  Hotel: ['Hotels', 'Hoteller'],
  Run: ['Runs', 'Turer'],
  Alternation: ['Alternating pairs', 'Vekslende par'],
  Pin: ['Pins', 'Låser'],
  TravelMatrix: ['Travel times', 'Kjøretider'],
  Member: ['Members', 'Medlemmer'],
  Invitation: ['Invitations', 'Invitasjoner'],
  CalendarFeed: ['Private calendars', 'Private kalendere'],
  Service: ['Settings', 'Innstillinger'],
};

const VERBS: Pairs = {
  ADDED: ['Added', 'La til'],
  CHANGED: ['Changed', 'Endret'],
  REMOVED: ['Deleted', 'Slettet'],
};

/** What a verb acts on, by `entityType`. */
const NOUNS: Pairs = {
  Scenario: ['the scenario', 'scenarioet'],
  Lender: ['the lender', 'låneren'],
  Place: ['the place', 'stedet'],
  Depot: ['the depot', 'basen'],
  Vehicle: ['the vehicle', 'bussen'],
  Hotel: ['the hotel', 'hotellet'],
  Run: ['the run', 'turen'],
  Alternation: ['an alternating pair', 'et vekslende par'],
  Pin: ['a pin on', 'en lås på'],
  TravelMatrix: ['the travel times for', 'kjøretidene for'],
  Service: ['the service', 'tjenesten'],
};

/** By `action`, where a verb and a noun do not say it. The subject's name follows. */
const DEEDS: Pairs = {
  planSignOff: ['Signed off the plan for', 'Godkjente planen for'],
  planSignOffRevoke: ['Took back the sign-off for', 'Trakk tilbake godkjenningen for'],
  cyclePublish: ['Published a cycle from', 'Publiserte en syklus fra'],
  cycleWithdraw: ['Withdrew a cycle', 'Trakk tilbake en syklus'],
  datedRunCancel: ['Cancelled the run', 'Innstilte turen'],
  datedRunMove: ['Moved the run', 'Flyttet turen'],
  datedRunReinstate: ['Reinstated the run', 'Gjenopprettet turen'],
  'datedRunCancel visit': ['Cancelled the visit to', 'Innstilte besøket hos'],
  'datedRunMove visit': ['Moved the visit to', 'Flyttet besøket hos'],
  'datedRunReinstate visit': ['Reinstated the visit to', 'Gjenopprettet besøket hos'],
  planEdit: ['Made a draft of a plan', 'Laget et utkast til en plan'],
  workingPlanEdit: ['Edited the working plan', 'Redigerte arbeidsplanen'],
  planAdopt: ['Adopted a plan as the working plan', 'Tok en plan i bruk som arbeidsplan'],
  solveStart: ['Started a solve', 'Startet en beregning'],
  solveCancel: ['Stopped a solve', 'Stoppet en beregning'],
  scenarioImport: ['Imported the scenario', 'Importerte scenarioet'],
  sheetImport: ['Imported a spreadsheet into', 'Importerte et regneark til'],
  travelMatrixImport: ['Imported travel times for', 'Importerte kjøretider for'],
  travelMatrixRefresh: ['Renewed the travel times for', 'Oppdaterte kjøretidene for'],
  travelRoadsUpdate: ['Changed the roads for', 'Endret veiene for'],
  travelCorrectionsDelete: ['Undid corrected travel times for', 'Fjernet rettede kjøretider for'],
  scenarioCopy: ['Copied a scenario as', 'Kopierte et scenario som'],
  lenderContactErase: ['Erased the contact details of', 'Slettet kontaktopplysningene til'],
  invitationCreate: ['Invited', 'Inviterte'],
  invitationDelete: ['Took back the invitation for', 'Trakk tilbake invitasjonen til'],
  invitationAccept: ['Joined the service', 'Ble medlem av tjenesten'],
  memberUpdate: ['Changed the role of', 'Endret rollen til'],
  memberDelete: ['Removed the member', 'Fjernet medlemmet'],
  calendarFeedCreate: ['Made a private calendar', 'Laget en privat kalender'],
  calendarFeedRevoke: ['Revoked a private calendar', 'Trakk tilbake en privat kalender'],
};

/** By the name that a field is stored under, in the order that they are shown. */
const FIELDS: Pairs = {
  name: ['Name', 'Navn'],
  key: ['Key', 'Kode'],
  kind: ['Kind', 'Type'],
  role: ['Role', 'Rolle'],
  depotKeys: ['Depots', 'Baser'],
  depots: ['Depots', 'Baser'],
  depotId: ['Depot', 'Base'],
  depotKey: ['Depot', 'Base'],
  vehicleId: ['Vehicle', 'Buss'],
  vehicleKey: ['Vehicle', 'Buss'],
  lenderId: ['Lender', 'Låner'],
  lenderKey: ['Lender', 'Låner'],
  lenderKeys: ['Lenders', 'Lånere'],
  lenders: ['Lenders', 'Lånere'],
  firstId: ['First lender', 'Første låner'],
  secondId: ['Second lender', 'Andre låner'],
  runId: ['Run', 'Tur'],
  runKey: ['Run', 'Tur'],
  runs: ['Runs', 'Turer'],
  hotelId: ['Hotel', 'Hotell'],
  hotelKey: ['Hotel', 'Hotell'],
  hotels: ['Hotels', 'Hoteller'],
  placeId: ['Place', 'Sted'],
  places: ['Places', 'Steder'],
  plannedDate: ['Planned for', 'Planlagt til'],
  date: ['Date', 'Dato'],
  start: ['Starts', 'Starter'],
  startMinute: ['Starts', 'Starter'],
  endMinute: ['Ends', 'Slutter'],
  version: ['Version', 'Versjon'],
  status: ['Status', 'Status'],
  state: ['Status', 'Status'],
  reason: ['Reason', 'Begrunnelse'],
  sequence: ['Cycle', 'Syklus'],
  startsOn: ['First Monday', 'Første mandag'],
  signOffs: ['Sign-offs', 'Godkjenninger'],
  actorName: ['By', 'Av'],
  signedAt: ['Signed', 'Godkjent'],
  byPublishing: ['An administrator stood in', 'En administrator godkjente for basen'],
  durationMinutes: ['Length of a visit', 'Besøkstid'],
  everyWeeks: ['Weeks between visits', 'Uker mellom besøk'],
  optional: ['Optional', 'Valgfri'],
  prize: ['Prize', 'Verdi'],
  isPublic: ['Public', 'Offentlig'],
  windows: ['Windows', 'Tidsvinduer'],
  weekdays: ['Weekdays', 'Ukedager'],
  contacts: ['Stored contact details', 'Lagrede kontaktopplysninger'],
  week: ['Week', 'Uke'],
  weekday: ['Weekday', 'Ukedag'],
  day: ['Day', 'Dag'],
  days: ['Days', 'Dager'],
  night: ['Night', 'Natt'],
  visits: ['Visits', 'Besøk'],
  breakAfter: ['Break after', 'Pause etter'],
  edits: ['Edits', 'Redigeringer'],
  latitude: ['Latitude', 'Breddegrad'],
  longitude: ['Longitude', 'Lengdegrad'],
  municipality: ['Municipality', 'Kommune'],
  maxDayMinutes: ['Longest day', 'Lengste dag'],
  maxAverageDayMinutes: ['Longest average day', 'Lengste gjennomsnittsdag'],
  maxStays: ['Most stays', 'Flest overnattinger'],
  weeks: ['Weeks in the cycle', 'Uker i syklusen'],
  dayStart: ['Earliest start', 'Tidligste start'],
  dayStartMinute: ['Earliest start', 'Tidligste start'],
  dayEnd: ['Latest end', 'Seneste slutt'],
  dayEndMinute: ['Latest end', 'Seneste slutt'],
  monthly: ['Monthly', 'Månedlig'],
  periodMinutes: ['Time step', 'Tidssteg'],
  breakMinutes: ['Break', 'Pause'],
  breakToleranceMinutes: ['Leeway for the break', 'Slingringsmonn for pausen'],
  activeSeason: ['Season', 'Sesong'],
  season: ['Season', 'Sesong'],
  source: ['Source', 'Kilde'],
  file: ['File', 'Fil'],
  entries: ['Rows', 'Rader'],
  of: ['Table', 'Tabell'],
  fields: ['Values', 'Verdier'],
  assumed: ['Assumed', 'Antatt'],
  placeKeys: ['Places', 'Steder'],
  roads: ['Roads', 'Veier'],
  fromKey: ['From', 'Fra'],
  toKey: ['To', 'Til'],
  oneWay: ['One way', 'Enveiskjørt'],
  isClosed: ['Closed', 'Stengt'],
  holes: ['Missing times', 'Manglende tider'],
  drives: ['Travel times', 'Kjøretider'],
  fromPlaceId: ['From', 'Fra'],
  toPlaceId: ['To', 'Til'],
  seconds: ['Seconds', 'Sekunder'],
  timeLimitSeconds: ['Time limit in seconds', 'Tidsgrense i sekunder'],
  seed: ['Random seed', 'Slumptall'],
  movePriceMinutes: ['What a moved visit must save', 'Hva et flyttet besøk må spare'],
  adopts: ['Becomes the working plan', 'Blir arbeidsplan'],
  workingVersion: ['Version of the working plan', 'Versjon av arbeidsplanen'],
  timeZone: ['Time zone', 'Tidssone'],
  locale: ['Language', 'Språk'],
  expiresAt: ['Expires', 'Utløper'],
  hash: ['Fingerprint', 'Fingeravtrykk'],
};

/** The values of `kind`, `state` and `source` that no other page names. */
const VALUES: Pairs = {
  DEPOT: ['Depot', 'Base'],
  DAY: ['Day', 'Dag'],
  TIME: ['Time', 'Tid'],
  HOTEL: ['Hotel', 'Hotell'],
  RUN: ['Whole run', 'Hele turen'],
  ADD: ['Add', 'Legg til'],
  MOVE: ['Move', 'Flytt'],
  REMOVE: ['Remove', 'Fjern'],
  REORDER: ['Reorder', 'Endre rekkefølge'],
  QUEUED: ['Queued', 'I kø'],
  RUNNING: ['Running', 'Pågår'],
  MATRIX: ['Table', 'Tabell'],
  ROADS: ['Roads', 'Veier'],
  ESTIMATE: ['Estimate', 'Anslag'],
};

export type Vocabulary = Record<
  'types' | 'verbs' | 'nouns' | 'deeds' | 'fields' | 'values',
  Map<string, string>
>;

function vocabularyIn(side: 0 | 1): Vocabulary {
  const pick = (pairs: Pairs): Map<string, string> =>
    new Map(Object.entries(pairs).map(([name, pair]) => [name, pair[side]]));
  return {
    types: pick(TYPES),
    verbs: pick(VERBS),
    nouns: pick(NOUNS),
    deeds: pick(DEEDS),
    fields: pick(FIELDS),
    values: pick(VALUES),
  };
}

export const useVocabulary = translated({ en: vocabularyIn(0), nb: vocabularyIn(1) });

/** "Max day minutes" for `maxDayMinutes`: better than hiding what the vocabulary lacks. */
export function spelledOut(name: string): string {
  const words = name.replace(/(?<=[a-z])[A-Z]/g, ' $&').toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}
