import { randomInt } from 'node:crypto';
import type { DriverError } from '../driver.ts';
import { type Acknowledgement, stampsApart } from '../protocol/board-lines.ts';
import { type Command, FRESH_MS, formatCommand, MAX_COMMAND_NUMBER } from '../protocol/commands.ts';
import { noAnswer, refusal } from './messages.ts';

const REPEAT_MS = 400;
/** Outlasts a start's freshness, so that a start which was given up can no longer be obeyed. */
const MAX_REPEATS = Math.ceil(FRESH_MS / REPEAT_MS) + 1;

interface Exchange {
  ack?: Acknowledgement;
  settle(error?: DriverError): void;
}

/** Commands under way. Each is repeated until it is acknowledged, and ends when a status has shown its effect. */
export class Exchanges {
  readonly #write: (line: string) => void;
  readonly #onRepeat: () => void;
  readonly #pending = new Map<number, Exchange>();
  /** Begins at random, so that an answer meant for an earlier process is not taken for ours. */
  #lastNumber = randomInt(MAX_COMMAND_NUMBER);

  constructor(write: (line: string) => void, onRepeat: () => void) {
    this.#write = write;
    this.#onRepeat = onRepeat;
  }

  nextNumber(): number {
    this.#lastNumber = (this.#lastNumber % MAX_COMMAND_NUMBER) + 1;
    return this.#lastNumber;
  }

  send(command: Command): Promise<void> {
    const commandNumber = this.nextNumber();
    const line = formatCommand(commandNumber, command);
    return new Promise((resolve, reject) => {
      let repeats = 0;
      const timer = setInterval(() => {
        if (++repeats > MAX_REPEATS) return exchange.settle(noAnswer());
        if (exchange.ack) return;
        this.#write(line);
        if (repeats === 1) this.#onRepeat();
      }, REPEAT_MS);
      const exchange: Exchange = {
        settle: (error) => {
          clearInterval(timer);
          this.#pending.delete(commandNumber);
          if (error) reject(error);
          else resolve();
        },
      };
      this.#pending.set(commandNumber, exchange);
      this.#write(line);
    });
  }

  acknowledge(ack: Acknowledgement) {
    const exchange = this.#pending.get(ack.commandNumber);
    if (exchange) exchange.ack ??= ack;
  }

  /** Ends the acknowledged commands whose effect the status with this stamp has shown. */
  settleUpTo(stamp: number) {
    for (const { ack, settle } of this.#pending.values()) {
      if (ack && stampsApart(stamp, ack.stamp) >= 0) settle(ack.answer === 'ok' ? undefined : refusal(ack.answer));
    }
  }

  abandon(error: DriverError) {
    for (const { settle } of this.#pending.values()) settle(error);
  }
}
