import { generalReasons, type Use } from '../../../planning/reasons';
import { quoted, translate } from '../translate';

const USES: Record<Use['kind'], string> = {
  lender: 'låneren',
  depot: 'basen',
  vehicle: 'bussen',
  hotel: 'hotellet',
  run: 'turen',
  scenario: 'scenarioet',
  pin: 'en lås på',
  alternation: 'et vekslende par med',
  separation: 'kravet om avstand til',
  group: 'gruppen',
  break: 'pausen i scenarioet',
  season: 'den aktive sesongen',
  solve: 'en pågående beregning, startet av',
  cycle: 'syklusen som er publisert fra',
};

const ROLES: Record<string, string> = {
  ADMINISTRATOR: 'administrator',
  PLANNER: 'planlegger',
  AUDITOR: 'revisor',
  DRIVER: 'sjåfør',
};

const depots = (keys: string[], joint: 'og' | 'eller'): string =>
  keys.map((key) => `basen ${quoted(key)}`).join(` ${joint} `);

const yours = (keys: string[]): string => `Du planlegger for ${depots(keys, 'og')}.`;

export default translate(generalReasons, {
  nb: {
    NOT_A_TIME_ZONE: () => 'må være en kjent tidssone, som «Europe/Oslo»',
    NOT_A_LANGUAGE_TAG: () => 'må være en kjent språkkode, som «nb-NO»',
    UNKNOWN_ID: () => 'Dette finnes ikke lenger, eller du har ikke tilgang til det.',
    OUTDATED_VERSION: ({ name }) =>
      `Noen andre har nettopp endret ${name ? quoted(name) : 'dette'}. Gjør endringen på nytt.`,
    IN_USE: ({ kind, name }) => `Brukes av ${USES[kind]} ${quoted(name)}, og kan ikke slettes.`,
    IN_USE_BY_MORE: ({ count }) => `Brukes av ${count} til.`,
    NEEDS_ROLE: ({ roles }) =>
      `Dette krever rollen ${roles.map((role) => ROLES[role]).join(' eller ')} i tjenesten.`,
    TOKEN_ONLY_READS: 'Denne tilgangsnøkkelen kan bare lese.',
    TOKEN_OF_ONE_SERVICE:
      'Denne tilgangsnøkkelen gjelder én tjeneste, og dette ligger utenfor den.',
    NEEDS_DEPOTS: ({ depotKeys, ownKeys }) =>
      `Dette krever en planlegger for ${depots(depotKeys, 'og')}. ${yours(ownKeys)}`,
    NEEDS_ANY_DEPOT: ({ depotKeys, ownKeys }) =>
      `Dette krever en planlegger for ${depots(depotKeys, 'eller')}. ${yours(ownKeys)}`,
    NEEDS_EVERY_DEPOT: ({ ownKeys }) =>
      `Dette krever en planlegger for alle baser. ${yours(ownKeys)}`,
    PIN_WOULD_BREAK:
      'En lås ville ikke lenger holde, fordi den {rule}. Endre eller slett den først.',
    BREAK_WOULD_NOT_FIT: 'Tidsvinduet for pausen {rule}.',
    VEHICLE_NEEDS_DISTANCES:
      'Bussen {name:q} har en kostnad eller grense per kilometer, og den aktive sesongen har ingen avstander. Oppdater reisetidene, eller la de feltene stå tomme.',
    GROUP_WOULD_BE_TOO_SMALL:
      'Gruppen {name:q} krever besøk hos {atLeast}, og ville hatt {size?én låner|# lånere}. Senk minstetallet først.',
    NOT_A_SERVICE_CURSOR: 'må være en markør for denne tjenesten',
    NOT_A_CURSOR: 'hører ikke til dette scenarioet',
  },
  en: {
    PIN_WOULD_BREAK: 'A pin would no longer hold, since it {rule}. Change or delete it first.',
    UNKNOWN_ID: () => 'This no longer exists, or you have no access to it.',
    OUTDATED_VERSION: ({ name }) =>
      `Someone else has just changed ${name ? `"${name}"` : 'this'}. Make your change again.`,
    NEEDS_ROLE: ({ roles }) =>
      `This needs the role ${roles.join(' or ').toLowerCase()} in the service.`,
  },
});
