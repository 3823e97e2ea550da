import { readingReasons } from '../../../files/open-timetable/reading/reasons';
import { translate } from '../translate';

export default translate(readingReasons, {
  nb: {
    TIMETABLE_TOO_MUCH_SERVICE:
      'En buss har flere stopp enn den har tid til ({rows?# rad|# rader}). Kanskje passer ingen plan. Sjekk disse tidene. Hvis ett navn står for flere busser, gi hver sitt navn, eller tillat ekstra busser.',
    TIMETABLE_NOT_READ:
      'En del av filen blir ikke lest ({rows?# rad|# rader}). Sjekk at ingen stoppesteder mangler.',
    TIMETABLE_NO_TIMES: 'En rad har ingen tider ({rows?# rad|# rader}). Den er utelatt.',
    TIMETABLE_DEPARTURE_BEFORE_ARRIVAL:
      'Avgangen er ikke etter ankomsten ({rows?# rad|# rader}). Disse stoppene fikk ruteplanens vanlige besøkstid. Rett tidene.',
    TIMETABLE_OVERLAP:
      'En buss er på to stoppesteder samtidig ({rows?# rad|# rader}). Begge er beholdt. Sjekk tidene, datoene og bussen.',
    TIMETABLE_DAY_MISMATCH:
      'Ukedagen stemmer ikke med datoen eller hyppigheten ({rows?# rad|# rader}). En dag som hyppigheten nevner, går foran. Ellers gjelder ukedagen, fra første dato på eller etter startdatoen. Rett en av dem.',
    TIMETABLE_DUPLICATE:
      'Et besøk er ført opp to ganger ({rows?# rad|# rader}). Det er talt én gang.',
    TIMETABLE_FAR_AWAY:
      'Et stoppested ligger langt fra de fleste andre ({rows?# rad|# rader}). Det er beholdt. Sjekk posisjonen.',
    TIMETABLE_DRIVE_TOO_LONG:
      'Den anslåtte kjøreturen er lengre enn tiden som er satt av ({rows?# rad|# rader}). Anslaget, en posisjon eller en tid er feil. Kjøretider fra en rutetjeneste vil vise hva.',
    TIMETABLE_MONTHLY:
      'Et månedlig stopp planlegges hver fjerde uke ({rows?# rad|# rader}). Det gir 13 besøk i året i stedet for 12, på datoer som flytter seg gjennom måneden.',
    TIMETABLE_END_OF_MONTH:
      'Siste eller femte ukedag i måneden blir den fjerde ({rows?# rad|# rader}). En syklus har fire uker i måneden, og en femte kommer bare fire–fem ganger i året. Sjekk datoene for disse stoppene.',
    TIMETABLE_WEEK_53:
      'Et stoppested følger oddetalls- eller partallsuker ({rows?# rad|# rader}). Det planlegges annenhver uke. Etter et år med uke 53 bytter oddetalls- og partallsukene plass, så publiser syklusen på nytt da.',
    TIMETABLE_NOT_IN_FORCE:
      'En rad er avsluttet, har ikke begynt eller gjentar seg ikke ({rows?# rad|# rader}). Den er utelatt.',
    TIMETABLE_EXCEPTIONS:
      'Et unntak er ikke en dato ({rows?# rad|# rader}). Det er utelatt. Skriv datoer som 2026-12-21, eller legg inn en stenging når du publiserer.',
    TIMETABLE_LOOKS_LIKE_BREAK:
      'Et stoppested har navn som en pause ({rows?# rad|# rader}). Det er beholdt som stoppested, slik typen sier. Hvis det ikke betjener noen, sett typen til Annet.',
    STOP_NAMED: '{stop}.',
    TAKEN_AS_OF: 'Ruteplanen er lest slik den er {date:date}.',
    ROW_DOES_NOT_REPEAT: '{name} får besøk bare én gang.',
    ROW_ENDS_FIRST: '{name} slutter {end:date}, før starten.',
    ROW_HAS_ENDED: '{name} sluttet {end:date}.',
    ROW_NOT_BEGUN: '{name} starter ikke før {start:date}.',
    OPTION_RANGE: 'må være fra {least} til {most}, ikke {value}',
    OPTION_PERIOD: 'må være 1, 2, 3, 5, 6, 10, 15 eller 30, ikke {value}',
    OPTION_SHORT_DAY: 'må gi en dag på minst én time',
    OPTION_POINT: 'må gi {name:q} en breddegrad innenfor ±90 og en lengdegrad innenfor ±180',
    NO_FREQUENCY_COLUMN:
      'Ingen kolonne har hyppigheten. Gi en kolonne overskriften «hyppighet», eller oppgi antall uker mellom besøkene.',
    CYCLE_FROM_WEEKS: 'Filen oppgir ingen hyppighet. Etter ukene å dømme gjentar den seg {cycle}.',
    CYCLE_FROM_DATES:
      'Filen oppgir ingen hyppighet. Etter datoene å dømme får hvert stoppested besøk {cycle}.',
    CYCLE_OF_ONE_WEEK:
      'Filen oppgir verken hyppighet, uke eller dato, så hvert stoppested får besøk hver uke.',
    NO_FREQUENCY: 'Cellen er tom. Fyll den ut, eller oppgi antall uker mellom besøkene.',
    NO_WEEKDAY: 'Raden nevner ingen ukedag. Oppgi en, eller datoen for et besøk som startdato.',
    NO_WEEK: 'Oppgi datoen for et besøk som startdato, så det går fram hvilken uke det er i.',
    WEEKS_FROM_ROUTES:
      'Filen oppgir verken datoer eller uker. Rutene som en buss har på samme ukedag, får hver sin uke, i navnenes rekkefølge.',
    TIMES_ARE_AFTERNOON: 'Et klokkeslett som 1:30 er tolket som ettermiddag: {rows}.',
    COLUMN_AS: '{column} som {heading:lower}',
    COLUMNS_BY_CONTENTS: 'Etter innholdet å dømme har filen kolonne {columns:list}.',
    OWN_EXPORT: 'Filen ser ut som en eksport fra Bokbuss, så tettstedet legges ikke til i navnene.',
    ALL_PUBLIC:
      'Alle stoppesteder er offentlige. For å skjule husstander legger du til en kolonne «type» med verdien Privat.',
    STOP_HAS_NO_POSITION:
      'Stoppestedet har ingen posisjon. Fyll den ut eller plasser det selv, eller sett typen til Annet hvis det er en pause.',
    NOT_A_WEEK:
      '{text:q} er ikke en uke i en syklus eller måned. Skriv for eksempel 1, B eller «2. og 4.».',
  },
});
