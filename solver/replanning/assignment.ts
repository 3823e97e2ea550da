/**
 * The Hungarian method: for each row of a square table, its column in a one-to-one choice with the
 * greatest total gain. A gain of -Infinity bars the pair, and the diagonal must not be barred.
 */
export function bestAssignment(gains: readonly (readonly number[])[]): number[] {
  const size = gains.length;
  // Column `size` is a spare, from which each row sets out.
  const rowOf = new Array<number>(size + 1).fill(-1);
  const rowPotential = new Float64Array(size);
  const columnPotential = new Float64Array(size + 1);
  for (let row = 0; row < size; row++) {
    const slack = new Float64Array(size).fill(Infinity);
    const cameFrom = new Int32Array(size);
    const reached = new Uint8Array(size + 1);
    let column = size;
    rowOf[size] = row;
    while (rowOf[column] !== -1) {
      reached[column] = 1;
      const from = rowOf[column];
      let next = -1;
      for (let other = 0; other < size; other++) {
        if (reached[other]) continue;
        const reduced = -gains[from][other] - rowPotential[from] - columnPotential[other];
        if (reduced < slack[other]) {
          slack[other] = reduced;
          cameFrom[other] = column;
        }
        if (next === -1 || slack[other] < slack[next]) next = other;
      }
      const step = slack[next];
      for (let other = 0; other <= size; other++) {
        if (reached[other]) {
          rowPotential[rowOf[other]] += step;
          columnPotential[other] -= step;
        } else slack[other] -= step;
      }
      column = next;
    }
    for (; column !== size; column = cameFrom[column]) rowOf[column] = rowOf[cameFrom[column]];
  }
  const columnOf = new Array<number>(size);
  for (let column = 0; column < size; column++) columnOf[rowOf[column]] = column;
  return columnOf;
}
