/** The cells that a search has yet to look at, as a binary heap: the one of lowest rank comes out first. */
export class Frontier {
  size = 0;

  private cells = new Int32Array(256);
  private ranks = new Float64Array(256);

  add(cell: number, rank: number): void {
    if (this.size === this.cells.length) this.grow();

    const { cells, ranks } = this;
    let place = this.size++;

    // The newest of equals rises, so a search follows one of several equal paths to its end.
    while (place > 0 && ranks[(place - 1) >> 1] >= rank) {
      const parent = (place - 1) >> 1;
      cells[place] = cells[parent];
      ranks[place] = ranks[parent];
      place = parent;
    }
    cells[place] = cell;
    ranks[place] = rank;
  }

  take(): number {
    const { cells, ranks } = this;
    const first = cells[0];
    const size = --this.size;
    const rank = ranks[size];
    let place = 0;

    for (let child = 1; child < size; child = 2 * place + 1) {
      if (child + 1 < size && ranks[child + 1] < ranks[child]) child++;
      if (ranks[child] > rank) break;

      cells[place] = cells[child];
      ranks[place] = ranks[child];
      place = child;
    }
    cells[place] = cells[size];
    ranks[place] = rank;
    return first;
  }

  private grow(): void {
    const { cells, ranks } = this;
    this.cells = new Int32Array(2 * cells.length);
    this.ranks = new Float64Array(2 * cells.length);
    this.cells.set(cells);
    this.ranks.set(ranks);
  }
}
