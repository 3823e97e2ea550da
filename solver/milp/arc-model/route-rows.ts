import { NONE } from '../../model/instance.js';
import { sum, type Term, type Variable } from '../common/linear-model.js';
import { addClusterRows } from './cluster-rows.js';
import { uses, type ArcModel, type ArcVariable, type DayVariables } from './variables.js';

/** Each driven day is one path from its depot or hotel to the next: R1 and R10. */
export function addRouteRows(arcModel: ArcModel): void {
  const { instance, scope, model, days } = arcModel;
  for (const [index, day] of days) {
    const { startsAtDepot, endsAtDepot } = instance.days[index];
    const atDepot = new Map([[NONE, day.driven]]);
    const origins = startsAtDepot ? atDepot : (days.get(index - 1)?.stays ?? atDepot);
    const firstArcs = day.arcs.filter((arc) => arc.from === NONE);
    const lastArcs = day.arcs.filter((arc) => arc.to === NONE);
    addEndRows(arcModel, '(5) leave the depot or hotel', firstArcs, origins);
    addEndRows(
      arcModel,
      '(6) reach the depot or hotel',
      lastArcs,
      endsAtDepot ? atDepot : day.stays,
    );
    if (!endsAtDepot) {
      model.exactly(
        '(6) one hotel a night',
        [...sum([...day.stays.values()]), [day.driven, -1]],
        0,
      );
    }
    for (const { leaving, made } of day.visits.values()) {
      model.exactly('(7) leave each stop', [...uses(leaving), [made, -1]], 0);
      model.atMost(
        '(5) stop only on a driven day',
        [
          [made, 1],
          [day.driven, -1],
        ],
        0,
      );
    }
    addSubtourRows(arcModel, day);
    addClusterRows(arcModel, day);
  }

  instance.hotels.forEach(({ maxStays }, hotel) => {
    const stays = [...days.values()].flatMap((day) => day.stays.get(hotel) ?? []);
    const staysLeft = maxStays - scope.settled.filter((day) => day?.hotel === hotel).length;
    if (stays.length > staysLeft) model.atMost('(6) stays at a hotel', sum(stays), staysLeft);
  });
}

function addEndRows(
  { model }: ArcModel,
  name: string,
  arcs: ArcVariable[],
  ends: Map<number, Variable>,
): void {
  for (const [hotel, isChosen] of ends) {
    model.exactly(name, [...uses(arcs.filter((arc) => arc.hotel === hotel)), [isChosen, -1]], 0);
  }
}

/** Time rules out every loop but one that takes no time. Loops of two are cut off for speed. */
function addSubtourRows({ model }: ArcModel, { visits }: DayVariables): void {
  for (const from of visits.values()) {
    const arcsBack = new Map(from.arriving.map((arc) => [arc.from, arc]));
    for (const arc of from.leaving) {
      const to = visits.get(arc.to);
      if (!to) continue;
      if (arc.lag === 0) {
        const ranks: Term[] = [
          [from.rank, 1],
          [to.rank, -1],
        ];
        model.atMostIf('(8) order where no time passes', uses([arc]), ranks, -1);
      }
      const back = arcsBack.get(arc.to);
      if (back && arc.from < arc.to) {
        model.atMost('(7) no loop of two', [...uses([arc, back]), [from.made, -1]], 0);
      }
    }
  }
}
