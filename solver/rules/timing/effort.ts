/** How many more relaxations a timing may solve before it settles for the best that it has. */
export class Effort {
  left = 0;

  spend(): boolean {
    return this.left-- > 0;
  }
}
