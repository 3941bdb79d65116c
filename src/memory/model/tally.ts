/** The highest count of blocks, and the highest that rests on no guess. */
export class Tally {
  peak = 0;
  surePeak = 0;
  /** The highest count since this was last set to 0. */
  recentPeak = 0;
  private hasGuessed = false;
  /** Whether the present statement still goes the way that the board's does. */
  private isSure = true;
  private isLost = false;
  /** The blocks that statements with a guess have left behind. */
  private doubtful = 0;
  private standing = 0;

  add(blocks: number): void {
    this.peak = Math.max(this.peak, blocks);
    this.recentPeak = Math.max(this.recentPeak, blocks);
    if (this.isSure) this.surePeak = Math.max(this.surePeak, blocks - this.doubtful);
  }

  guess(): void {
    this.hasGuessed = true;
    this.isSure = false;
  }

  /** For the use of a value that an earlier guess may have led to. */
  recall(): void {
    if (this.hasGuessed) this.isSure = false;
  }

  /** No later count is sure. */
  lose(): void {
    this.isLost = true;
    this.isSure = false;
  }

  /** The next statement at the top runs whichever way this one went. */
  endStatement(standing: number): void {
    if (!this.isSure) this.doubtful += Math.max(0, standing - this.standing);
    this.standing = standing;
    this.isSure = !this.isLost;
  }
}
