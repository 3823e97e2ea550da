// The four kinds of file that a scenario can be made from, behind one preview and one import.
import { graphql, type ResultOf, type VariablesOf } from '../../../api/graphql';
import { ask, send } from '../../../api/request';
import { FILE_FAULT, type Fault } from '../file/faults';
import { FILE_COLUMN, tableOf, type Reading, type SheetInput } from '../file/reading';
import { textOf, type Upload } from '../file/upload';
import { importSheet, previewSheet, sheetInput } from '../sheet-preview';
import type { Imported, SheetPreview } from '../sheet-preview';
import type { Given } from '../given';
import { ownerInput, type Owner } from './owner';
import { looksLikeProblem, previewProblem, type ProblemPreview } from './problem-file';

const TIMETABLE_PREVIEW = graphql(
  `
    query TimetablePreview($input: TimetableImportInput!) {
      timetablePreview(input: $input) {
        summary {
          name
          weeks
          vehicles
          lenderCount
          visitCount
          dayCount
          timetableMinutes
          retimedMinutes
          baselineIsValid
        }
        assumptions {
          reason
          values
          message
        }
        warnings {
          kind
          reason
          values
          message
          cases {
            rows
            reason
            values
            message
          }
        }
        columns {
          ...FileColumn
        }
        userErrors {
          ...FileFault
        }
      }
    }
  `,
  [FILE_FAULT, FILE_COLUMN],
);

const TIMETABLE_IMPORT = graphql(
  `
    mutation TimetableImport($input: TimetableImportInput!) {
      payload: timetableImport(input: $input) {
        scenario {
          id
          service {
            id
            version
          }
        }
        userErrors {
          ...FileFault
        }
      }
    }
  `,
  [FILE_FAULT],
);

const PROBLEM_IMPORT = graphql(
  `
    mutation ProblemImport($input: ScenarioImportInput!) {
      payload: scenarioImport(input: $input) {
        scenario {
          id
          service {
            id
            version
          }
        }
        userErrors {
          ...FileFault
        }
      }
    }
  `,
  [FILE_FAULT],
);

export type TimetablePreview = ResultOf<typeof TIMETABLE_PREVIEW>['timetablePreview'];

export type Candidate = { userErrors: Fault[] } & (
  | ({ kind: 'TIMETABLE' } & TimetablePreview)
  | ({ kind: 'LENDERS' | 'WORKBOOK' } & SheetPreview)
  | ({ kind: 'PROBLEM' } & ProblemPreview)
);

export type Kind = Candidate['kind'];

export interface Request {
  upload: Upload;
  owner: Owner;
  reading: Reading;
  given: Partial<Given>;
  /** Of the scenario. Absent: as the file has it. */
  name?: string;
  depotName: string;
}

function timetableInput(request: Request): VariablesOf<typeof TIMETABLE_PREVIEW>['input'] {
  const { upload, owner, reading, name, depotName } = request;
  const { depot, ...given } = request.given;
  return {
    ...{ ...ownerInput(owner), ...given, file: upload.file, name },
    depots: depot && [{ ...depot, name: depotName }],
    table: tableOf(reading),
    coordinates: reading.coordinates,
    positions: reading.positions,
  };
}

function stopsInput(request: Request, kind?: 'LENDERS' | 'WORKBOOK'): SheetInput {
  const { upload, owner, reading, name, depotName } = request;
  const { depot, durationMinutes, ...fleet } = request.given;
  return {
    ...{ ...sheetInput(upload, reading, kind), ...ownerInput(owner), name, durationMinutes },
    fleet: { ...fleet, depot: depot && { ...depot, name: depotName } },
  };
}

/** A list of stops may have times and weekdays too, but only a timetable tells the weeks. */
function isTimetable({ columns, userErrors }: TimetablePreview): boolean {
  const has = (...names: string[]): boolean =>
    columns.some(({ field }) => names.includes(field ?? ''));
  // A list of stops with frequencies does not say in which week each is.
  const placesItsFrequencies =
    has('frequency') &&
    !userErrors.some(({ reason }) => ['NO_WEEK', 'NO_WEEKDAY', 'NO_COLUMN'].includes(reason ?? ''));
  return (
    has('when') ||
    (has('arrival') && has('departure') && (has('start', 'week') || placesItsFrequencies))
  );
}

/** With no kind, it works out which the file is. */
export async function previewCandidate(request: Request, kind?: Kind): Promise<Candidate> {
  if (kind ? kind === 'PROBLEM' : looksLikeProblem(request.upload)) {
    return { kind: 'PROBLEM', ...previewProblem(request.upload) };
  }
  if (kind === undefined || kind === 'TIMETABLE') {
    const { timetablePreview } = await ask(TIMETABLE_PREVIEW, { input: timetableInput(request) });
    if (kind ?? isTimetable(timetablePreview)) return { kind: 'TIMETABLE', ...timetablePreview };
  }
  const sheetKind = kind === 'LENDERS' || kind === 'WORKBOOK' ? kind : undefined;
  const preview = await previewSheet(stopsInput(request, sheetKind));
  return { ...preview, kind: (kind ?? preview.kind) === 'WORKBOOK' ? 'WORKBOOK' : 'LENDERS' };
}

export async function importCandidate(request: Request, kind: Kind): Promise<Imported> {
  if (kind === 'TIMETABLE') {
    return (await send(TIMETABLE_IMPORT, { input: timetableInput(request) })).payload;
  }
  if (kind !== 'PROBLEM') return importSheet(stopsInput(request, kind));
  const input = { ...ownerInput(request.owner), problem: textOf(request.upload.bytes) };
  return (await send(PROBLEM_IMPORT, { input })).payload;
}
