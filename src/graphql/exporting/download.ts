// The addresses here are served by src/server/downloads/routes.ts.
import type { Frozen } from '../../frozen.js';
import { appraisalLabel } from '../../planning/exporting/appraisal-files.js';
import { cycleLabel, kindsOfCycle } from '../../planning/exporting/cycle-files.js';
import { fileNameOf, KINDS, type Kind, type Label } from '../../planning/exporting/kinds.js';
import { planLabel } from '../../planning/exporting/plan-files.js';
import { publicSource } from '../../planning/exporting/service-files.js';
import { OWNERS } from '../../planning/exporting/stored.js';
import type { Archive } from '../../planning/timetable/archive.js';
import { publicVehicles } from '../../planning/timetable/public.js';
import { travelIsEstimated } from '../../travel/estimated.js';
import { ServiceType } from '../accounts/service.js';
import { ViewerType } from '../accounts/viewer.js';
import { builder } from '../core/builder.js';
import { frozenFields } from '../plans/frozen.js';
import { PlanType } from '../plans/plan.js';
import { CycleType } from '../publishing/cycle.js';
import { ACROSS_CYCLES, publicId } from '../publishing/public-id.js';
import { PublicStopType, PublicTimetableType } from '../publishing/public-timetable.js';
import { PublicDepotType } from '../publishing/public-visit.js';
import { ScenarioType } from '../scenarios/scenario.js';
import { AppraisalType } from '../solves/appraisal.js';

interface Download {
  kind: Kind;
  fileName: string;
  url: string;
}

const DownloadKind = builder.enumType('DownloadKind', {
  description: 'What a file holds.',
  values: Object.fromEntries(
    Object.entries(KINDS).map(([kind, { description }]) => [kind, { description }]),
  ) as Record<Kind, { description: string }>,
});

const DownloadType = builder.objectRef<Download>('Download').implement({
  description: 'A file to GET, with the same token or cookie as the API unless it is public.',
  fields: (t) => ({
    kind: t.expose('kind', { type: DownloadKind, description: 'What it holds.' }),
    fileName: t.exposeString('fileName', { description: 'What it is saved as.' }),
    url: t.exposeString('url', { description: "From the server's root. It has no query." }),
  }),
});

const downloadsAt = (folder: string, kinds: Kind[], label: Label): Download[] =>
  kinds.map((kind) => ({
    kind,
    fileName: fileNameOf(kind, label),
    url: `${folder}/${KINDS[kind].name}`,
  }));

builder.objectField(ViewerType, 'template', (t) =>
  t.field({
    type: DownloadType,
    description: 'An empty workbook, for a first scenario. In Norwegian with `?locale=nb`.',
    resolve: () => downloadsAt('/downloads', ['TEMPLATE'], { words: ['bokbuss'] })[0],
  }),
);

builder.objectField(ScenarioType, 'downloads', (t) =>
  t.field({
    type: [DownloadType],
    description: 'Its workbook and problem file, and an empty workbook.',
    resolve: ({ id, name }) =>
      downloadsAt(`/downloads/scenarios/${id}`, OWNERS.scenario.kinds, { words: [name] }),
  }),
);

builder.objectField(PlanType, 'downloads', (t) =>
  t.field({
    type: [DownloadType],
    description: 'As a draft that starts next Monday, or on `?startsOn=2027-01-04`.',
    resolve: async ({ id, serviceId, problemDigest }, _, { load }) => {
      const isEstimated = travelIsEstimated(await load.frozenProblem(problemDigest));
      const label = planLabel(await load.service(serviceId), isEstimated);
      return downloadsAt(`/downloads/plans/${id}`, OWNERS.plan.kinds, label);
    },
  }),
);

builder.objectField(CycleType, 'downloads', (t) =>
  t.field({
    type: [DownloadType],
    description: 'With real dates and amendments. All but the posters name private lenders.',
    resolve: (cycle) =>
      downloadsAt(`/downloads/cycles/${cycle.id}`, kindsOfCycle(cycle), cycleLabel(cycle)),
  }),
);

builder.objectField(AppraisalType, 'downloads', (t) =>
  t.field({
    type: [DownloadType],
    description: 'Once every option has ended. It names no private lender.',
    resolve: async (appraisal, _, { load }) => {
      const service = await load.service((await load.scenario(appraisal.scenarioId)).serviceId);
      return downloadsAt(
        `/downloads/appraisals/${appraisal.id}`,
        OWNERS.appraisal.kinds,
        appraisalLabel(service, appraisal),
      );
    },
  }),
);

builder.objectField(ServiceType, 'downloads', (t) =>
  t.field({
    type: [DownloadType],
    description:
      "Across cycles: today's day sheets, or those of `?from=…&to=…`; posters; statements and visits.",
    resolve: ({ id, name }) =>
      downloadsAt(
        `/downloads/services/${id}`,
        ['DAY_SHEETS', 'POSTERS', 'STATEMENT', 'STATEMENT_SHEET', 'VISITS'],
        { words: [name] },
      ),
  }),
);

type Subject = Frozen & { archive: Archive };

const publicUrl = (folder: string, { archive, key }: Subject, extension: string): string =>
  `/public/${archive.service.id}/${folder}/${encodeURIComponent(key)}.${extension}`;

const CALENDAR = "An iCalendar feed, from the server's root. It stays the same across cycles.";

const PublicVehicleType = builder.objectRef<Subject>('PublicVehicle').implement({
  description: 'A vehicle that visits public stops.',
  fields: (t) => ({
    id: publicId(t, ACROSS_CYCLES, ({ archive, key }) => [archive.service.id, key]),
    ...frozenFields(t),
    calendarUrl: t.string({
      description: CALENDAR,
      resolve: (vehicle) => publicUrl('vehicles', vehicle, 'ics'),
    }),
  }),
});

builder.objectField(PublicDepotType, 'calendarUrl', (t) =>
  t.string({ description: CALENDAR, resolve: (depot) => publicUrl('depots', depot, 'ics') }),
);

builder.objectFields(PublicStopType, (t) => ({
  calendarUrl: t.string({
    description: CALENDAR,
    resolve: (stop) => publicUrl('stops', stop, 'ics'),
  }),
  posterUrl: t.string({
    description: "A PDF of its next dates, from the server's root.",
    resolve: (stop) => publicUrl('stops', stop, 'pdf'),
  }),
}));

builder.objectFields(PublicTimetableType, (t) => ({
  vehicles: t.field({
    type: [PublicVehicleType],
    description: 'Those of the cycle in force and of cycles to come, by name.',
    resolve: (archive) => publicVehicles(archive).map((vehicle) => ({ ...vehicle, archive })),
  }),
  downloads: t.field({
    type: [DownloadType],
    description: 'Of the cycle in force, or else the first to come. They need no token.',
    resolve: (archive) =>
      downloadsAt(
        `/public/${archive.service.id}`,
        ['OPEN_TIMETABLE', 'SPREADSHEET', 'GEOJSON'],
        publicSource(archive).label,
      ),
  }),
}));
