/** How many more relaxations a timing may solve before it settles for the best that it has. */
export class Effort {
  left = 0;
  /** Whether the breaks of a large group are only nudged from where they were. */
  isHasty = false;

  spend(): boolean {
    return this.left-- > 0;
  }
}
