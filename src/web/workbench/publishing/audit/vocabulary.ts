// The audit trail's words, each in English and then in Norwegian.
import { FIELD_LABELS } from '../../../language/field-labels';
import { translated } from '../../../language/language';

type Pairs = Record<string, [en: string, nb: string]>;

/** By `entityType`. */
const TYPES: Pairs = {
  Amendment: ['Amendments', 'Endringer i ruteplanen'],
  PublishedCycle: ['Published cycles', 'Publiserte sykluser'],
  ServiceRecord: ['Closures, notices and hidden stops', 'Stenginger, meldinger og skjulte stopp'],
  VisitReport: ['Reports of visits', 'Rapporter om besøk'],
  SignOff: ['Sign-offs', 'Godkjenninger'],
  Plan: ['Plans', 'Planer'],
  Solve: ['Solves', 'Beregninger'],
  Appraisal: ['Options', 'Alternativer'],
  Scenario: ['Scenarios', 'Scenarioer'],
  Lender: ['Lenders', 'Lånere'],
  Place: ['Places', 'Steder'],
  Depot: ['Depots', 'Baser'],
  Vehicle: ['Vehicles', 'Busser'],
  Hotel: ['Hotels', 'Hoteller'],
  Run: ['Runs', 'Turer'],
  Alternation: ['Alternating pairs', 'Vekslende par'],
  Separation: ['Days apart', 'Dager mellom besøk'],
  Group: ['Groups', 'Grupper'],
  Pin: ['Pins', 'Låser'],
  TravelMatrix: ['Travel times', 'Kjøretider'],
  Member: ['Members', 'Medlemmer'],
  Invitation: ['Invitations', 'Invitasjoner'],
  RoadMap: ['Maps', 'Kart'],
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
  Separation: ['the days between', 'dagene mellom'],
  Group: ['the group', 'gruppen'],
  Pin: ['a pin on', 'en lås på'],
  TravelMatrix: ['the travel times for', 'kjøretidene for'],
  Service: ['the service', 'tjenesten'],
};

/** By `action`, where a verb and a noun do not say it. The subject's name follows. */
const DEEDS: Pairs = {
  planSignOff: ['Signed off the plan for', 'Godkjente planen for'],
  planSignOffRevoke: ['Took back the sign-off for', 'Trakk tilbake godkjenningen for'],
  cyclePublish: ['Published a cycle from', 'Publiserte en syklus fra'],
  cycleWithdraw: ['Withdrew the cycle from', 'Trakk tilbake syklusen fra'],
  datedRunCancel: ['Cancelled the run', 'Innstilte turen'],
  datedRunMove: ['Moved the run', 'Flyttet turen'],
  datedRunReinstate: ['Reinstated the run', 'Gjenopprettet turen'],
  datedRunHandOver: ['Handed over the run', 'Lot en annen buss kjøre turen'],
  datedRunCancelRest: ['Cancelled the rest of the run', 'Innstilte resten av turen'],
  closureCreate: ['Closed', 'Stengte'],
  holidaysClose: ['Closed for the holiday on', 'Stengte for helligdagen'],
  closureLift: ['Lifted a closure from', 'Opphevet en stenging fra'],
  noticeCreate: ['Put out a notice for', 'La ut en melding for'],
  noticeEnd: ['Took down a notice from', 'Tok ned en melding fra'],
  schoolTermsSet: ['Set the school terms', 'Lagret skoleruta'],
  schoolTermsEnd: ['Ended school terms from', 'Avsluttet en skolerute fra'],
  visitReport: ['Reported the visit to', 'Rapporterte besøket hos'],
  visitReportImport: ['Imported a report of the visit to', 'Importerte en rapport om besøket hos'],
  delayReport: ['Reported a delay of', 'Meldte forsinkelse for'],
  stopHide: ['Hid', 'Skjulte'],
  stopShow: ['Allowed the public to see', 'Tillot visning av'],
  'datedRunCancel visit': ['Cancelled the visit to', 'Innstilte besøket hos'],
  'datedRunMove visit': ['Moved the visit to', 'Flyttet besøket hos'],
  'datedRunReinstate visit': ['Reinstated the visit to', 'Gjenopprettet besøket hos'],
  planEdit: ['Made a draft of a plan', 'Laget et utkast til en plan'],
  workingPlanEdit: ['Edited the working plan', 'Redigerte arbeidsplanen'],
  planAdopt: ['Adopted a plan as the working plan', 'Tok en plan i bruk som arbeidsplan'],
  solveStart: ['Started a solve', 'Startet en beregning'],
  appraisalStart: ['Asked for options', 'Ba om alternativer'],
  solveCancel: ['Stopped a solve', 'Stoppet en beregning'],
  scenarioImport: ['Imported the scenario', 'Importerte scenarioet'],
  sheetImport: ['Imported a spreadsheet into', 'Importerte et regneark til'],
  travelMatrixImport: ['Imported travel times for', 'Importerte kjøretider for'],
  travelMatrixRefresh: ['Renewed the travel times for', 'Oppdaterte kjøretidene for'],
  travelRoadsUpdate: ['Changed the roads for', 'Endret veiene for'],
  travelCorrectionsDelete: ['Undid corrected travel times for', 'Fjernet rettede kjøretider for'],
  scenarioCopy: ['Copied a scenario as', 'Kopierte et scenario som'],
  'lenderUpdate contact': ['Changed the contact details of', 'Endret kontaktopplysningene til'],
  lenderBulkUpdate: ['Changed, with others, the lender', 'Endret, sammen med andre, låneren'],
  lenderFallbackCreate: ['Allowed fewer visits, for', 'Tillot sjeldnere besøk, for'],
  calendarApply: ['Rebuilt the calendar, for', 'Bygde om kalenderen, for'],
  pinReplace: ['Replaced a pin on', 'Byttet ut en lås på'],
  timetableImport: ['Imported a timetable as', 'Importerte en ruteplan som'],
  lenderContactErase: ['Erased the contact details of', 'Slettet kontaktopplysningene til'],
  invitationCreate: ['Invited', 'Inviterte'],
  invitationDelete: ['Took back the invitation for', 'Trakk tilbake invitasjonen til'],
  invitationAccept: ['Joined the service', 'Ble medlem av tjenesten'],
  groupRoleGrant: ['Got a role from a group', 'Fikk en rolle fra en gruppe'],
  groupRoleWithdraw: ['Lost the role from a group', 'Mistet rollen fra en gruppe'],
  memberUpdate: ['Changed the role of', 'Endret rollen til'],
  memberDelete: ['Removed the member', 'Fjernet medlemmet'],
  roadMapUpload: ['Uploaded the map', 'Lastet opp kartet'],
  roadMapCancel: ['Cancelled the map', 'Avbrøt kartet'],
  roadMapDelete: ['Removed the map', 'Fjernet kartet'],
  calendarFeedCreate: ['Made a private calendar', 'Laget en privat kalender'],
  calendarFeedHandOver: ['Handed on a private calendar', 'Overførte en privat kalender'],
  calendarFeedRevoke: ['Revoked a private calendar', 'Trakk tilbake en privat kalender'],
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
  TERMS: ['Terms', 'Terminer'],
  HOLIDAYS: ['Holidays', 'Ferier'],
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
    fields: pick(FIELD_LABELS),
    values: pick(VALUES),
  };
}

export const useVocabulary = translated({ en: vocabularyIn(0), nb: vocabularyIn(1) });

/** "Max day minutes" for `maxDayMinutes`: better than hiding what the vocabulary lacks. */
export function spelledOut(name: string): string {
  const words = name.replace(/(?<=[a-z])[A-Z]/g, ' $&').toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}
