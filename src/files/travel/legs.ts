import type { Place } from '../../../solver/index.js';
import { NO_WAY, NOT_GIVEN, nothingGiven, type GivenTimes } from '../../travel/travel.js';
import { nameOf } from '../../travel/warnings.js';
import { CellError } from '../table/cells.js';
import { placeFinder, type PlaceFinder } from './place-finder.js';
import { travelFileReasons } from './reasons.js';

/** The legs that a matrix file has given so far, whatever its shape. */
export class Legs {
  readonly given: GivenTimes;
  /** What the file calls a place that the scenario does not have. */
  readonly strangers = new Set<string>();
  /** The row of the file that an origin first stands on. */
  readonly rowOf = new Map<number, number>();
  private readonly finder: PlaceFinder;

  constructor(readonly places: Place[]) {
    this.given = nothingGiven(places.length);
    this.finder = placeFinder(places);
  }

  find = (text: string): number | undefined => {
    const index = this.finder(text);
    if (index === undefined) this.strangers.add(text);
    return index;
  };

  get = (from: number, to: number): number => this.given[from * this.places.length + to];

  /** Gives each leg that has nothing what the way back has. */
  mirror(): void {
    const count = this.places.length;
    for (let from = 0; from < count; from++) {
      for (let to = 0; to < count; to++) {
        if (this.get(from, to) === NOT_GIVEN) this.given[from * count + to] = this.get(to, from);
      }
    }
  }

  /** Throws a `CellError` if the time cannot be right. */
  set(from: number, to: number, seconds: number): void {
    if (from === to) {
      if (seconds === 0 || seconds === NO_WAY) return;
      throw new CellError(travelFileReasons.LEG_TO_ITSELF({ place: nameOf(this.places[from]) }));
    }
    const earlier = this.get(from, to);
    if (earlier !== NOT_GIVEN && earlier !== seconds) {
      const [origin, destination] = [from, to].map((index) => nameOf(this.places[index]));
      throw new CellError(travelFileReasons.LEG_TWICE({ origin, destination }));
    }
    this.given[from * this.places.length + to] = seconds;
  }
}
