import { ADMIN_TOKEN } from './client.js';
import { downloaderOf } from './exported.js';
import { mutate, publishedValley, setClock } from './published.js';
import { memberOf } from './roles.js';

const COUNTS = 'planned cancelled made missed unreported toCome visitors';

/** The valley, in force from Monday 4 January 2027, with a driver of its van. */
export async function valleyInForce(api, now: string, publishIt = publishedValley) {
  setClock('2027-01-01T12:00:00Z');
  const stored = await publishIt(api.db, '2027-01-04');
  const { serviceId, cycleId } = stored;
  await api.db.service.update({ where: { id: serviceId }, data: { locale: 'en-GB' } });
  const driver = await memberOf(api, serviceId, { role: 'DRIVER', vehicleKeys: ['van'] }, 'Driver');
  setClock(now);

  const timetable = async (dates: string, select: string) =>
    (await api.client.ask(`{ service(id: "${serviceId}") { timetable(${dates}) { ${select} } } }`))
      .service.timetable;
  return {
    ...stored,
    driver,
    timetable,
    files: (name: string) =>
      downloaderOf(api.url, ADMIN_TOKEN).bytes(`/downloads/services/${serviceId}/${name}`),
    /** By default that the school's first visit was made. */
    report: (changes = {}, client = driver.client) =>
      mutate(
        client,
        'visitReport',
        {
          cycleId,
          runKey: 'short',
          plannedDate: '2027-01-04',
          lenderKey: 'school',
          outcome: 'MADE',
          ...changes,
        },
        'visitReport { id visitors } warnings { reason }',
      ),
    /** Of the whole service. */
    async counts(dates = 'from: "2027-01-04", to: "2027-01-17"') {
      const { municipalities } = await timetable(dates, `municipalities { all { ${COUNTS} } }`);
      const sum = (name) => municipalities.reduce((total, { all }) => total + all[name], 0);
      return Object.fromEntries(COUNTS.split(' ').map((name) => [name, sum(name)]));
    },
  };
}
