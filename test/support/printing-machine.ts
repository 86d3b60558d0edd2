// A machine that prints its own lines, behind a real pty.
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { scratchFolder } from './cli.ts';
import { openPty } from './pty.ts';

/** For use inside a test, at whose end it is unplugged. */
export async function startPrintingMachine() {
  const path = join(scratchFolder(), 'tty');
  const chunks: Buffer[] = [];
  const plug = () => openPty(path, (bytes) => chunks.push(bytes));
  let pty = await plug();
  let repeater: NodeJS.Timeout | undefined;
  onTestFinished(() => {
    clearInterval(repeater);
    return pty.close();
  });
  const print = (...lines: string[]) => pty.write(lines.map((line) => `${line}\r\n`).join(''));
  return {
    path,
    print,
    write: (data: string | Uint8Array) => pty.write(data),
    /** A line for each count from `first` to `last`. */
    count: (first: number, last: number, line: (count: number) => string) =>
      print(...Array.from({ length: last - first + 1 }, (_, at) => line(first + at))),
    keepPrinting(line: () => string) {
      clearInterval(repeater);
      repeater = setInterval(() => print(line()), 50);
    },
    received: () => Buffer.concat(chunks).toString(),
    unplug: () => pty.close(),
    async plugIn() {
      pty = await plug();
    },
  };
}
