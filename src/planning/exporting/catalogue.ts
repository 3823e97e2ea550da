import { showDay } from '../../dates.js';
import { Refusal } from '../refusal.js';
import { fileNameOf, KINDS, type Kind, type Label } from './kinds.js';
import { readOptions, type GivenOptions, type OptionName, type Options } from './options.js';
import { exportReasons } from './reasons.js';

export interface Offer<Source> {
  takes: OptionName[];
  write: (source: Source, options: Options) => Promise<Uint8Array> | Uint8Array;
}

/** The files that can be made from one sort of source. Whoever reads a source checks the rights. */
export type Catalogue<Source> = Partial<Record<Kind, Offer<Source>>>;

export interface ExportedFile {
  fileName: string;
  mediaType: string;
  bytes: Uint8Array;
  travelIsEstimated?: boolean;
}

export const kindsIn = (catalogue: Catalogue<never>): Kind[] => Object.keys(catalogue) as Kind[];

export async function exportFile<Source extends { label: Label }>(
  catalogue: Catalogue<Source>,
  source: Source,
  kind: Kind,
  given: GivenOptions = {},
): Promise<ExportedFile> {
  const offer = catalogue[kind];
  if (!offer) {
    const reason = exportReasons.NO_SUCH_SOURCE({ kind: KINDS[kind].name });
    throw new Refusal([{ code: 'NOT_FOUND', ...reason, field: [] }]);
  }
  const options = readOptions(given, offer.takes);
  const bytes = await offer.write(source, options);
  const { stop, vehicle, depot, municipality, from } = options;
  const chosen = [
    stop,
    vehicle,
    depot,
    municipality,
    from && showDay(from),
    options.public && 'public',
  ];
  const words = [...source.label.words, ...chosen.filter((word) => typeof word === 'string')];
  const fileName = fileNameOf(kind, { ...source.label, words });
  const { travelIsEstimated } = source.label;
  return { fileName, mediaType: KINDS[kind].mediaType, bytes, travelIsEstimated };
}

export const jsonFile = (value: unknown): Buffer => Buffer.from(`${JSON.stringify(value)}\n`);
