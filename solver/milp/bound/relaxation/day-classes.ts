import { type Instance, NONE } from '../../../model/instance.js';

/** Where a day starts or ends. */
export interface End {
  place: number;
  /** NONE for the depot. */
  hotel: number;
}

/** Days that may hold the same routes: one day of each of some runs that are alike. */
export interface DayClass {
  index: number;
  vehicle: number;
  maxDay: number;
  days: number[];
  required: boolean;
  /** Otherwise its days follow those of the class one index lower. */
  startsRun: boolean;
  origins: End[];
  destinations: End[];
  lenders: number[];
}

/** A day's stops in order. In the relaxation it may come back to a lender. */
export interface Route {
  dayClass: number;
  fromHotel: number;
  toHotel: number;
  lenders: number[];
  length: number;
}

export interface DayClasses {
  classes: DayClass[];
  classOfDay: number[];
}

export function classifyDays(instance: Instance): DayClasses {
  const { days, hotels, vehicles } = instance;
  const lendersOfDay = days.map((): number[] => []);
  instance.lenders.forEach(({ patterns }, lender) => {
    for (const pattern of patterns) for (const day of pattern) lendersOfDay[day].push(lender);
  });
  const hotelsAfter = (day: number): End[] =>
    days[day].hotels
      .filter((hotel) => hotels[hotel].maxStays > 0)
      .map((hotel) => ({ place: hotels[hotel].place, hotel }));

  const classes: DayClass[] = [];
  const classOfDay: number[] = [];
  const firstClassOfKind = new Map<string, number>();
  for (const { vehicle, required, days: runDays } of instance.runs) {
    const choices = runDays.map((day) => [days[day].hotels, days[day].maxDay, lendersOfDay[day]]);
    const kind = JSON.stringify([vehicle, required, choices]);
    const firstClass = firstClassOfKind.get(kind) ?? classes.length;
    firstClassOfKind.set(kind, firstClass);
    const depot = [{ place: vehicles[vehicle].place, hotel: NONE }];
    runDays.forEach((day, offset) => {
      const index = firstClass + offset;
      classes[index] ??= {
        index,
        vehicle,
        maxDay: days[day].maxDay,
        days: [],
        required,
        startsRun: offset === 0,
        origins: days[day].startsAtDepot ? depot : hotelsAfter(day - 1),
        destinations: days[day].endsAtDepot ? depot : hotelsAfter(day),
        lenders: lendersOfDay[day],
      };
      classes[index].days.push(day);
      classOfDay[day] = index;
    });
  }
  return { classes, classOfDay };
}
