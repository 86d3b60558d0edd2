import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { openDevice } from '../../../firmware-bridge/link/device.ts';
import { openLinePort } from '../../../firmware-bridge/link/line-port.ts';
import { namedPorts } from '../../../firmware-bridge/link/named-ports.ts';
import { problemOfOpening } from '../../../firmware-bridge/link/problems.ts';
import { SerialLink } from '../../../firmware-bridge/link/serial-link.ts';
import { scratchFolder } from '../../support/cli.ts';
import { openPty } from '../../support/pty.ts';
import { hasTools } from '../../support/tools.ts';

const blockFor = (ms: number) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

async function pty(path = join(scratchFolder(), 'tty'), onData?: (bytes: Buffer) => void) {
  const opened = await openPty(path, onData);
  onTestFinished(opened.close);
  return { ...opened, path };
}

function connect(port: string, onLine = () => {}) {
  const log: string[] = [];
  const link = new SerialLink(
    { port, baud: 115_200 },
    {
      opened: () => log.push('opened'),
      line(text) {
        log.push(text);
        onLine();
      },
      endlessLine: () => log.push('endless'),
      problem: ({ code }) => log.push(code),
    },
  );
  onTestFinished(() => link.close());
  return { link, log, last: () => log.at(-1) };
}

test('a port that the user may not open names the group to join', () => {
  const problem = problemOfOpening('/dev/ttyUSB0', new Error('Error: Permission denied, cannot open /dev/ttyUSB0'));
  expect(problem).toEqual({ code: 'port-denied', message: expect.stringContaining('dialout') });
});

describe.runIf(hasTools('socat'))('the serial link', () => {
  test('waits for a port that is missing, says so once, and never sends what was written meanwhile', async () => {
    const path = join(scratchFolder(), 'tty');
    const { link, log, last } = connect(path);
    await expect.poll(last).toBe('port-missing');
    expect(link.write('START\n')).toBe(false);
    let received = '';
    await pty(path, (bytes) => (received += bytes));
    await expect.poll(() => log).toEqual(['port-missing', 'opened']);
    expect(link.write('STOP\n')).toBe(true);
    await expect.poll(() => received).toBe('STOP\n');
  });

  test('opening in the middle of 12345 does not give 345', async () => {
    const { path, write } = await pty();
    // The port's quiet spell must not run out while a busy computer is still passing the bytes on.
    vi.useFakeTimers({ toFake: ['setTimeout'] });
    const lines: string[] = [];
    const listener = { ready() {}, line: (text: string) => lines.push(text), endlessLine() {}, hungUp() {} };
    const port = await openLinePort(path, 9600, listener).finally(() => vi.useRealTimers());
    onTestFinished(port.close);
    write('345\n12346\n');
    await expect.poll(() => lines).toEqual(['12346']);
  });

  test('the first line after a silence is kept, and the tail at a hang-up is not', async () => {
    const { path, write, close } = await pty();
    const { log, last } = connect(path);
    await expect.poll(last).toBe('opened');
    write('1234\r12');
    await expect.poll(last).toBe('1234');
    await close();
    await expect.poll(() => log.slice(0, 3)).toEqual(['opened', '1234', 'port-closed']);
  });

  test('a hang-up while a handler is busy is noticed without spinning, and the link comes back', async () => {
    const { path, write, close } = await pty();
    const { log, last } = connect(path, () => {
      void close();
      blockFor(300);
    });
    await expect.poll(last).toBe('opened');
    const readCalls = () => Number(readFileSync('/proc/self/io', 'utf8').match(/syscr: (\d+)/)[1]);
    const before = process.platform === 'linux' ? readCalls() : null;
    write('busy\n');
    await expect.poll(() => log).toEqual(['opened', 'busy', 'port-closed', 'port-missing']);
    if (before !== null) expect(readCalls() - before).toBeLessThan(500);
    await pty(path);
    await expect.poll(last).toBe('opened');
  });

  test('a port that another program holds is named as busy, and taken when it is free', async () => {
    const { path } = await pty();
    const quiet = { data() {}, hungUp() {} };
    const other = await openDevice(path, 9600, quiet);
    const refusal = { code: 'port-busy', message: expect.stringContaining('Close the other program') };
    await expect(openDevice(path, 9600, quiet)).rejects.toMatchObject(refusal);
    const { log, last } = connect(path);
    await expect.poll(last).toBe('port-busy');
    await other.close();
    await expect.poll(() => log).toEqual(['port-busy', 'opened']);
  });

  test('a port that is closed with bytes waiting can be opened and read again', async () => {
    const { path, write } = await pty();
    for (let round = 0; round < 3; round++) {
      let chunks = 0;
      const device = await openDevice(path, 9600, { data: () => chunks++, hungUp() {} });
      write('first\n');
      await expect.poll(() => chunks).toBeGreaterThan(0);
      write('unread\n');
      blockFor(200);
      await device.close();
    }
  });

  test.runIf(process.platform === 'linux')('closing leaves DTR up, so that the next open resets nothing', async () => {
    const { path } = await pty();
    const stty = (setting: string) => execFileSync('stty', ['-F', path, setting], { encoding: 'utf8' });
    stty('hupcl');
    await (await openDevice(path, 9600, { data() {}, hungUp() {} })).close();
    expect(stty('-a')).toContain('-hupcl');
  });

  test('a pattern or a folder names devices only, and nothing outside it', async () => {
    const folder = scratchFolder();
    for (const name of ['ttyUSB0', 'ttyUSB12', 'ttyACM0']) await pty(join(folder, name));
    writeFileSync(join(folder, 'ttyUSB.txt'), '');
    const names = async (port: string) =>
      (await namedPorts(join(folder, port))).map(({ path }) => path.split('/').at(-1));
    expect(await Promise.all(['ttyUSB*', 'tty???0', 'ttyUSB1', 'tty.SB*', ''].map(names))).toEqual([
      ['ttyUSB0', 'ttyUSB12'],
      ['ttyACM0', 'ttyUSB0'],
      [],
      [],
      ['ttyACM0', 'ttyUSB0', 'ttyUSB12'],
    ]);
  });

  test('a port that was dropped is left alone until it is plugged in anew', async () => {
    const folder = scratchFolder();
    const [foreign, ours] = [await pty(join(folder, 'a')), await pty(join(folder, 'b'))];
    const { link, log, last } = connect(folder);
    await expect.poll(last).toBe('opened');
    link.drop({ code: 'wrong-board', message: '' }, 600_000);
    await expect.poll(() => log).toEqual(['opened', 'opened']);
    await ours.close();
    await expect.poll(() => log).toEqual(['opened', 'opened', 'port-closed', 'wrong-board']);
    await foreign.close();
    await pty(foreign.path);
    await expect.poll(last).toBe('opened');
  });
});
