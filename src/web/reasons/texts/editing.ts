import { editingReasons } from '../../../planning/editing/reasons';
import { quoted, translate } from '../translate';

export default translate(editingReasons, {
  nb: {
    DOES_NOT_FIT: ({ kind, name }) =>
      `passer ikke med ${kind === 'lender' ? 'besøkene hos' : 'turen'} ${quoted(name)}`,
    IN_ONE_UPDATE_ONLY: () => 'kan bare endres én gang om gangen',
    TOO_MANY_UPDATES: ({ most }) => `Høyst ${most} lånere kan endres om gangen.`,
    RUN_CHANGED_SINCE: ({ actorName, runKey }) =>
      `${actorName} har endret turen ${quoted(runKey)} i mellomtiden. Se på forslaget igjen.`,
    PROPOSAL_LACKS_RUN: ({ runKey, kind, name }) =>
      `Forslaget har ikke plass til turen ${quoted(runKey)}, men ${kind === 'pin' ? 'den har en lås' : `låneren ${quoted(name)} er begrenset til den`}. Endre det først.`,
  },
});
