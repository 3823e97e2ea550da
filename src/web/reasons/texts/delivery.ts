import { deliveryReasons } from '../../../planning/delivery/reasons';
import { translate } from '../translate';

export default translate(deliveryReasons, {
  nb: {
    CYCLE_NOT_IN_FORCE_THEN: 'Den syklusen gjelder ikke {date}.',
    NO_RUN_ON_DATE: 'Turen {run:q} var ikke planlagt {date}.',
    VISIT_NOT_ON_RUN: 'Turen {run:q} har ikke noe besøk hos {lender:q} som var planlagt {date}.',
    VISIT_IS_TO_COME: 'Besøket hos {lender:q} er {date}, så det kan ikke rapporteres ennå.',
    NOT_YOUR_VEHICLE: 'Dette kjøres ikke av en av bussene dine: {vehicleKeys:list}.',
    REPORTED_IN_FUTURE: 'kan ikke være fram i tid',
    CAUSE_ONLY_IF_MISSED:
      'Et gjennomført besøk har ingen årsak. Sløyf den, eller rapporter besøket som uteblitt.',
    VISITORS_ONLY_IF_MADE:
      'Et uteblitt besøk har ingen besøkende. Sløyf dem, eller rapporter besøket som gjennomført.',
    REPORT_ID_IS_TAKEN: 'En annen rapport har samme id. Gi en rettelse sin egen id.',
    REPORT_OF_CANCELLED:
      'Besøket hos {lender:q} {date} er innstilt. Rapporten er lagret, og teller hvis besøket gjenopprettes.',
    NO_VISIT_ON_DATE: 'Det er ikke noe besøk hos {lender:q} {date}.',
    SEVERAL_VISITS_ON_DATE:
      'Flere lånere med besøk {date} heter {lender:q}. Oppgi koden: {keys:or}.',
    VISIT_TWICE_IN_SHEET: 'Rad {row} sier noe annet om det samme besøket.',
    NOT_DRIVEN_TODAY: 'Bussen {vehicle:q} har ingen besøk i dag.',
    DELAY_NOT_OF_TODAY: 'En forsinkelse kan bare meldes samme dag.',
    NO_VISITORS_REPORTED: 'Ingen låner i dette scenarioet har besøkstall på disse datoene.',
    WORTH_NOT_COUNTED:
      '{count?Én valgfri låner|# valgfrie lånere} mangler besøkstall, så en plan vil trolig utelate {names:list}. Legg inn tall for hånd.',
  },
});
