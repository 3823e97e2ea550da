import type { Random } from '../../model/random.js';
import type { Inserter } from '../insertion/inserter.js';
import type { SearchSettings } from '../state/search-settings.js';
import type { Draft } from '../state/draft.js';
import type { Recreate } from './recreate.js';
import { Reshape } from './reshape.js';
import { Ruin } from './ruin.js';

// How often each move is made. String removal takes the rest.
const SWAP_TAILS = 0.08;
const SWAP_DAYS = 0.03;
/** Which days are linked to which decides much of a plan, and little else changes that. */
const SWAP_LINKED_DAYS = 0.12;
const TURN_ROUND = 0.01;
const FORCE_IN = 0.003;
const CHANGE_HOTEL = 0.06;
const CLEAR_ROOM = 0.03;
const CLEAR_ROOM_WHILE_MISSING = 0.15;

const CENTRE_ON_UNSERVED = 0.04;
const CENTRE_ON_UNSERVED_WHILE_MISSING = 0.1;
const RUIN_AFTER_RESHAPE = 0.5;

/** One step of the search: ruin or reshape the draft around a lender, then recreate it. */
export class Moves {
  private readonly ruin: Ruin;
  private readonly reshape: Reshape;

  constructor(
    private readonly draft: Draft,
    private readonly inserter: Inserter,
    private readonly recreate: Recreate,
    settings: SearchSettings,
    private readonly random: Random,
  ) {
    this.ruin = new Ruin(draft, settings.meanRemoved, random);
    this.reshape = new Reshape(draft, this.ruin, random);
  }

  /** False if it gave up, because the draft could not come out below `threshold`. */
  make(threshold: number): boolean {
    const { random } = this;
    const { assignment, data } = this.draft;
    const { unserved } = assignment;
    const chance = assignment.missing > 0 ? CENTRE_ON_UNSERVED_WHILE_MISSING : CENTRE_ON_UNSERVED;
    const centre =
      unserved.size > 0 && random.chance(chance)
        ? unserved.items[random.below(unserved.size)]
        : random.pick(data.servable);
    if (!this.tryReshape(centre)) this.ruin.removeStringsNear(centre, 1);
    else if (random.chance(RUIN_AFTER_RESHAPE)) this.ruin.removeStringsNear(centre, 0.5);
    return this.recreate.around(centre, threshold);
  }

  private tryReshape(centre: number): boolean {
    const { draft, reshape } = this;
    const clearRoom = draft.assignment.missing > 0 ? CLEAR_ROOM_WHILE_MISSING : CLEAR_ROOM;
    const swapDays =
      draft.data.maxLinkedDays > 1 && draft.data.meanVisits < 2 ? SWAP_LINKED_DAYS : SWAP_DAYS;
    let draw = this.random.next();
    if ((draw -= SWAP_TAILS) < 0) reshape.swapTails(centre);
    else if ((draw -= swapDays) < 0) reshape.swapDays(centre);
    else if ((draw -= TURN_ROUND) < 0) reshape.turnRound(centre);
    else if ((draw -= FORCE_IN) < 0) reshape.forceIn(centre);
    else if ((draw -= clearRoom) < 0) this.relocate(centre);
    else if (draw < CHANGE_HOTEL && reshape.nights.length > 0) reshape.changeHotel();
    else return false;
    return draft.changedDays.size > 0;
  }

  /** Serves the lender in a pattern drawn at random, whoever has to give way. */
  private relocate(lender: number): void {
    const pattern = this.random.below(this.draft.data.instance.lenders[lender].patterns.length);
    this.ruin.clearRoomFor(lender, pattern);
    this.draft.retime();
    this.inserter.insertInPattern(lender, pattern);
  }
}
