import { appraisalReasons } from '../../../planning/appraisals/reasons';
import { translate } from '../translate';

export default translate(appraisalReasons, {
  nb: {
    NOTHING_TO_APPRAISE_AGAINST:
      'Alternativer måles mot en gjeldende syklus, en importert ruteplan eller en arbeidsplan, og dette scenarioet har ingen. Beregn det først.',
    REFERENCE_SERVES_NOBODY:
      'Planen som alternativene måles mot, besøker ingen av lånerne i dette scenarioet.',
    REFERENCE_CYCLE_DIFFERS:
      'Planen som alternativene måles mot, har en syklus på {weeks?# uke|# uker}, og scenarioet en på {own}. Beregn scenarioet, og mål mot den planen.',
    OPTION_COUNT: 'må ha fra 1 til {most} alternativer',
    ONLY_FOR_SAVINGS: 'gjelder bare innsparinger',
    CUT_OUT_OF_RANGE: 'må være over 0 og under 100',
    CUT_AND_BUDGET: 'Oppgi enten et kutt eller et budsjett, ikke begge.',
    BUDGET_WITHOUT_COSTS:
      'Scenarioet har ingen kostnader, så det kan ikke ha et budsjett. Gi bussene kostnader, eller be om et kutt i prosent, som da gjelder timene.',
    BUDGET_BELOW_STANDING:
      'Et budsjett på {budget:number}{currency} gir ingenting å kjøre for, siden bussene som beholdes, har faste kostnader på {standing:number}{currency}. Kutt mindre, eller klar deg uten en buss.',
    BUDGET_OUT_OF_RANGE: 'må være over 0 og høyst {most}',
    NO_VISITORS_COUNTED:
      'Ingen låner har et besøkstall. Legg inn noen, eller behold mest mulig tid på stoppene eller flest besøk.',
    NOT_A_VEHICLE_KEY: 'må være busser i dette scenarioet',
    NO_VEHICLE_LEFT: 'Et alternativ må beholde minst én buss.',
    APPRAISAL_UNFINISHED:
      '{count?# alternativ|# alternativer} beregnes fortsatt. Vent til de er ferdige, eller stopp dem.',
  },
  en: {
    ONLY_FOR_SAVINGS: 'applies only to savings',
    CUT_AND_BUDGET: 'Give either a cut or a budget, not both.',
    NOT_A_VEHICLE_KEY: 'must be vehicles of this scenario',
  },
});
