import { frequencyReasons } from '../../../files/frequency/reasons';
import { translate } from '../translate';

export default translate(frequencyReasons, {
  nb: {
    NOT_A_FREQUENCY:
      '{text:q} er ikke en hyppighet. Skriv for eksempel «hver 4. uke», «andre mandag i måneden» eller FREQ=WEEKLY;INTERVAL=2.',
    TOO_SELDOM: '{text:q} må gjenta seg hver 1. til {mostWeeks}. uke.',
    NOT_WHOLE_WEEKS:
      '{text} under {header:q} gir ikke et helt antall uker mellom besøkene. Skriv en hyppighet, som «hver 2. uke».',
    RULE_NOT_PLANNED: '{text:q} kan ikke planlegges: {why}.',
    RULE_PART_UNKNOWN: '{part:q} er ukjent. Bruk bare {known:commas}',
    RULE_PART_TWICE: 'den har {name} to ganger',
    RULE_PART_RANGE: '{name} må være ett helt tall fra 1 til {most}',
    RULE_DAYS_UNREAD: 'BYDAY må være dager som MO,TH eller 2MO, og BYSETPOS gjelder én dag',
    RULE_LACKS_ORDINAL: 'en månedlig regel må si hvilken i måneden, som BYDAY=2MO',
    RULE_NOT_MONTHLY: 'en dag i måneden krever FREQ=MONTHLY',
    RULE_WEEK_START: 'WKST må være en dag, som MO',
    RULE_UNIT: 'FREQ må være WEEKLY eller MONTHLY',
    RULE_CHANGES_WEEKDAY: 'besøkene faller på skiftende ukedager',
  },
});
