import { explainReasons } from '../../../../solver/explain/reasons';
import { translate } from '../translate';

export default translate(explainReasons, {
  nb: {
    FIRST_UNDER_PINS: 'med {pins:list}, ',
    MISS_ON_DAY: '{under}{hasOthers?selv |}på {day} går det ikke: {miss}',
    VISITS_SHARE_NO_TIME:
      'besøkene kan ikke ha samme klokkeslett: ett kan ikke begynne før {earliest}, ett må begynne senest {latest}, og ingen tidsvinduer ligger imellom',
    PAST_AVERAGE_ALONE:
      'besøkene tar minst {least}, og {vehicle} kan ha et snitt på {average} per dag, som gir høyst {most}',
    SERVING: 'besøk hos {lender}',
    DRIVING: 'kjøring av {run}',
    ALTERNATING: 'veksling mellom {one} og {other}',
    AT_MOST_STAYS: 'høyst {most} overnattinger på {hotel}',
    DAY_LIMIT: 'en {isLongest?lengste dag|gjennomsnittsdag} på {length} for {vehicle}',
    COMPULSORY_LENDER_IMPOSSIBLE:
      '{lender:cap} skal ha besøk, men kan ikke få det. {why:cap} ({rule}).',
    LENDER_WITH_TIMES: '{lender} i {length} fra {starts:or}',
    LENDERS_CLASH:
      'Ingen plan kan gi besøk til {isPair?både|alle av} {lenders:list} på dagene de kan ha: {days:list}{alternate?, i hver sin uke|}{apart}{under}.',
    DEMANDS_CLASH:
      '{proved?Dette kan ikke oppfylles samtidig|Det ble ikke funnet noen plan med alt dette}: {demands:list}.',
    COMPULSORY_LENDERS: '{count} obligatoriske lånere',
    SO_MANY_DAYS: '{count} dager',
    MORE_WORK_THAN_HOURS:
      '{who:list:cap} trenger {service} utlån og minst {driving} kjøring på {where:list}, der {vehicles:list} kan arbeide {hours}{hasBreak? utenom pausene|}{under}.',
    HAS_NO_WINDOW: 'den har ikke noe tidsvindu som et besøk kan begynne i',
    VISIT_ENDS_TOO_LATE:
      'et besøk på {length} fra {start} slutter {end}, og dagen slutter {dayEnd}',
    AT_THE_EARLIEST: 'selv det tidligste er for sent: {late}',
    PIN_OUTSIDE_WINDOWS: '{pin} er utenfor tidsvinduene: {open:list}',
    LATE_UNDER_PIN: 'med {pin} blir det for sent: {late}',
    WITH_WEEKDAYS: 'lånerens ukedager ({weekdays:weekday:list})',
    NO_RUN_SUITS: 'ingen tur passer med {limits:list}',
    NO_RUN_AT_ALL: 'det finnes ingen turer',
    WITHIN_LIMITS: ' innenfor {limits:list}',
    TOO_FEW_LINKED_RUNS:
      'den trenger {visits} turer med samme buss og {days} dagers mellomrom, men kalenderen har høyst {most}{within}',
    PINS_LEAVE_NO_DAY: 'ingen dag som passer, er igjen etter {pins:list}',
    RUN_HAS_NO_HOTEL: 'turen har ikke noe hotell den kan overnatte på',
    DEPOT_OR_HOTEL: '{isDepot?basen|et hotell}',
    NO_WAY_THERE:
      'ingen vei fører dit fra {origin} i løpet av en dag, heller ikke innom andre lånere',
    NO_WAY_BACK:
      'ingen vei fører derfra til {end} i løpet av en dag, heller ikke innom andre lånere',
    ARRIVES_AFTER_WINDOW:
      'tidligste ankomst er {arrival}, og {windows?tidsvinduet|det siste tidsvinduet} stenger {closes}',
    BACK_TOO_LATE:
      'med det tidligste besøket, {start}, er bussen ved {end} {back}, og dagen slutter {dayEnd}',
    AND_BREAK: ', {length} pause',
    TOO_LONG_ALONE:
      'dagen tar minst {least} ({out} ut, {service} utlån{rest} og {back} tilbake), og lengste dag for {vehicle} er {most}',
    NO_PLACE_FOR_BREAK:
      'pausen på {length} kan ikke ligge innenfor {tolerance} fra midten av dagen, verken etter dette besøket eller noe annet{atPlaces? på et pausested|}',
    IF_LEFT_OUT: '{lender} tas ut',
    IF_REORDERED: '{lender} får en annen plass den dagen',
    IF_MOVED: '{lender} flyttes til {days:list}',
    IF_LIMIT_RISES:
      '{isLongest?lengste dag|gjennomsnittsdagen} for {vehicle} økes fra {from} til {to}',
    NO_LONGER: 'ikke lengre tid',
    LESS_OR_MORE: '{length} {isLess?mindre|mer}',
    PROVIDED: ' hvis {conditions:list}',
    REMEDY: 'Den får plass på {days:list}{provided}. Planen tar da {price}{spending}.',
    BREAK_LONGER_THAN_DAY: 'Pausen tar {length}, men lengste dag for {vehicle} er {most}.',
    PINS_PAST_AVERAGE:
      'Med {pins:list} ligger {vehicle} {excess} over snittet på {average} per dag, og de andre dagene kan ikke ta det igjen.',
    ONLY_SO_MANY_STAYS: 'det er bare {count?# overnatting|# overnattinger} å få på {hotels:list}',
    NO_HOTEL_ALLOWED: 'ingen hoteller er tillatt',
    NIGHTS_LACK_STAYS: '{runs:list:cap} må overnatte {nights?# natt|# netter}, men {supply} (R10).',
    TOO_FEW_LENDERS_THEN: 'bare {lenders:list} kan få besøk da, og det er for få',
    NO_LENDER_THEN: 'ingen låner kan få besøk da{isBreakToBlame? med plass til pausen|}',
    DAYS_LACK_LENDERS:
      '{days:list:cap} må ha et stopp{days?| hver}, men {supply}{under} (R1).{hint}',
    IMPOSSIBLE_EVEN_ALONE: '{why:cap} ({rule}).',
    WORTH_NOTHING: 'Den er valgfri og har verdien 0, så et besøk der er ikke verdt noe.',
    FITS_ALONE: 'Den får plass på en dag for seg selv.',
    FITS_NOT_ALONE: 'Den får ikke plass på noen dag alene, men kanskje sammen med andre lånere.',
    SERVED_BY_BROKEN_PIN: 'En låst tur besøker den, men denne planen følger ikke låsen.',
    NO_REMEDY: '{alone} Det ble ikke funnet noen endring som gir den plass.',
    AND_COSTS: ', og koster {amount} {isLess?mindre|mer}',
    SOME_DAYS_APART: ', med {days?# dag|# dager} mellom',
    A_BUDGET_OF: 'et budsjett på {budget}',
    DAYS_BETWEEN: '{days?# dag|# dager} mellom {one} og {other}',
    SERVING_OF_GROUP: 'å besøke {count} i gruppen {group:q}',
    THE_HOURS_OF: 'arbeidstiden for {owner} ({hours:commas})',
    A_RANGE_OF: 'en rekkevidde på {kilometres:number} km for {vehicle}',
    A_WEEK_OF: 'en uke på {length} for {vehicle}',
    IF_WEEK_RISES: 'lengste uke for {vehicle} økes fra {from} til {to}',
    IF_RANGE_RISES: 'rekkevidden til {vehicle} økes fra {from:number} til {to:number} km',
    IF_BUDGET_RISES: 'budsjettet økes fra {from} til {to}',
    RUNS_WITHOUT_HOURS: 'arbeidstiden for {runs:list}, som ligger utenfor bussens eller dagen',
    PAST_WEEK_ALONE: 'dagen tar minst {least}, og {vehicle} har {most} å arbeide den uken',
    PAST_RANGE_ALONE:
      'dagen er minst {least:number} km, og rekkevidden til {vehicle} er {most:number} km',
    PAST_BUDGET_ALONE: 'besøkene koster minst {least}, og budsjettet har {most} til det',
    NO_TIME_FOR_BREAK:
      'pausen på {length} kan ikke begynne {window}, verken etter dette besøket eller noe annet{atPlaces? på et pausested|}',
    GROUP_HAS_NO_ROOM:
      'gruppen {group:q} kan ha høyst {most} med besøk, så det er ikke plass til den',
    GROUP_IS_FULL: 'Gruppen {group:q} har allerede så mange med besøk som den kan ha: {most?én|#}.',
    GROUP_OVERFILLED:
      'Gruppen {group:q} kan ha høyst {most} med besøk, men {lenders:list} må få besøk. Øk maksimum, eller gjør en låner valgfri (R16).',
    GROUP_OUT_OF_REACH:
      'Gruppen {group:q} skal ha minst {least} med besøk, men {lenders:list} kan ikke få besøk i det hele tatt. Senk minimum til {reachable}, eller legg til lånere (R16).',
    BUDGET_TOO_SMALL:
      'Budsjettet er {budget}, men de obligatoriske lånerne og turene koster minst {least}. Øk budsjettet, eller gjør noen av dem valgfrie (R17).',
    NO_PLAN_WITHIN_BUDGET:
      'Det ble ikke funnet noen gyldig plan innenfor budsjettet på {budget}. Øk det til {enough}, som er nok, eller gjør noen lånere valgfrie (R17).',
    BREAK_MISSES_HOURS:
      '{runs:list:cap} må kjøres innenfor {hours:or}, og da kan ikke en pause på {length} begynne {window}. Flytt tidsvinduet, utvid arbeidstiden, eller la korte dager gå uten pause (R6).',
    ALLOW_TRAVEL_DAYS: ' Hvis en dag kan gå med til bare kjøring, tillat rene kjøredager på turen.',
  },
  en: {
    ALLOW_TRAVEL_DAYS:
      ' If a day may be spent only driving, allow days of only driving on its run.',
  },
});
