import { dbReasons } from '../../../db/reasons';
import { translate } from '../translate';

export default translate(dbReasons, {
  nb: {
    DATABASE_DOWN: () => 'Databasen svarer ikke. Prøv igjen om litt.',
    DISK_FULL: () =>
      'Disken til databasen er full, så ingenting kan lagres. Den som drifter den, må frigjøre plass.',
    LOCK_TIMEOUT: () =>
      'En annen endring, for eksempel en stor import, tar lang tid, og denne måtte vente på den. ' +
      'Ingenting ble endret. Prøv igjen om litt.',
  },
});
