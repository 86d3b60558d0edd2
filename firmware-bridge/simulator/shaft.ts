const SPIN_UP_SECONDS = 2;
const COAST_DOWN_SECONDS = 5;

/** A shaft whose speed ramps in straight lines, so that any span of time takes one step to work out. */
export class Shaft {
  ratedRpm = 3420;
  rpm = 0;
  #partTurn = 0;

  /**
   * Heads for `targetRpm` for `seconds`, but no further than the end of the ramp or of `maxTurns` whole turns.
   * Gives the time that this took and the turns completed.
   */
  turn(targetRpm: number, seconds: number, maxTurns: number): { seconds: number; turns: number } {
    const gapRpm = targetRpm - this.rpm;
    const rpmPerSecond = (Math.sign(gapRpm) * this.ratedRpm) / (gapRpm > 0 ? SPIN_UP_SECONDS : COAST_DOWN_SECONDS);
    const rampSeconds = gapRpm === 0 ? Number.POSITIVE_INFINITY : gapRpm / rpmPerSecond;
    const spanSeconds = Math.min(seconds, rampSeconds);
    const endRpm = spanSeconds === rampSeconds ? targetRpm : this.rpm + rpmPerSecond * spanSeconds;
    const reached = this.#partTurn + ((this.rpm + endRpm) / 120) * spanSeconds;
    if (reached < maxTurns) {
      this.rpm = endRpm;
      this.#partTurn = reached % 1;
      return { seconds: spanSeconds, turns: Math.floor(reached) };
    }
    const distance = maxTurns - this.#partTurn;
    const rpmThere = Math.sqrt(Math.max(0, this.rpm ** 2 + 120 * rpmPerSecond * distance));
    const secondsThere = (120 * distance) / (this.rpm + rpmThere);
    this.rpm = rpmThere;
    this.#partTurn = 0;
    return { seconds: secondsThere, turns: maxTurns };
  }
}
