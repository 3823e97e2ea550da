import { workingPlanReasons } from '../../../planning/working-plan/reasons';
import { quoted, translate } from '../translate';

export default translate(workingPlanReasons, {
  nb: {
    NO_SUCH_PLAN_VERSION: ({ expected }) => `Arbeidsplanen har ingen versjon ${expected}.`,
    NOT_FROM_WORKING_PLAN: () =>
      'Denne planen er ikke laget fra arbeidsplanen, og kan bare erstatte den.',
    RUN_CHANGED_MEANWHILE: ({ runName, version }) =>
      `Turen ${quoted(runName)} er endret i mellomtiden. Arbeidsplanen er på versjon ${version}.`,
    CHANGES_BREAK_RULE_TOGETHER: ({ lenderName, version }) =>
      'Sammen med det som er endret i mellomtiden, ville dette bryte en regel' +
      `${lenderName === null ? '' : ` for ${quoted(lenderName)}`}. Arbeidsplanen er på versjon ${version}.`,
    NOT_ON_A_PERIOD: 'må være {dayStart}, eller et helt antall trinn på {minutes} minutter senere',
    NOT_ADOPTED: 'Planen ble ikke tatt i bruk, og er fortsatt et forslag. {why}',
    PROPOSAL_INVALID: 'Den er ikke gyldig.',
  },
  en: {
    NOT_FROM_WORKING_PLAN: () =>
      'This plan was not made from the working plan, and so can only replace it.',
    RUN_CHANGED_MEANWHILE: ({ runName, version }) =>
      `Run "${runName}" was changed meanwhile. The working plan is at version ${version}.`,
  },
});
