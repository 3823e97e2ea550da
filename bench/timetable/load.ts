import type { County } from './county.js';

const VISITS = 5;
const MAX_REQUESTS = 50_000;

const NEXT_VISITS = `query NextVisits($serviceId: ID!, $key: String!) {
  publicTimetable(serviceId: $serviceId) {
    stop(key: $key) { name nextVisits(first: ${VISITS}) { date start end startsAt status } }
  }
}`;

interface Answer {
  publicTimetable: { stop: { nextVisits: unknown[] } };
}

/** The milliseconds of each request. Every client asks again as soon as it has its answer. */
export async function askForNextVisits(
  { asNobody, serviceId, stopKeys }: County,
  clients: number,
  seconds: number,
): Promise<number[]> {
  const deadline = performance.now() + seconds * 1000;
  const times: number[] = [];
  let requests = 0;
  const client = async (): Promise<void> => {
    while (performance.now() < deadline && requests < MAX_REQUESTS) {
      const key = stopKeys[requests++ % stopKeys.length];
      const began = performance.now();
      const { publicTimetable } = await asNobody<Answer>(NEXT_VISITS, { serviceId, key });
      times.push(performance.now() - began);
      if (publicTimetable.stop.nextVisits.length !== VISITS)
        throw new Error(`${key} lacks visits.`);
    }
  };
  await Promise.all(Array.from({ length: clients }, client));
  return times;
}

export const percentile = (times: number[], percent: number): number =>
  times.toSorted((one, other) => one - other)[Math.ceil((times.length * percent) / 100) - 1];
