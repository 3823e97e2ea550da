import { threadReasons, type Remedy } from '../../../planning/threads/reasons';
import { translate } from '../translate';

const REMEDIES: Record<Remedy, string> = {
  ASK_LESS: 'Be om mindre om gangen.',
  SPLIT_FILE: 'Del opp filen.',
  NARROW_EXPORT: 'Velg færre datoer, én base eller én buss.',
};

export default translate(threadReasons, {
  nb: {
    TOO_MANY_TASKS: () => 'Serveren har for mye i kø. Prøv igjen om et minutt.',
    TASK_TOO_SLOW: ({ seconds, remedy }) =>
      `Dette tar over ${seconds} sekunder. ${REMEDIES[remedy]}`,
    TASK_OUT_OF_MEMORY: ({ remedy }) =>
      `Dette krever mer minne enn serveren har. ${REMEDIES[remedy]}`,
  },
});
