import { ruleReasons } from '../../../../solver/rules/check/reasons';
import { translate } from '../translate';

export default translate(ruleReasons, {
  nb: {
    WRONG_PRIZE: 'Planen oppgir verdien {stated}, men turene gir {prize}.',
    WRONG_ELAPSED:
      'Planen oppgir {stated} tidssteg ({statedLength}), men turene tar {elapsed} ({length}).',
    DAY_WITHOUT_STOP: '{day:cap} har ingen stopp.',
    TIME_BETWEEN_PERIODS: '{day:cap} har et tidspunkt, {time}, som ikke er et helt tidssteg.',
    LEG_WITHOUT_WAY: '{day:cap} har ingen direkte vei fra {from} til {to}.',
    NO_TIME_TO_DRIVE:
      '{day:cap} skal være hos {to} {due}, men kan ikke være der før {arrival}: den drar fra {from} {leaves} og kjører i {drive}.',
    AN_UNKNOWN_PLACE: 'et ukjent sted',
    STARTS_TOO_EARLY: '{day:cap} begynner {start}, før {earliest}.',
    ENDS_TOO_LATE: '{day:cap} slutter {end}, etter {latest}.',
    DAY_TOO_LONG: '{day:cap} varer i {length}, men lengste dag for {vehicle} er {most}.',
    WRONG_BREAK_COUNT:
      '{day:cap} har {count?# pause|# pauser}, men skal {wanted?ha én|ikke ha noen}.',
    BREAK_MISPLACED:
      '{day:cap} har pause fra {time}, etter {lender}. På en dag fra {start} til {end} må pausen begynne {isLate?senest|tidligst} {nearest}.',
    THE_DEPOT: 'basen {name:q}',
    THE_VEHICLE: 'bussen {name:q}',
    THE_HOTEL: 'hotellet {name:q}',
    THE_RUN: 'turen {name:q}',
    THE_LENDER: '{name:q}',
    WRONG_VISIT_COUNT:
      '{lender:cap} får {count} besøk{where}, men skal ha {limit}{optional? eller ingen|}.',
    ON_RUNS: ' (på {runs:q:commas})',
    REPEATS_IN_WRONG_WEEKS:
      '{lender:cap} får besøk i uke {one} på {day} og i uke {other} på {otherDay}, men det skal være {weeks?# uke|# uker} mellom besøkene.',
    REPEATS_BY_TWO_VEHICLES:
      '{lender:cap} får besøk av {one} på {day} og av {other} på {otherDay}, men besøkene skal ha samme buss.',
    REPEATS_ON_TWO_WEEKDAYS:
      '{lender:cap} får besøk en {one:weekday} på {day} og en {other:weekday} på {otherDay}, men besøkene skal ha samme ukedag.',
    REPEATS_AT_TWO_TIMES:
      '{lender:cap} får besøk {one} på {day} og {other} på {otherDay}, men besøkene skal ha samme klokkeslett.',
    ALTERNATES_SHARE_WEEK: '{one:cap} og {other} skal veksle, men begge får besøk i uke {week}.',
    LENDER_OFF_ITS_PIN: '{lender:cap} er låst til {pinned}, men {day} har besøket {served}.',
    PINNED_LENDER_UNSERVED: '{lender:cap} er låst, men får ikke besøk.',
    FROM_DEPOT: 'fra {depot}',
    AT_TIME: 'klokken {time}',
    ON_DAY_OF_WEEK: '{weekday:weekday} i uke {week}',
    RUN_PINNED_OUT_IS_DRIVEN: '{run:cap} er låst til ikke å kjøres, men kjøres.',
    PINNED_RUN_NOT_DRIVEN: '{run:cap} er låst, men kjøres ikke.',
    NIGHT_OFF_ITS_PIN: '{run:cap} er låst til {pinned} for natt {night}, men har {hotel}.',
    NO_HOTEL: 'ikke noe hotell',
    PINNED_DAY_MISSING: '{run:cap} er låst, men dag {day} mangler.',
    PINNED_DAY_DIFFERS: '{run:cap} er låst, men dag {day} har {found} i stedet for {wanted}.',
    A_START_AT: 'start {time}',
    LENDER_AT: '{lender} {time}',
    THE_BREAK: 'pausen',
    AN_END_AT: 'slutt {time}',
    THE_RETURN: 'retur til basen',
    RUN_LISTED_TWICE: '{run:cap} er ført opp to ganger.',
    UNKNOWN_RUN_DRIVEN: '{run:cap} finnes ikke i grunnlaget.',
    COMPULSORY_RUN_NOT_DRIVEN: '{run:cap} er obligatorisk, men kjøres ikke.',
    WRONG_DAY_COUNT: '{run:cap} har {count?# dag|# dager}, men skal ha {limit}.',
    NIGHT_WITHOUT_HOTEL: '{day:cap} må ende på et hotell, men har ikke noe.',
    LAST_DAY_AT_HOTEL: '{day:cap} ender på {hotel}, men må tilbake til basen.',
    UNKNOWN_HOTEL_USED: '{day:cap} ender på {hotel}, som ikke finnes i grunnlaget.',
    HOTEL_NOT_ALLOWED: '{day:cap} ender på {hotel}, der turen ikke kan overnatte.',
    TOO_MANY_STAYS:
      '{hotel:cap} har {count?# overnatting|# overnattinger} per syklus, men kan ha høyst {most}.',
    AVERAGE_DAY_TOO_LONG:
      '{vehicle:cap} har et snitt på {length} over {days?# dag|# dager}, men kan ha høyst {most}.',
    UNKNOWN_LENDER_SERVED: '{day:cap} besøker {lender}, som ikke finnes i grunnlaget.',
    VISIT_OUTSIDE_WINDOWS:
      '{day:cap} besøker {lender} {time}, utenfor tidsvinduene: {open:commas}.',
    VISIT_FROM_WRONG_DEPOT:
      '{day:cap} besøker {lender} fra {depot}, men lånerens baser er: {depots:commas}.',
    VISIT_ON_WRONG_RUN: '{day:cap} besøker {lender}, men lånerens turer er: {runs:commas}.',
    VISIT_ON_WRONG_WEEKDAY:
      '{day:cap} besøker {lender} på en {weekday:weekday}, men lånerens ukedager er: {weekdays:weekday:commas}.',
    WRONG_DISTANCE: 'Planen oppgir en avstand på {stated} m, men turene er {distance} m.',
    WRONG_COST: 'Planen oppgir kostnaden {stated}, men turene og nettene koster {cost}.',
    DAY_OUTSIDE_HOURS:
      '{day:cap} varer fra {start} til {end}, men arbeidstiden for {owner} er {hours}.',
    BREAK_AT_WRONG_PLACE:
      '{day:cap} har pause etter {lender}, på {place:q}, som ikke er et pausested.',
    BREAK_APART_FROM_SERVICE:
      '{day:cap} har pause fra {time}, men besøket hos {lender} slutter {end}.',
    BREAK_OUTSIDE_WINDOW:
      '{day:cap} har pause fra {time}, etter {lender}, men pausen må begynne {window}.',
    THE_BREAK_AT: 'pause {time}',
    VISIT_BY_WRONG_VEHICLE:
      '{day:cap} besøker {lender} med {vehicle}, men lånerens busser er: {vehicles:commas}.',
    WEEK_TOO_LONG: '{vehicle:cap} er ute i {length} i uke {week}, men kan være ute høyst {most}.',
    DAY_TOO_FAR:
      '{day:cap} kjører {kilometres:number} km, men rekkevidden til {vehicle} er {most:number} km.',
    VISITS_TOO_CLOSE:
      'Det skal være minst {least?# dag|# dager} mellom {one} og {other}, men det er {days?# dag|# dager} mellom {day} og {otherDay}.',
    WRONG_COUNT_IN_GROUP:
      'Gruppen {group:q} har {count?# låner|# lånere} med besøk, men {isOver?kan ha høyst|skal ha minst} {limit}.',
    PLAN_OVER_BUDGET: 'Planen koster {cost}, som er {excess} over budsjettet på {budget}.',
  },
  en: {
    THE_DEPOT: 'depot {name:q}',
    THE_VEHICLE: 'vehicle {name:q}',
    THE_HOTEL: 'hotel {name:q}',
    THE_RUN: 'run {name:q}',
    THE_LENDER: '{name:q}',
  },
});
