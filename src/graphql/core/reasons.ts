import { defineReasons } from '../../reasons.js';

export const apiReasons = defineReasons({
  FILE_GIVEN_TWICE: 'Give the file as either base64 or text.',
  UPLOAD_TOO_LARGE: 'A file may be {most} MB at most.',
  FILE_NOT_BASE64:
    'The file is not valid base64. Leave out any "data:" prefix, or give it as text.',
  KEY_OF_OTHER_REQUEST:
    'This Idempotency-Key came with another request. Use a new key for each change.',
  FIRST_TRY_UNFINISHED:
    'The first try has not ended, so the change may or may not have been made. Look before you try again.',
});
