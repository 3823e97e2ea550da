import { translated } from '../../../language/language';

/** A solve's states, and the phases of one that is running. */
export const useSolveStates = translated({
  en: {
    QUEUED: 'Waiting for its turn',
    RUNNING: 'Solving',
    CONSTRUCTING: 'Building a first plan',
    IMPROVING: 'Searching',
    POLISHING: 'Polishing',
    BOUNDING: 'Proving a bound',
    SUCCEEDED: 'Finished',
    CANCELLED: 'Stopped',
    FAILED: 'Failed',
  },
  nb: {
    QUEUED: 'Venter på tur',
    RUNNING: 'Beregner',
    CONSTRUCTING: 'Lager en første plan',
    IMPROVING: 'Søker',
    POLISHING: 'Finpusser',
    BOUNDING: 'Beviser en grense',
    SUCCEEDED: 'Ferdig',
    CANCELLED: 'Stoppet',
    FAILED: 'Mislyktes',
  },
});
