const kilometres = [0, 1, 2, 3, 4, 5];

/** A small problem that uses every part of the format. */
export const problem = {
  format: 'bokbuss-problem/1',
  name: 'Hallingdal',
  clock: { dayStart: '08:00', periodMinutes: 5 },
  weeks: 2,
  dayLength: 96,
  break: { duration: 2, tolerance: 20 },
  places: kilometres.map((km) => ({
    id: `km${km}`,
    lat: 60.6 + km / 30,
    lon: 8.5,
    municipality: km < 3 ? 'Ål' : 'Gol',
  })),
  travel: kilometres.map((from) => kilometres.map((to) => Math.abs(to - from))),
  depots: [{ id: 'library', name: 'Library', place: 'km0' }],
  vehicles: [
    {
      id: 'van',
      name: 'Van',
      depot: 'library',
      maxDay: 90,
      maxAverageDay: 80,
      hours: [0, 94],
      maxWeek: 200,
      costs: { period: 4000, day: 60000 },
    },
  ],
  hotels: [{ id: 'inn', name: 'Inn', place: 'km4', maxStays: 1, cost: 130000 }],
  runs: [
    { id: 'short', vehicle: 'van', week: 1, weekday: 1 },
    { id: 'long', vehicle: 'van', week: 2, weekday: 1, days: 2, hotels: ['inn'] },
  ],
  lenders: [
    {
      id: 'school',
      name: 'Ål school',
      place: 'km1',
      duration: 4,
      everyWeeks: 1,
      windows: [[10, 30]],
      weekdays: [1],
      weekdayWindows: [{ weekday: 1, windows: [[10, 30]] }],
      vehicles: ['van'],
      public: true,
    },
    { id: 'shop', name: 'The "Øst" \\ shop 📚', place: 'km2', duration: 3, public: true },
    { id: 'farm', name: 'Farm', place: 'km5', duration: 2, runs: ['long'], public: true },
    { id: 'home', place: 'km3', duration: 1, optional: true, prize: 3, depots: ['library'] },
    { id: 'cabin', place: 'km5', duration: 1, optional: true, windows: [[0, 1]], runs: ['short'] },
  ],
  alternating: [['shop', 'farm']],
  apart: [{ lenders: ['shop', 'farm'], days: 2 }],
  groups: [{ id: 'homes', lenders: ['home', 'cabin'], atMost: 1 }],
  currency: 'NOK',
  maxCost: 5_000_000_000,
  pins: [{ kind: 'depot', lender: 'shop', depot: 'library' }],
};

export const roads = {
  name: 'roads.csv',
  text: ['from,to,minutes', ...kilometres.slice(1).map((km) => `km${km - 1},km${km},7`)].join('\n'),
};

export const timetable = {
  name: 'timetable.csv',
  text: `organisation,mobile,stop,geox,geoy,day,type,arrival,departure,frequency,start
Example,Bus,School,10.079,59.763,Monday,Public,09:30,10:15,FREQ=WEEKLY,2026-01-05
Example,Bus,Square,9.992,59.758,Monday,Public,10:45,11:05,FREQ=WEEKLY,2026-01-05`,
};
