export const MARKUP = '<img src=x onerror=alert(1)> farm';

/**
 * A cycle of two weeks on one road, with Mondays and Tuesdays. The school is weekly and on
 * Mondays only, and the cabin closes before any van can get there.
 */
export function village() {
  const kilometres = Array.from({ length: 10 }, (_, kilometre) => kilometre);
  const lender = (id: string, name: string, kilometre: number, more = {}) => ({
    id,
    name,
    place: `km${kilometre}`,
    duration: 6,
    public: true,
    ...more,
  });
  return {
    format: 'bokbuss-problem/1',
    name: 'Village',
    clock: { dayStart: '08:00', periodMinutes: 5 },
    weeks: 2,
    dayLength: 96,
    places: kilometres.map((km) => ({
      id: `km${km}`,
      lat: 60.6 + km / 50,
      lon: 8.5 + (km % 2) / 50,
    })),
    travel: kilometres.map((from) => kilometres.map((to) => Math.abs(to - from))),
    depots: [{ id: 'library', name: 'Library', place: 'km0' }],
    vehicles: [{ id: 'van', name: 'Van', depot: 'library' }],
    runs: [1, 2].flatMap((week) =>
      [1, 2].map((weekday) => ({
        id: `${week}-${weekday}`,
        vehicle: 'van',
        week,
        weekday,
        optional: true,
      })),
    ),
    lenders: [
      lender('school', 'Ål school', 2, { everyWeeks: 1, weekdays: [1] }),
      lender('shop/1', 'Rødberg shop', 4),
      lender('farm', MARKUP, 5),
      lender('home', 'A household', 3, { public: false }),
      lender('cabin', 'Cabin', 9, { optional: true, windows: [[0, 2]] }),
    ],
  };
}
