import { LineReader } from '../link/line-reader.ts';
import { SimulatedBoard, type SimulatorOptions, STATUS_INTERVAL_MS } from './board.ts';

/** A simulated board that keeps up with the wall clock, and takes bytes. */
export class LiveBoard {
  readonly board: SimulatedBoard;
  readonly #reader: LineReader;
  readonly #timer: NodeJS.Timeout;
  #caughtUpAtMs = performance.now();

  constructor(options: SimulatorOptions, send: (line: string) => void) {
    this.board = new SimulatedBoard(options, send);
    this.#reader = new LineReader({
      line: (text) => this.catchUp().receive(text),
      endlessLine() {},
    });
    this.#timer = setInterval(() => this.catchUp().report(), STATUS_INTERVAL_MS);
  }

  /** Gives the board as it is at this moment. */
  catchUp(): SimulatedBoard {
    const nowMs = performance.now();
    this.board.advance(nowMs - this.#caughtUpAtMs);
    this.#caughtUpAtMs = nowMs;
    return this.board;
  }

  receive(bytes: Uint8Array) {
    this.#reader.push(bytes);
  }

  close() {
    clearInterval(this.#timer);
  }
}
