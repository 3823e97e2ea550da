import {
  createApiToken,
  listTokens,
  MAX_TOKEN_DAYS,
  revokeToken,
} from '../../planning/accounts/api-tokens.js';
import { OPERATOR } from '../../planning/actor.js';
import { listServices } from '../../planning/services.js';
import {
  ExitStatus,
  readArguments,
  UsageError,
  wholeNumberFlag,
  type Command,
} from '../common/command.js';
import { serviceNamed, withDatabase } from '../common/stored-data.js';
import { columns, print, printError } from '../common/terminal.js';

const ACTIONS: Record<string, (args: string[]) => Promise<void>> = { create, list, revoke };

export const command: Command = {
  help: `Usage: bokbuss token create NAME [--service SERVICE] [--read-only] [--days N]
       bokbuss token list
       bokbuss token revoke ID

Works on the operator's tokens, at DATABASE_URL or else in BOKBUSS_DATA_DIR. They belong to no
account, so they outlast any member. A new one needs --service, --read-only or both. Its secret is
printed once, and alone on standard output.

  --service SERVICE  It works only in this service, given by its name or id
  --read-only        It reads what an auditor may, and changes nothing
  --days N           It expires after these (default: never)`,

  async run([action, ...args]) {
    if (!Object.hasOwn(ACTIONS, action)) {
      const fault = action ? `"${action}" is no action` : 'ACTION is missing';
      throw new UsageError(`${fault}. The actions are ${Object.keys(ACTIONS).join(', ')}.`);
    }
    await ACTIONS[action](args);
    return ExitStatus.done;
  },
};

async function create(args: string[]): Promise<void> {
  const { positionals, values } = readArguments(args, ['NAME'], {
    service: { type: 'string' },
    'read-only': { type: 'boolean' },
    days: { type: 'string' },
  });
  const { service, 'read-only': isReadOnly } = values;
  const expiresInDays = wholeNumberFlag('--days', values.days, 1, MAX_TOKEN_DAYS);
  if (!service && !isReadOnly) throw new UsageError('give --service, --read-only or both.');
  const { id, secret } = await withDatabase(async (db) => {
    const serviceId = service && (await serviceNamed(db, service)).id;
    return createApiToken(db, OPERATOR, {
      name: positionals[0],
      serviceId,
      isReadOnly,
      expiresInDays,
    });
  });
  print([secret]);
  printError([`"bokbuss token revoke ${id}" ends it.`]);
}

async function list(args: string[]): Promise<void> {
  readArguments(args, [], {});
  const [tokens, services] = await withDatabase((db) =>
    Promise.all([listTokens(db, OPERATOR), listServices(db, OPERATOR)]),
  );
  const rows = tokens.map(({ id, name, serviceId, isReadOnly, expiresAt }) => [
    id,
    name,
    services.find((service) => service.id === serviceId)?.name ?? serviceId ?? 'All',
    isReadOnly ? 'Read' : 'Read and change',
    expiresAt?.toISOString().slice(0, 10) ?? 'Never',
  ]);
  print(columns([['Id', 'Name', 'Service', 'May', 'Expires'], ...rows]));
}

async function revoke(args: string[]): Promise<void> {
  const [tokenId] = readArguments(args, ['ID'], {}).positionals;
  const { name } = await withDatabase((db) => revokeToken(db, OPERATOR, { tokenId }));
  print([`"${name}" is revoked.`]);
}
