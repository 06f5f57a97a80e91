/** A part of a segment, as shares of its length. */
export class Stretch {
  from = 0.5;
  to = 0.5;

  reset(from: number, to: number): this {
    this.from = from;
    this.to = to;
    return this;
  }

  /** Keeps where a linear function with these values at the segment's ends is not negative. False if nothing is left. */
  keep(atStart: number, atEnd: number): boolean {
    if (atStart < 0 && atEnd < 0) return false;
    if (atStart < 0) this.from = Math.max(this.from, atStart / (atStart - atEnd));
    else if (atEnd < 0) this.to = Math.min(this.to, atStart / (atStart - atEnd));
    return this.from <= this.to;
  }
}
