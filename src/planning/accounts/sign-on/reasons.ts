import { defineReasons } from '../../../reasons.js';

/** None has values, so that a code alone can go in the address of the page that words it. */
export const signOnReasons = defineReasons({
  SIGN_ON_NOT_SET_UP: 'Single sign-on is not set up on this server.',
  SIGN_ON_PROVIDER_DOWN:
    'The sign-in provider is not answering. Try again in a while. Those who are signed in, and the public timetable, are not affected.',
  SIGN_ON_NOT_STARTED:
    'This sign-in took too long, or was started in another browser or tab. Start again.',
  SIGN_ON_DENIED: 'The sign-in was cancelled, or the provider turned it down.',
  SIGN_ON_NOT_VERIFIED:
    "The provider's answer could not be verified, so nobody was signed in. Try again. If it fails again, the cause is in the server's log.",
  SIGN_ON_NO_ACCESS:
    'The provider knows you, but you have no role in Bokbuss. Ask an administrator for an invitation, and open its link.',
  SIGN_ON_NEEDS_SESSION: 'Sign in to the account first, to link it to the provider.',
  SIGN_ON_OF_OTHER_ACCOUNT: 'What you signed in with belongs to another account here already.',
  SIGN_ON_ALREADY_A_MEMBER:
    'You are a member of this service already. The invitation was not used.',
});
