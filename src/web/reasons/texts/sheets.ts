import { sheetReasons } from '../../../files/sheets/reasons';
import { translate } from '../translate';

export default translate(sheetReasons, {
  nb: {
    TEXT_BREAKS_RULE: 'Teksten {rule}.',
    SUCH_AS: ', som {keys:q:commas}',
    NAME_FITS_SEVERAL: 'Mer enn én {kind} heter {text:q}. Oppgi en nøkkel{examples}.',
    NAME_FITS_NONE: 'Fant ingen {kind} som heter {text:q}. Oppgi en nøkkel{examples}.',
    FLEET_DEPOT: 'Basen ligger ved det mest sentrale stoppestedet: {stop}.',
    FLEET_DEPOT_FAR:
      'Basen ligger {km} km fra stoppestedene. Er breddegrad og lengdegrad byttet om?',
    FLEET_WEEKS: 'Syklusen er {count?én uke|# uker}.',
    FLEET_WEEKDAYS: 'En tur kan kjøres på {days:weekday:or}.',
    FLEET_NO_BREAK: 'Dagene har ingen pause.',
    FLEET_DAY_START: 'Ingen dag starter før {time}.',
    FLEET_DAY_END: 'Ingen dag slutter etter {time}.',
    FLEET_LONGEST_DAY: 'En dag varer høyst {minutes} minutter.',
    FLEET_VEHICLES: 'Det er {count?én buss|# busser}.',
    LATEST_BEFORE_EARLIEST: 'Seneste start er før tidligste.',
    VISIT_OVER_A_DAY: 'Besøket varer mer enn en dag. Oppgi minutter, ikke sekunder.',
    MONTH_AS_FOUR_WEEKS: 'En måned regnes som fire uker, som gir 13 besøk i året i stedet for 12.',
    NUMBER_AS_WEEKS: 'En hyppighet som er et tall, regnes som antall uker mellom besøkene.',
    COLUMNS_DISAGREE: 'Kolonnene {one} og {other} er uenige. Tøm en av cellene.',
    LONE_TIME:
      'En ankomst eller avgang alene setter ingen grense. Les den som tidsvindu for å beholde den.',
    STAY_TOO_SHORT: 'Oppholdet {span} er kortere enn {given} minutter. Bruk 24-timersklokke.',
    STAY_ENDS_FIRST: 'Oppholdet {span} slutter før det begynner. Bruk 24-timersklokke.',
    STAY_WITHIN_TIMES: 'Et besøk som er kortere enn fra- og til-tiden, holdes mellom dem.',
    STAY_FROM_TIMES: 'Ankomst og avgang gir besøkstiden. En plan kan flytte besøket.',
    NEW_ARE_PRIVATE:
      'Nye lånere er private. Legg til en kolonne «Offentlig» for å vise stoppesteder for publikum.',
    NEW_ONCE_A_CYCLE: 'Nye lånere får besøk én gang per syklus.',
    NO_DURATION: 'Besøkstiden mangler. Fyll den ut, eller oppgi en standard.',
    ASSUMED_DURATION: 'Et besøk uten oppgitt lengde varer {minutes} minutter.',
    KEY_IN_TWO_ROWS: 'Rad {row} har også nøkkelen {key:q}. Gi hver sin egen.',
    ROW_UNNAMED: 'Raden har verken navn eller nøkkel. Gi {kind} et navn, eller slett raden.',
    TWIN_ROWS: 'Rader med samme navn og posisjon, som {first} og {second}, blir hver sin {kind}.',
    CHECK_POSITION: '{far} Sjekk posisjonen, i rad {row}.',
    NO_RULES_SHEET:
      'Filen har ikke arket «Regler», så den er ingen arbeidsbok med et scenario. Eksporter et scenario for å få en, eller importer filen som lånere.',
    SHEET_IGNORED: 'Arket {name:q} blir ikke lest.',
    RULE_TWICE: 'En tidligere rad har også denne regelen. Slett en av dem.',
    RUN_NOT_PINNED: 'Denne turen er ikke låst. Legg den til i arket med låsinger.',
    NO_TRAVEL_SHEET: 'Ingen ark heter {name:q}. Tøm cellen, eller legg til arket.',
    SITE_HAS_NO_POSITION:
      '{name:q} har ingen posisjon, og ingen steder heter det. Oppgi breddegrad og lengdegrad, eller nøkkelen til et sted.',
    NOT_A_TRAVEL_SHEET: 'Arket må begynne med {headings:q:commas}.',
    PLACE_TWICE: '{key:q} står her to ganger. Slett den ene.',
    NO_PLACE_WITH_KEY: 'Ingen steder har nøkkelen {key:q}. Legg det til, eller slett tidene.',
    PACKED_ROW_DAMAGED:
      'Raden må ha {count} hele sekundtall, ett for hver rad. Eksporter den på nytt.',
    DAY_OUT_OF_TURN: 'Dag {day} må komme først.',
    DAY_ROWS_DIFFER: 'Alle rader for en dag må ha samme start, slutt og hotell.',
  },
});
