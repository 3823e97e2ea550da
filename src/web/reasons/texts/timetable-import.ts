import { openTimetableReasons } from '../../../files/open-timetable/reasons';
import { translate } from '../translate';

export default translate(openTimetableReasons, {
  nb: {
    STOPS_OVERLAP: '{vehicle}, {weekday:weekday}: {stops:list}.',
    GAP_TOO_SHORT:
      '{vehicle}, {weekday:weekday}: {gap} min fra {from} til {to}, som tar omtrent {drive}.',
    DAYS_MAY_LAST: 'kan vare {allowed:duration}',
    DAYS_SPAN: 'spenner over {spanned:duration} fra første ankomst til siste avgang',
    SERVICE_OVER_TIME:
      '{vehicle} har {service:duration} på stoppesteder i en syklus, men {days?dagen|de # dagene} {time}. Disse radene har de lengste oppholdene.',
    TOO_MANY_STOP_ROWS: 'Ruteplanen har {count:number} rader, og grensen er {most:number}.',
    TOO_MANY_STOPS: 'Ruteplanen har {count:number} steder med basene, og grensen er {most:number}.',
    DAY_TOO_CROWDED:
      '{vehicle} har {count} stopp på én {weekday:weekday}, og grensen er {most}. Sjekk bussene og startdatoene.',
    NO_STOP_IN_FORCE:
      'Ingen stopp gjelder nå. Sjekk start- og sluttdatoene, eller les ruteplanen slik den er på en annen dato.',
    NO_STOPS: 'Ruteplanen har ingen stoppesteder. Legg til en rad for hvert under overskriftene.',
    CYCLE_TOO_LONG:
      'Stopp med {every:list} ukers mellomrom krever en syklus på {weeks} uker, og grensen er {most}. Endre hyppigheten som er minst brukt: {rarest}, i {rows}.',
    DAY_AGAINST_FREQUENCY:
      '{name} er på {weekday:weekday}, men hyppigheten sier {weekdays:weekday:list}.',
    DAY_AGAINST_START:
      '{name} er på {weekdays:weekday:list}, men starter {weekday:weekday} {start:date}.',
    ASSUMED_DEPOT: '{name} starter og slutter hver dag på sitt mest sentrale stoppested: {stop}.',
    DEPOT_TOO_FAR:
      'legger {depot:q} {km} km fra stoppestedene til {name}, så breddegrad og lengdegrad kan være byttet om',
    NEAREST_DEPOT: '{name} hører til nærmeste base: {depot}.',
    DEPOT_VEHICLE_UNKNOWN: 'nevner bussen {vehicle:q}, men ruteplanen har bare {names:q:list}',
    TWO_DEPOTS: 'gir {vehicle:q} to baser',
    EXTRA_VEHICLES:
      'En plan kan bruke {amount?# buss|# busser} til, med samme base, dager og grenser som {name}.',
    NOT_PRINTED: 'Den står ikke i den trykte ruteplanen.',
    MONTHLY_ROWS: '{vehicle} har {count?# månedlig rad|# månedlige rader}.',
    PRIVATE_ROWS: 'Private stopp blir betjent, og skjult for publikum: {rows}.',
    DYNAMIC_ROWS: 'Dynamiske stopp blir betjent som andre, og skjult for publikum: {rows}.',
    BREAK_ROWS: 'Pauser er ikke stoppesteder. Dagens pause står for dem: {rows}.',
    ERRAND_ROWS: 'Tanking og andre ærend er utelatt fra dagens plan og fra nye: {rows}.',
    ASSUMED_CYCLE:
      'Syklusen gjentar seg {cycle}. En plan kan bruke {days?den ene dagen|de # dagene} som kjøres i dag, og sløyfe dem den ikke trenger.',
    SEPARATE_LENDERS:
      'Besøk på samme stoppested på ulike dager eller tider er egne lånere, som beholder dagene sine: {lenders} på {stops?# stoppested|# stoppesteder}.',
    ASSUMED_TRAVEL: 'Kjøretidene er anslått fra koordinater, ikke målt langs vei.',
    ASSUMED_WINDOW:
      'Et besøk kan starte inntil {minutes} minutter tidligere eller senere enn i dag.',
    ASSUMED_ANY_DAY:
      'Et stoppested kan flyttes til hvilken som helst dag og buss i ruteplanen. Det beholder besøkstid og hyppighet.',
    ASSUMED_TOLERANCE: 'Pausen ligger høyst {tolerance} minutter fra midten av dagen.',
    ASSUMED_PERIOD:
      'Tidene går i trinn på {minutes} minutter, så kjøreturer og opphold rundes opp.',
    BREAK_AS_LISTED:
      'Hver dag har en pause på {minutes} minutter, den vanlige lengden i {rows?# pauserad|# pauserader}.',
    DAYS_WITH_ROOM: '{some} av {all} dager i dag har rom for en',
    ASSUMED_BREAK: 'Hver dag har en pause på {minutes} minutter, siden {evidence}.',
    ASSUMED_NO_BREAK: 'Dagene har ingen pause, siden bare {evidence}.',
    ASSUMED_DAY_START: 'Ingen buss kjører før {dayStart}, ut fra den tidligste dagen i dag.',
    ASSUMED_DAY_END: 'Alle busser er tilbake innen {dayEnd}, ut fra den seneste dagen i dag.',
    ASSUMED_LONGEST_DAY:
      'En dag for {name} varer høyst {maxDay:duration}, {isCut?selv om den har en lengre i dag|ut fra den lengste i dag}.',
    NO_SAVING: 'Ingen besparelse kan oppgis: {obstacle}.',
    SAVING: '{verdict}, med {lenders?den samme låneren|de samme # lånerne}{more}.',
    AND_MORE_VISITS: ' og {added} besøk til',
    REMOVED_NOT_COUNTED:
      '{removed?# låner|# lånere} som siden er fjernet fra scenarioet, er ikke regnet med.',
    BASELINE_INVALID:
      'Dagens plan bryter en regel med disse kjøretidene, og er regnet som om den kunne kjøres.',
    DOUBTFUL_DAYS:
      'Ruteplanens egne tider kan ikke holdes på {doubtfulDays?# dag|# dager}, så noe av besparelsen kan skyldes feil i filen.',
    SAVING_IS_ESTIMATE: 'Dette er et anslag, siden kjøretidene er {note}.',
    CYCLES_DIFFER: 'planen gjentar seg {plan}, og dagens {today}',
    FEWER_VISITS: 'planen gir {lenders?# låner|# lånere} færre besøk enn i dag',
    SAVING_OF_INVALID: 'planen er ikke gyldig',
    NO_LENDER_OF_TODAY: 'scenarioet har ingen av dagens lånere',
    RUNS_REPLACED: 'andre turer har tatt plassen til noen av dagens',
    TAKES_AS_LONG: 'Denne planen tar like lang tid som dagens',
    LENDERS_MOVED:
      'Den gir {newDay:number} av {shared?# låner|# lånere} ny dag ({percent} %), og {newTime:number} til nytt klokkeslett.',
    DRIVES_TIME: 'Den kjører {minutes:duration} {isLess?mindre|mer}{distance}{cost}.',
    DRIVES_KILOMETRES: ' og {km:number} km {isLess?kortere|lenger}',
    COSTS_AMOUNT: ', og koster {amount:number}{currency} {isLess?mindre|mer}',
    SAVES: 'Denne planen sparer {minutes:duration} {cycle} ({percent:number} %)',
    TAKES_LONGER: 'Denne planen tar {minutes:duration} mer enn dagens {cycle} ({percent:number} %)',
    STAY_BACKWARDS:
      '{name} har ankomst {arrival} og avgang {departure}, og er regnet som {usualStay} min.',
    STOP_AT: '{name} kl. {arrival}.',
  },
});
