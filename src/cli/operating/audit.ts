import type { Database } from '../../db/client.js';
import { OPERATOR } from '../../planning/actor.js';
import { verifyService, type Verdict } from '../../planning/auditing/verify.js';
import { listServices } from '../../planning/services.js';
import { count } from '../../words.js';
import {
  CommandError,
  ExitStatus,
  readArguments,
  UsageError,
  type Command,
} from '../common/command.js';
import { withDatabase } from '../common/stored-data.js';
import { print } from '../common/terminal.js';

export const command: Command = {
  help: `Usage: bokbuss audit verify [--service ID]

Checks every published cycle: its hash chain and that of its amendments, and its plan against its
own problem's rules, but for the breaches that it records as accepted. Checks the chain of closures,
school terms, notices, delays and hidden stops too, and that of the reports of visits. It reads
DATABASE_URL, or else the embedded PostgreSQL in BOKBUSS_DATA_DIR, whether or not a server is using it.

  --service ID  Checks only this service

Exit status: 0 all is intact, 1 something has been changed, 2 bad usage or no database.`,

  async run(args) {
    const { positionals, values } = readArguments(args, ['verify'], {
      service: { type: 'string' },
    });
    if (positionals[0] !== 'verify') {
      throw new UsageError(`there is no command "audit ${positionals[0]}".`);
    }
    return withDatabase((db) => verify(db, values.service));
  },
};

async function verify(db: Database, serviceId: string | undefined): Promise<ExitStatus> {
  const services = (await listServices(db, OPERATOR)).filter(({ id }) => id === (serviceId ?? id));
  if (serviceId && services.length === 0) {
    throw new CommandError(`no service has the id "${serviceId}".`);
  }
  let faults = 0;
  for (const service of services) {
    const verdict = await verifyService(db, service);
    print(linesOf(verdict));
    faults += verdict.faults.length;
  }
  print([faults === 0 ? 'All is intact.' : `${count(faults, 'fault')} found.`]);
  return faults === 0 ? ExitStatus.done : ExitStatus.failed;
}

function linesOf({
  service,
  cycles,
  amendments,
  records,
  reports,
  lastHash,
  faults,
}: Verdict): string[] {
  return [
    `${service.name} (${service.id}): ${count(cycles, 'cycle')}, ${count(amendments, 'amendment')}`,
    ...(records > 0
      ? [`  ${count(records, 'record')} of closures, terms, notices and hidden stops`]
      : []),
    ...(reports > 0 ? [`  ${count(reports, 'report')} of visits`] : []),
    ...(lastHash ? [`  Latest hash: ${lastHash}`] : []),
    ...faults.flatMap((fault) => fault.split('\n')).map((line) => `  ${line}`),
  ];
}
