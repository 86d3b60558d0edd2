const POWER_DOWN_MS = 0.06;

/** The HX711's serial side: ten conversions a second, 24 bits of two's complement, most significant first. */
export class Hx711 {
  dataHigh = true;
  poweredDownTimes = 0;
  #bits = 0;
  #pulses = 25;
  #clockRoseAtMs: number | null = null;

  convert(raw: number) {
    if (this.#pulses > 0 && this.#pulses < 25) return;
    this.#bits = raw & 0xffffff;
    this.#pulses = 0;
    this.dataHigh = false;
  }

  clock(high: boolean, nowMs: number) {
    if (high === (this.#clockRoseAtMs !== null)) return;
    if (high) this.dataHigh = ++this.#pulses > 24 || Boolean((this.#bits >> (24 - this.#pulses)) & 1);
    else if (nowMs - this.#clockRoseAtMs > POWER_DOWN_MS) this.poweredDownTimes++;
    this.#clockRoseAtMs = high ? nowMs : null;
  }
}
