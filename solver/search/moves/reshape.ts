import { NONE } from '../../model/instance.js';
import type { Random } from '../../model/random.js';
import type { Draft } from '../state/draft.js';
import type { Ruin } from './ruin.js';

/**
 * Changes that inserting one lender at a time would hardly ever make. Each moves many stops at once
 * and takes out those that cannot follow; recreating the draft then puts them back.
 */
export class Reshape {
  /** The days that end at a hotel and have a choice. */
  readonly nights: number[];
  private readonly firstStops: Int32Array;
  private readonly secondStops: Int32Array;

  constructor(
    private readonly draft: Draft,
    private readonly ruin: Ruin,
    private readonly random: Random,
  ) {
    const { instance, maxStops } = draft.data;
    this.nights = [...instance.days.keys()].filter((day) => instance.days[day].hotels.length > 1);
    this.firstStops = new Int32Array(maxStops);
    this.secondStops = new Int32Array(maxStops);
  }

  /** Joins a lender to a neighbour on another day by swapping the rest of the two days. */
  swapTails(lender: number): void {
    const { draft, random } = this;
    const neighbour = this.nearNeighbour(lender);
    if (!draft.assignment.serves(lender) || !draft.assignment.serves(neighbour)) return;
    // Repeating lenders cannot follow, so this would only be a very large ruin.
    if (draft.data.tables.repeats[lender] && draft.data.tables.repeats[neighbour]) return;
    const first = draft.days[random.pick(draft.assignment.daysOf(lender))];
    const second = draft.days[random.pick(draft.assignment.daysOf(neighbour))];
    const cut = first.positionOf(lender) + 1;
    const otherCut = second.positionOf(neighbour);
    if (first === second) {
      if (cut <= otherCut) this.reverse(first.index, cut, otherCut + 1);
      else this.reverse(first.index, otherCut, cut - 1);
    } else if (first.to === second.to && random.chance(0.6)) {
      this.exchange(first.index, cut, first.stopCount, second.index, otherCut, second.stopCount);
    } else {
      const end = cut + random.below(first.stopCount - cut + 1);
      const otherEnd = otherCut + 1 + random.below(second.stopCount - otherCut);
      this.exchange(first.index, cut, end, second.index, otherCut, otherEnd);
    }
  }

  /** Gives two days each other's stops, which changes what each is linked to, or its depot. */
  swapDays(lender: number): void {
    const { draft, random } = this;
    if (!draft.assignment.serves(lender)) return;
    const first = draft.days[random.pick(draft.assignment.daysOf(lender))];
    let second = random.pick(draft.days);
    for (let tries = 0; tries < 2 && second.from !== first.from; tries++) {
      second = random.pick(draft.days);
    }
    if (first === second) return;
    this.exchange(first.index, 0, first.stopCount, second.index, 0, second.stopCount);
  }

  /** Drives a day, or a whole run with its hotels, the other way round. */
  turnRound(lender: number): void {
    const { draft, random } = this;
    const { instance } = draft.data;
    if (!draft.assignment.serves(lender)) return;
    const { days } = instance.runs[instance.days[random.pick(draft.assignment.daysOf(lender))].run];
    for (let early = days[0], late = days[days.length - 1]; early < late; early++, late--) {
      this.exchange(early, 0, draft.days[early].stopCount, late, 0, draft.days[late].stopCount);
      if (early < late - 1) this.swapHotels(early, late - 1);
    }
    for (const day of days) this.reverse(day, 0, draft.days[day].stopCount);
  }

  /** Moves a night to another hotel, trading with a run that has it if it is full. */
  changeHotel(): void {
    const { draft, random, ruin } = this;
    const { instance } = draft.data;
    const night = random.pick(this.nights);
    const hotel = random.pick(instance.days[night].hotels);
    if (draft.totals.stays[hotel] >= instance.hotels[hotel].maxStays) {
      const rival = this.nights.find((day) => day !== night && draft.days[day].hotel === hotel);
      if (rival !== undefined) {
        const formerHotel = draft.days[night].hotel;
        const { hotels } = instance.days[rival];
        const trades = hotels.includes(formerHotel) && random.chance(0.7);
        draft.setHotel(rival, trades ? formerHotel : random.pick(hotels));
        for (let offset = 0; offset < 2; offset++) {
          const { stopCount } = draft.days[night + offset];
          const rivalCount = draft.days[rival + offset].stopCount;
          if (Math.abs(night - rival) === 1) break;
          this.exchange(night + offset, 0, stopCount, rival + offset, 0, rivalCount);
        }
        draft.setHotel(night, hotel);
        return;
      }
    }
    draft.setHotel(night, hotel);
    const evening = draft.days[night].stopCount;
    ruin.removeStops(night, random.below(evening + 1), evening);
    ruin.removeStops(night + 1, 0, random.below(draft.days[night + 1].stopCount + 1));
  }

  /** Puts a few neighbours into a day together, for where none of them can be served alone. */
  forceIn(lender: number): void {
    const { draft, random } = this;
    const { instance, patternAt, dayCount, maxStops } = draft.data;
    const index = random.pick(random.pick(instance.lenders[lender].patterns));
    if (random.chance(0.5)) this.ruin.removeStops(index, 0, draft.days[index].stopCount);
    for (let count = 2 + random.below(2), next = lender; count > 0; count--) {
      const pattern = patternAt[next * dayCount + index];
      if (pattern !== NONE) {
        draft.removeRivals(next, pattern);
        const days = instance.lenders[next].patterns[pattern];
        if (days.some((day) => draft.days[day].stopCount === maxStops)) return;
        if (!draft.assignment.allows(next, index)) return;
        draft.assignment.assign(next, pattern);
        for (const day of days)
          draft.edit(day).insert(random.below(draft.days[day].stopCount + 1), next);
      }
      next = this.nearNeighbour(next);
    }
  }

  private nearNeighbour(lender: number): number {
    const neighbours = this.draft.data.neighbours[lender];
    return neighbours[
      Math.min(neighbours.length - 1, 1 + this.random.below(Math.min(12, neighbours.length - 1)))
    ];
  }

  private swapHotels(night: number, otherNight: number): void {
    const { days, data } = this.draft;
    const { hotel } = days[night];
    const otherHotel = days[otherNight].hotel;
    if (!data.instance.days[night].hotels.includes(otherHotel)) return;
    if (!data.instance.days[otherNight].hotels.includes(hotel)) return;
    this.draft.setHotel(night, otherHotel);
    this.draft.setHotel(otherNight, hotel);
  }

  private reverse(index: number, from: number, to: number): void {
    const { lenders } = this.draft.edit(index);
    for (let early = from, late = to - 1; early < late; early++, late--) {
      const lender = lenders[early];
      lenders[early] = lenders[late];
      lenders[late] = lender;
    }
  }

  /** Swaps a string of one day's stops for a string of another's. */
  private exchange(
    first: number,
    from: number,
    to: number,
    second: number,
    otherFrom: number,
    otherTo: number,
  ): void {
    const { draft, firstStops, secondStops } = this;
    this.cut(first, from, to, firstStops);
    this.cut(second, otherFrom, otherTo, secondStops);
    this.paste(first, from, secondStops, otherTo - otherFrom);
    this.paste(second, otherFrom, firstStops, to - from);
    for (let slot = 0; slot < to - from; slot++) {
      if (firstStops[slot] !== NONE) draft.remove(firstStops[slot]);
    }
    for (let slot = 0; slot < otherTo - otherFrom; slot++) {
      if (secondStops[slot] !== NONE) draft.remove(secondStops[slot]);
    }
  }

  private cut(index: number, from: number, to: number, stops: Int32Array): void {
    const day = this.draft.edit(index);
    for (let position = to - 1; position >= from; position--) {
      stops[position - from] = day.lenders[position];
      day.removeAt(position);
    }
  }

  /** Leaves in `stops` only the lenders that could not move. */
  private paste(index: number, from: number, stops: Int32Array, count: number): void {
    const { patternAt, dayCount, tables, partners, maxStops } = this.draft.data;
    const day = this.draft.edit(index);
    for (let slot = 0, position = from; slot < count && day.stopCount < maxStops; slot++) {
      const lender = stops[slot];
      const pattern = patternAt[lender * dayCount + index];
      if (pattern === NONE || tables.repeats[lender]) continue;
      if (partners[lender].length > 0) continue;
      day.insert(position++, lender);
      this.draft.assignment.assign(lender, pattern);
      stops[slot] = NONE;
    }
  }
}
