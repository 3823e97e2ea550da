/** What a field costs, where that is more than 1: roughly its work, in fields. */
export const WEIGHTS: Record<string, number> = {
  // Whole documents. A problem holds every travel time.
  'Scenario.problem': 25_000,
  'Plan.problem': 25_000,
  'PublishedCycle.problem': 25_000,
  'Plan.document': 2000,

  // Questions for the solver.
  'Appraisal.options': 10_000,
  'Baseline.isEstimate': 500,
  'Baseline.plan': 25_000,
  'Baseline.printedPlan': 25_000,
  'Baseline.retimedMinutes': 25_000,
  'Plan.adoptionPreview': 10_000,
  'Plan.clash': 250_000,
  'Plan.comparison': 5000,
  'Plan.editPreview': 5000,
  'Plan.fits': 5000,
  'Plan.obstacles': 5000,
  'Plan.publishPreview': 25_000,
  'Plan.saving': 5000,
  'Plan.whyUnserved': 5000,
  'Query.cycleComparison': 5000,
  'Scenario.calendarProposal': 25_000,
  'Scenario.obstacles': 25_000,
  'Scenario.warnings': 25_000,

  // Each reads a plan's whole problem, or walks up to twenty years.
  'Plan.changesSince': 500,
  'Plan.downloads': 500,
  'Plan.isCurrent': 500,
  'Plan.publishWarnings': 500,
  'Plan.runs': 500,
  'Plan.totals': 500,
  'Plan.travelIsEstimated': 500,
  'Plan.unserved': 500,
  'PublishedCycle.changedStops': 5000,
  'PublishedCycle.vehicles': 100,
  'Service.holidayRegion': 500,
  'Timetable.holidays': 2000,
  'Timetable.municipalities': 5000,
  'Timetable.runs': 2000,
  'Timetable.runsOnHolidays': 5000,
  'Timetable.visits': 500,
  'Timetable.visitors': 5000,
  'Timetable.plannedVisits': 5000,
  'Query.driverSchedule': 5000,

  // Each hashes a password.
  'Mutation.invitationAccept': 25_000,
  'Mutation.passwordChange': 25_000,
  'Mutation.passwordResetFinish': 25_000,
  'Mutation.signIn': 25_000,

  // Each reads a file, of up to 50 MB.
  'Mutation.schoolTermsSet': 100_000,
  'Mutation.sheetImport': 100_000,
  'Mutation.timetableImport': 100_000,
  'Mutation.travelMatrixImport': 100_000,
  'Mutation.visitReportImport': 100_000,
  'Query.schoolPeriodsInFile': 100_000,
  'Query.sheetPreview': 100_000,
  'Query.timetablePreview': 100_000,

  // Each works out a whole season's travel times.
  'Mutation.travelMatrixRefresh': 20_000,
  'Mutation.travelRoadsUpdate': 20_000,

  // Each asks a map.
  'Scenario.placeGuesses': 100_000,
  'Service.mapMatches': 100_000,
  'Service.mapSearch': 2000,
  'Service.roadAt': 2000,
  'Service.roadMap': 100,
  'Service.roadMapUpload': 100,
  'TravelMatrix.shapes': 25_000,

  // Each copies a whole scenario.
  'Mutation.appraisalStart': 100_000,
  'Mutation.scenarioCopy': 20_000,
  'Mutation.scenarioImport': 20_000,
  'Mutation.solveStart': 20_000,
};

/** Any other root field asks the database. */
const ROOT_WEIGHTS: Record<string, number> = { Query: 100, Subscription: 100, Mutation: 1000 };

export const weightOf = (type: string, field: string): number =>
  field === '__typename' ? 1 : (WEIGHTS[`${type}.${field}`] ?? ROOT_WEIGHTS[type] ?? 1);
