import { accountReasons } from '../../../planning/accounts/reasons';
import { quoted, translate } from '../translate';

export default translate(accountReasons, {
  nb: {
    PASSWORD_LENGTH: ({ least, most }) => `Et passord må ha fra ${least} til ${most} tegn.`,
    WRONG_PASSWORD: () => 'E-postadressen eller passordet er feil.',
    TOO_MANY_TRIES: ({ minutes }) => `For mange feil passord. Prøv igjen om ${minutes} min.`,
    SECRET_NOT_VALID: () => 'Lenken er brukt, utløpt eller ufullstendig. Be om en ny.',
    NEEDS_ACCOUNT: () => 'Dette krever en konto, og operatørens tilgangsnøkkel har ingen.',
    OPERATOR_TOKEN_NEEDS_LIMIT: () =>
      'Operatøren har ingen konto, og kan bare lage en tilgangsnøkkel som er begrenset til én tjeneste eller til lesing.',
    NEEDS_OPERATOR: () => 'Bare en operatør kan tilbakestille et passord.',
    ADMIN_TOKEN_STAYS: () => 'BOKBUSS_ADMIN_TOKEN virker så lenge den er satt.',
    TOKEN_HAS_ENDED: () => 'Tilgangsnøkkelen du bruker, har nettopp sluttet å virke.',
    PASSWORDS_ARE_OFF: () => 'Passord er slått av på denne serveren. Bruk felles innlogging.',
    ROLE_IS_FROM_GROUP: () =>
      'Denne rollen kommer fra en gruppe hos innloggingstjenesten. Endre den der, eller inviter medlemmet til en annen rolle.',
    NO_SUCH_ACCOUNT: () => 'Ingen konto har denne e-postadressen.',
    NOT_AN_EMAIL: () => 'Dette er ikke en e-postadresse.',
    ALREADY_A_MEMBER: () => 'Denne e-postadressen tilhører allerede et medlem.',
    DEPOTS_ONLY_FOR_PLANNER: () => 'Bare en planlegger kan begrenses til noen baser.',
    NO_DEPOT_CHOSEN: () => 'Velg minst én base.',
    NOT_A_DEPOT_OF_SERVICE: ({ depotKeys }) => `må være blant disse: ${depotKeys.join(', ')}`,
    VEHICLES_ONLY_FOR_DRIVER: () => 'Bare en sjåfør kan begrenses til noen busser.',
    DRIVER_HAS_NO_VEHICLE: () => 'Velg minst én buss.',
    UNKNOWN_VEHICLE_OF_DRIVER: ({ vehicleKeys }) =>
      `må være blant disse: ${vehicleKeys.join(', ')}`,
    LAST_ADMINISTRATOR: () => 'En tjeneste må ha en administrator. Gi noen andre den rollen først.',
    FEED_NEEDS_ONE_KEY: () => 'Velg enten en buss eller en base.',
    FEED_KEY_NOT_PUBLISHED: () => 'må være med i en publisert syklus',
    FEED_OWNER_LACKS_DEPOT: ({ depotKey }) =>
      `Denne kalenderen kan bare overtas av noen som planlegger for basen ${quoted(depotKey)}.`,
    FEED_SUSPENDED: ({ name }) =>
      `Kalenderen ${quoted(name)} er stanset til et annet medlem overtar den.`,
    FEED_OUTSIDE_OWNERS_DEPOTS: ({ name }) =>
      `Kalenderen ${quoted(name)} virker fortsatt, men eieren planlegger ikke lenger for basen.`,
  },
  en: {
    SECRET_NOT_VALID: () =>
      'This link has been used, is out of date or is incomplete. Ask for a new one.',
    NOT_AN_EMAIL: () => 'This is not an e-mail address.',
    ALREADY_A_MEMBER: () => 'This e-mail address belongs to a member already.',
    DEPOTS_ONLY_FOR_PLANNER: () => 'Only a planner can be limited to some depots.',
    NO_DEPOT_CHOSEN: () => 'Choose at least one depot.',
    VEHICLES_ONLY_FOR_DRIVER: () => 'Only a driver can be limited to some vehicles.',
    DRIVER_HAS_NO_VEHICLE: () => 'Choose at least one vehicle.',
    FEED_NEEDS_ONE_KEY: () => 'Choose either a vehicle or a depot.',
    FEED_KEY_NOT_PUBLISHED: () => 'must be in a published cycle',
    FEED_SUSPENDED: ({ name }) =>
      `The calendar “${name}” has stopped until another member takes it over.`,
    FEED_OUTSIDE_OWNERS_DEPOTS: ({ name }) =>
      `The calendar “${name}” still works, but its owner no longer plans for its depot.`,
  },
});
