import { apiReasons } from '../../../graphql/core/reasons';
import { translate } from '../translate';

export default translate(apiReasons, {
  nb: {
    FILE_GIVEN_TWICE: 'Filen må sendes på én måte.',
    UPLOAD_TOO_LARGE: 'En fil kan være på høyst {most} MB.',
    FILE_NOT_BASE64: 'Filen kom ikke fram hel. Prøv igjen.',
    KEY_OF_OTHER_REQUEST: 'Endringen ble forvekslet med en annen. Prøv igjen.',
    FIRST_TRY_UNFINISHED:
      'Det første forsøket er ikke ferdig, så endringen kan være gjort eller ikke. Se etter før du prøver igjen.',
  },
  en: {
    KEY_OF_OTHER_REQUEST: 'The change was mistaken for another. Try again.',
    FILE_NOT_BASE64: 'The file did not arrive whole. Try again.',
    FILE_GIVEN_TWICE: 'The file must be sent in one way.',
  },
});
