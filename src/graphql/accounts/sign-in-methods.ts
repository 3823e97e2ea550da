import { accountReasons } from '../../planning/accounts/reasons.js';
import { refusal } from '../../planning/refusal.js';
import { builder } from '../core/builder.js';
import type { Context } from '../core/context.js';
import { OPEN_TO_ALL } from '../core/open.js';

const allowsPasswords = ({ signOn }: Context): boolean => signOn?.allowsPasswords ?? true;

/** For every mutation that takes or sets a password. */
export function withPasswords<Result>(
  context: Context,
  change: () => Promise<Result>,
): Promise<Result> {
  if (allowsPasswords(context)) return change();
  throw refusal('FORBIDDEN', null, accountReasons.PASSWORDS_ARE_OFF());
}

const SignInMethods = builder.objectRef<Context>('SignInMethods').implement({
  description: 'How people sign in to this server. A token always works.',
  fields: (t) => ({
    passwords: t.boolean({ description: 'Whether `signIn` works.', resolve: allowsPasswords }),
    providerName: t.string({
      nullable: true,
      description:
        'What to call single sign-on, which starts at `/session/sso`. Null: there is none.',
      resolve: ({ signOn }) => signOn?.name,
    }),
  }),
});

builder.queryField('signInMethods', (t) =>
  t.field({
    ...OPEN_TO_ALL,
    type: SignInMethods,
    description: 'It needs no token.',
    resolve: (_root, _args, context) => context,
  }),
);
