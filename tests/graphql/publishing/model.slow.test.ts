// Plays random sequences of changes, as different roles, and holds every output against a model.
import { Random } from '../../../solver/model/random.js';
import { readDay, showDay } from '../../../src/dates.js';
import { verifyService } from '../../../src/planning/auditing/verify.js';
import { useApi } from '../../support/api.js';
import { ADMIN_TOKEN, clientOf } from '../../support/client.js';
import { downloaderOf, eventsOf, pagesOf } from '../../support/exported.js';
import { mutate, planIn, publish, setClock } from '../../support/published.js';
import { rolesIn } from '../../support/roles.js';
import { storedPlan } from '../../support/stored-plan.js';
import { cycleOn, emptyModel, hasClash, runsOf } from '../../support/timetable-model.js';
import { DEPOTS, LENDERS, twoDepots } from '../../support/two-depots.js';

const api = await useApi();
const { db, client, url } = api;
const FIRST = readDay('2027-01-04');
const LAST = FIRST + 27;
/** Far enough to hold everything that is moved. */
const END = LAST + 14;
const STEPS = Number(process.env.MODEL_STEPS ?? 30);
const SEEDS = Array.from({ length: Number(process.env.MODEL_SEEDS ?? 3) }, (_, seed) => seed + 1);
const PLANS_FOR = {
  administrator: ['library', 'branch'],
  libraryPlanner: ['library'],
  branchPlanner: ['branch'],
  auditor: [],
};
const BOTH = PLANS_FOR.administrator;
const depotOfLender = (key: string) => (['chapel', 'house'].includes(key) ? 'branch' : 'library');

/**
 * Each action changes a copy of the model, and returns the mutation that should do the same.
 * It must be refused unless the role plans for `depots`, and if it `isRefused` or makes a clash.
 */
function actionsOn(model, { serviceId, plans, pick, between }) {
  const run = pick(runsOf(model, FIRST, LAST));
  const ofRun = {
    cycleId: run.cycleId,
    runKey: run.runKey,
    plannedDate: showDay(run.plannedDate),
    reason: 'Because',
  };
  const amend = (name: string, input: object, changes?: object, depots = [run.depot]) => {
    model.runs[run.key] = changes && { ...model.runs[run.key], ...changes };
    const [after] = runsOf(model, run.plannedDate, run.plannedDate).filter(
      ({ key }) => key === run.key,
    );
    const isSame = ['date', 'vehicle', 'isCancelled'].every((field) => after[field] === run[field]);
    const staysOpen = name === 'datedRunCancel' || (!changes && after.date !== run.date);
    return {
      name,
      input: { ...ofRun, ...input },
      depots,
      date: after.date,
      isRefused: isSame || (after.isClosed && !staysOpen),
    };
  };
  const publishing = (startsOn: number, continued?: object) => {
    const { planId, runs } = pick(plans);
    const latest = cycleOn(model, Infinity);
    const supersedesCycleId = !continued && latest.startsOn >= startsOn ? latest.id : undefined;
    const { series = model.cycles.length, weekOneOn = startsOn } = continued ?? {};
    const cycle = { startsOn, runs, series, weekOneOn, keepsLater: Boolean(continued) };
    model.cycles.push(cycle);
    const input = {
      planId,
      startsOn: showDay(startsOn),
      continuesCycleId: continued?.id,
      supersedesCycleId,
    };
    return { name: 'cyclePublish', input, depots: BOTH, select: 'cycle { id }', made: cycle };
  };
  const visibility = (name: string, lenderKey: string) => {
    model.hidden = [
      ...model.hidden.filter((key) => key !== lenderKey),
      ...(name === 'stopHide' ? [lenderKey] : []),
    ];
    return { name, input: { serviceId, lenderKey }, depots: [depotOfLender(lenderKey)] };
  };
  const move = () => {
    const date = run.plannedDate + pick([-7, 2, 5, 7]);
    return amend('datedRunMove', { toDate: showDay(date) }, { date, isCancelled: false });
  };
  return [
    () => publishing(FIRST + 7 * between(0, 3)),
    () => [between(FIRST, LAST)].map((date) => publishing(date, cycleOn(model, date)))[0],
    () => {
      const cycle = pick(model.cycles.slice(1)) ?? model.cycles[0];
      const isRefused = cycle.isWithdrawn || cycle.startsOn < FIRST;
      cycle.isWithdrawn = true;
      return {
        name: 'cycleWithdraw',
        input: { cycleId: cycle.id, reason: 'Because' },
        depots: BOTH,
        isRefused,
      };
    },
    () => amend('datedRunCancel', {}, { isCancelled: true }),
    move,
    move,
    () => amend('datedRunReinstate', {}, undefined),
    () => {
      const vehicle = run.vehicle === 'van' ? 'bus' : 'van';
      return amend('datedRunHandOver', { vehicleKey: vehicle }, { vehicle }, [
        run.depot,
        DEPOTS[vehicle],
      ]);
    },
    () => {
      const { key, lender } = pick(run.visits);
      const isRefused = run.isCancelled || model.cancelledVisits[key];
      model.cancelledVisits[key] = true;
      return {
        name: 'datedRunCancel',
        input: { ...ofRun, lenderKey: lender },
        depots: [run.depot],
        date: run.date,
        isRefused,
      };
    },
    () => {
      const [from, lender] = [between(FIRST, LAST), pick(LENDERS.filter((key) => key !== 'shop'))];
      const [scope, depots] = pick([
        [{}, BOTH],
        [{ depotKey: 'branch' }, ['branch']],
        [{ lenderKeys: [lender] }, [depotOfLender(lender)]],
      ]);
      const closure = { from, to: from + between(0, 4), ...scope, depots };
      model.closures.push(closure);
      const input = {
        serviceId,
        from: showDay(from),
        to: showDay(closure.to),
        ...scope,
        reason: 'Because',
      };
      return {
        name: 'closureCreate',
        input,
        depots,
        date: from,
        select: 'closure { id }',
        made: closure,
      };
    },
    () => {
      const [closure] = model.closures.splice(0, 1);
      return closure
        ? { name: 'closureLift', input: { closureId: closure.id }, depots: closure.depots }
        : move();
    },
    () => visibility('stopHide', pick(LENDERS)),
    () => visibility('stopShow', pick(model.hidden) ?? 'farm'),
  ];
}

const lineOf = (lender: string, date: string, vehicle: string, status: string) =>
  `${date} ${lender} ${vehicle} ${status}`;
const FIELDS = 'date plannedDate status vehicle { key }';

async function expectOutputs(model, serviceId: string, sheetDate: number) {
  const [from, to] = [FIRST - 14, END].map(showDay);
  const visits = runsOf(model, FIRST - 14, END).flatMap((run) => run.visits);
  const lines = (some) =>
    some
      .map(({ lender, date, vehicle, status }) => lineOf(lender, showDay(date), vehicle, status))
      .sort();
  const answered = (some) =>
    some.map((one) => lineOf(one.lender.key, one.date, one.vehicle.key, one.status)).sort();
  const shown = visits.filter(({ lender }) => !model.hidden.includes(lender));

  const { timetable } = (
    await client.ask(`{ service(id: "${serviceId}") { timetable(from: "${from}", to: "${to}") {
    runs { nodes { visits { lender { key } ${FIELDS} } } } municipalities { compulsory { planned cancelled moved } } } } }`)
  ).service;
  expect(answered(timetable.runs.nodes.flatMap((run) => run.visits))).toEqual(lines(visits));
  const count = (status: string) => visits.filter((visit) => visit.status === status).length;
  expect(timetable.municipalities).toEqual([
    {
      compulsory: { planned: visits.length, cancelled: count('CANCELLED'), moved: count('MOVED') },
    },
  ]);

  const stops = LENDERS.map(
    (key) =>
      `${key}: stop(key: "${key}") { nextVisits(from: "${from}", first: 12) { lender: stop { key } ${FIELDS} } }`,
  );
  const { publicTimetable } = await clientOf(url, null).ask(
    `{ publicTimetable(serviceId: "${serviceId}") { ${stops.join(' ')} } }`,
  );
  const next = Object.values(publicTimetable).flatMap((stop) => stop?.nextVisits ?? []);
  expect(answered(next.filter(({ plannedDate }) => plannedDate <= to))).toEqual(lines(shown));
  expect(LENDERS.filter((key) => publicTimetable[key] === null).sort()).toEqual(
    model.hidden.toSorted(),
  );

  const { bytes } = downloaderOf(url, ADMIN_TOKEN);
  for (const vehicle of ['van', 'bus']) {
    const events = eventsOf(
      await bytes(`/public/${serviceId}/vehicles/${vehicle}.ics?from=${from}&to=${to}`),
    );
    expect(
      events
        .map(({ start, location, status }) => lineOf(location, start.slice(0, 10), vehicle, status))
        .sort(),
    ).toEqual(
      lines(shown.filter((visit) => visit.vehicle === vehicle))
        .map((line) => line.replace(/PLANNED|MOVED/, 'CONFIRMED'))
        .sort(),
    );
    expect(new Set(events.map(({ uid }) => uid)).size).toBe(events.length);
  }

  const sheets = await pagesOf(
    await bytes(`/downloads/services/${serviceId}/day-sheets.pdf?from=${showDay(sheetDate)}`),
  );
  const due = visits.filter(
    ({ date, plannedDate }) => date === sheetDate || plannedDate === sheetDate,
  );
  expect((sheets.join().match(new RegExp(LENDERS.join('|'), 'g')) ?? []).sort()).toEqual(
    due.map(({ lender }) => lender).sort(),
  );
  expect(sheets.join().includes('Innstilt')).toBe(due.some(({ status }) => status === 'CANCELLED'));
}

test.each(SEEDS)('every output agrees with the model, for seed %i', async (seed) => {
  setClock('2026-12-22T10:00:00Z');
  const random = new Random(seed);
  const between = (least: number, most: number) => least + random.below(most - least + 1);
  const pick = (items: unknown[]) => items[random.below(items.length)];
  const [whole, smaller] = [twoDepots(), twoDepots({ without: ['shop'] })];
  const { serviceId, planId } = await storedPlan(db, whole.problem, whole.plan);
  const plans = [
    { ...whole, planId },
    { ...smaller, ...(await planIn(db, serviceId, smaller.problem, smaller.plan)) },
  ];
  const roles = await rolesIn(api, serviceId);
  const { id } = await publish(db, planId, showDay(FIRST - 14));
  let model = emptyModel();
  model.cycles.push({
    id,
    startsOn: FIRST - 14,
    weekOneOn: FIRST - 14,
    series: 0,
    runs: whole.runs,
  });

  let made = 0;
  for (let step = 0; step < STEPS; step++) {
    const next = JSON.parse(JSON.stringify(model));
    const action = pick(actionsOn(next, { serviceId, plans, pick, between }))();
    const role = pick([...Object.keys(PLANS_FOR), ...Array(5).fill('administrator')]);
    const isAllowed = action.depots.every((depot) => PLANS_FOR[role].includes(depot));
    const isPossible = !action.isRefused && !hasClash(runsOf(next, FIRST - 14, END));
    const { userErrors, ...payload } = await mutate(
      roles[role].client,
      action.name,
      action.input,
      action.select,
    );
    const outcome =
      userErrors.length === 0
        ? 'made'
        : userErrors[0].code === 'FORBIDDEN'
          ? 'forbidden'
          : 'refused';
    const expected = isAllowed
      ? isPossible
        ? ['made']
        : ['refused']
      : ['forbidden', ...(isPossible ? [] : ['refused'])];
    expect({ step, role, action, userErrors, isExpected: expected.includes(outcome) }).toEqual({
      step,
      role,
      action,
      userErrors,
      isExpected: true,
    });
    if (outcome !== 'made') continue;

    made++;
    if (action.made) action.made.id = Object.values(payload)[0].id;
    model = next;
    await expectOutputs(model, serviceId, action.date ?? FIRST + 7);
  }
  expect(made).toBeGreaterThan(STEPS / 3);
  const service = await db.service.findUniqueOrThrow({ where: { id: serviceId } });
  expect(await verifyService(db, service)).toMatchObject({
    cycles: model.cycles.length,
    faults: [],
  });
});
