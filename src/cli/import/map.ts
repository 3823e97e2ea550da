import { createReadStream } from 'node:fs';
import { basename } from 'node:path';
import { LIMITS } from '../../limits.js';
import { OPERATOR } from '../../planning/actor.js';
import { buildMap } from '../../planning/maps/build.js';
import { cancelMap } from '../../planning/maps/maps.js';
import { uploadMap } from '../../planning/maps/upload.js';
import type { Reason } from '../../reasons.js';
import type { Database } from '../../db/client.js';
import { readSettings } from '../../server/settings.js';
import { MAP_CREDIT } from '../../travel/osm/extract.js';
import { type Command, ExitStatus, readArguments } from '../common/command.js';
import { interruptible } from '../common/interruptible.js';
import { unusable } from '../common/refusals.js';
import { serviceNamed, withDatabase } from '../common/stored-data.js';
import { print, printable, printError } from '../common/terminal.js';
import { fileFailure } from '../io/file-failure.js';

export const command: Command = {
  help: `Usage: bokbuss import map FILE [--service NAME]

Makes an OpenStreetMap extract (.osm.pbf) a service's map. It is built here, with no worker.
"bokbuss travel refresh --source osm" then gives a season its times and distances.

  --service NAME       Its name or id. Default: the only one

Exit status: 0 done, 2 bad input or usage.`,

  async run(args) {
    const { positionals, values } = readArguments(args, ['FILE'], { service: { type: 'string' } });
    const [path] = positionals;
    await withDatabase((db) => importMap(db, path, values.service), { path });
    return ExitStatus.done;
  },
};

async function importMap(db: Database, path: string, serviceName?: string): Promise<void> {
  const { id: serviceId, name } = await serviceNamed(db, serviceName);
  async function* contents(): AsyncGenerator<Buffer> {
    try {
      yield* createReadStream(path);
    } catch (error) {
      throw fileFailure('read', path, error);
    }
  }
  const { mapBytes: mostBytes = LIMITS.mapBytes } = readSettings(process.env).limits;
  const upload = { serviceId, fileName: basename(path), contents: contents(), mostBytes };
  const { id } = await uploadMap(db, OPERATOR, { ...upload, isBuiltByCaller: true });

  printError([printable(`Building ${path}…`)]);
  await interruptible('The map is as it was.', async (signal) => {
    const cancel = (): void => void cancelMap(db, OPERATOR, { serviceId }).catch(() => {});
    signal.addEventListener('abort', cancel);
    await buildMap(db, id);
    const { state, failure } = await db.roadMap.findUniqueOrThrow({ where: { id } });
    if (state === 'READY') return;
    throw unusable(path, [(failure as Reason | null)?.message ?? 'It was cancelled.']);
  });
  print([printable(`${path} is the map of "${name}". ${MAP_CREDIT}`)]);
}
