import type { Instance, Replanning } from '../model/instance.js';
import { visitsMoved } from '../model/replanning.js';
import { compareScores, scoreOf, type Schedule, type Score } from '../model/schedule.js';

interface Point {
  schedule: Schedule;
  /** With no price on moves, and what its moves cost at a price of one. */
  score: Score;
  moves: number;
  /** Those with a moved visit, and those that are no longer served. */
  lendersUpset: number;
}

/** The schedules with the most prize that no other beats in both cost and visits moved. */
export class TradeOff {
  /** The cheapest first. */
  private points: Point[] = [];

  /** @param instance With a price of one on a move. */
  constructor(private readonly instance: Required<Instance>) {}

  add(schedule: Schedule): void {
    const { changeCost: moves = 0, ...score } = scoreOf(this.instance, schedule);
    const lendersUpset = upsetBy(this.instance.replanning, schedule);
    const [first, ...rest] = [...this.points, { schedule, score, moves, lendersUpset }].sort(
      (a, b) =>
        compareScores(a.score, b.score) || a.moves - b.moves || a.lendersUpset - b.lendersUpset,
    );
    const { missing, prize } = first.score;
    this.points = [first];
    for (const point of rest.filter(
      ({ score }) => score.missing === missing && score.prize === prize,
    )) {
      if (point.moves < this.points[this.points.length - 1].moves) this.points.push(point);
    }
  }

  /** At a higher price it never has more visits moved, nor more lenders upset. */
  bestAt(movePrice: number): Schedule | undefined {
    let fewest = Infinity;
    const steady = this.points.filter(({ lendersUpset }) => {
      fewest = Math.min(fewest, lendersUpset);
      return lendersUpset === fewest;
    });
    const priced = ({ score, moves }: Point): Score => ({
      ...score,
      changeCost: movePrice * moves,
    });
    return steady.sort((a, b) => compareScores(priced(a), priced(b)) || a.moves - b.moves).at(0)
      ?.schedule;
  }
}

function upsetBy(replanning: Replanning, schedule: Schedule): number {
  const visits = replanning.former.map(() => ({ days: [] as number[], start: 0 }));
  schedule.forEach((day, index) =>
    day?.lenders.forEach((lender, position) => {
      visits[lender].days.push(index);
      visits[lender].start = day.starts[position];
    }),
  );
  return visits.filter(({ days, start }, lender) =>
    days.length === 0
      ? replanning.former[lender].length > 0
      : visitsMoved(replanning, lender, days, start) > 0,
  ).length;
}
