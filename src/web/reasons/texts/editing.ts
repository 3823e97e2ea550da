import { editingReasons } from '../../../planning/editing/reasons';
import { quoted, translate } from '../translate';

export default translate(editingReasons, {
  nb: {
    DOES_NOT_FIT: ({ kind, name }) =>
      `passer ikke med ${{ lender: 'besøkene hos', vehicle: 'bussen' }[kind] ?? 'turen'} ${quoted(name)}`,
    FALLBACK_NOT_RARER: ({ everyWeeks }) =>
      `må være sjeldnere enn lånerens egen hyppighet, hver ${everyWeeks}. uke`,
    FALLBACK_EXISTS: ({ group }) =>
      `Gruppen ${quoted(group)} gir låneren en slik reserve allerede.`,
    IN_ONE_UPDATE_ONLY: () => 'kan bare endres én gang om gangen',
    TOO_MANY_UPDATES: ({ most }) => `Høyst ${most} lånere kan endres om gangen.`,
    RUN_CHANGED_SINCE: ({ actorName, runKey }) =>
      `${actorName} har endret turen ${quoted(runKey)} i mellomtiden. Se på forslaget igjen.`,
    PROPOSAL_LACKS_RUN: ({ runKey, kind, name }) =>
      `Forslaget har ikke plass til turen ${quoted(runKey)}, men ${kind === 'pin' ? 'den har en lås' : `låneren ${quoted(name)} er begrenset til den`}. Endre det først.`,
  },
});
