import { solveReasons } from '../../../planning/solves/reasons';
import { translate } from '../translate';

export default translate(solveReasons, {
  nb: {
    SOLVE_QUEUE_FULL: ({ most }) =>
      `En tjeneste kan ha høyst ${most} beregninger i kø. Vent, eller avbryt en av dem.`,
    SOLVE_TIME_LIMIT: ({ most }) => `må være over 0 og høyst ${most}`,
    SOLVE_SEED_NEGATIVE: () => 'må være 0 eller mer',
    SOLVE_MOVE_PRICE: ({ most }) => `må være fra 0 til ${most}`,
    SOLVE_NEEDS_START: () => 'krever en plan eller en syklus å starte fra',
    SOLVE_HAS_TWO_STARTS: () => 'Start fra enten en plan eller en syklus, ikke begge.',
    SOLVE_WORKER_LOST: ({ times }) =>
      `Prosessen som beregnet, stoppet eller hang ${times} ganger. Serverens logg sier mer.`,
    SOLVE_CRASHED: () => 'Beregningen feilet. Årsaken står i serverens logg.',
    SOLVE_OUT_OF_TIME: ({ processorSeconds, seconds }, { number }) =>
      `Beregningen fikk ${number(processorSeconds)} s prosessortid på ${number(seconds)} s, for ` +
      'lite til å lete etter en gyldig plan. Gi den mer tid, eller prøv når maskinen har mindre å gjøre.',
    SOLVER_WARNED: 'Beregningen meldte, på engelsk: {detail}',
    OTHER_DEPOTS_DO_NOT_FIT:
      'Turene til {depots:list} passer ikke lenger i scenarioet, så beregn alle basene, eller rett de turene først.',
  },
  en: { SOLVE_HAS_TWO_STARTS: () => 'Start from either a plan or a cycle, not both.' },
});
