import { signOnReasons } from '../../../planning/accounts/sign-on/reasons';
import { translate } from '../translate';

export default translate(signOnReasons, {
  nb: {
    SIGN_ON_NOT_SET_UP: 'Felles innlogging er ikke satt opp på denne serveren.',
    SIGN_ON_PROVIDER_DOWN:
      'Innloggingstjenesten svarer ikke. Prøv igjen om en stund. De som er logget inn, og den offentlige ruteplanen, er ikke berørt.',
    SIGN_ON_NOT_STARTED:
      'Innloggingen tok for lang tid, eller ble startet i en annen nettleser eller fane. Begynn på nytt.',
    SIGN_ON_DENIED: 'Innloggingen ble avbrutt, eller innloggingstjenesten avviste den.',
    SIGN_ON_NOT_VERIFIED:
      'Svaret fra innloggingstjenesten kunne ikke bekreftes, så ingen ble logget inn. Prøv igjen. Skjer det igjen, står årsaken i serverens logg.',
    SIGN_ON_NO_ACCESS:
      'Innloggingstjenesten kjenner deg, men du har ingen rolle i Bokbuss. Be en administrator om en invitasjon, og åpne lenken i den.',
    SIGN_ON_NEEDS_SESSION: 'Logg inn på kontoen først, for å knytte den til innloggingstjenesten.',
    SIGN_ON_OF_OTHER_ACCOUNT: 'Det du logget inn med, hører allerede til en annen konto her.',
    SIGN_ON_ALREADY_A_MEMBER:
      'Du er allerede medlem av denne tjenesten. Invitasjonen ble ikke brukt.',
  },
});
