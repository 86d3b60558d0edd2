import { mkdirSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { portsIn } from '../../../firmware-bridge/probe/list-ports.ts';
import { PortWatch } from '../../../firmware-bridge/probe/port-watch.ts';
import { scratchFolder } from '../../support/cli.ts';
import { startPrintingMachine } from '../../support/printing-machine.ts';
import { until } from '../../support/service.ts';
import { startSimRig } from '../../support/sim-rig.ts';
import { hasTools } from '../../support/tools.ts';

it('names each port by its serial number, or else by its socket', async () => {
  const dev = realpathSync(scratchFolder());
  for (const name of ['ttyACM0', 'ttyUSB0', 'ttyUSB1', 'tty1']) writeFileSync(join(dev, name), '');
  const links = {
    'by-id/usb-Arduino_Uno_5573-if00': 'ttyACM0',
    'by-id/usb-1a86_USB_Serial-if00-port0': 'ttyUSB0',
    'by-path/usb-0:2': 'ttyUSB0',
  };
  for (const folder of ['by-id', 'by-path']) mkdirSync(join(dev, 'serial', folder), { recursive: true });
  for (const [link, name] of Object.entries(links)) symlinkSync(`../../${name}`, join(dev, 'serial', link));
  expect((await portsIn(dev)).map(({ stablePath, description }) => [stablePath.replace(dev, ''), description])).toEqual(
    [
      ['/serial/by-id/usb-Arduino_Uno_5573-if00', 'Arduino Uno 5573'],
      ['/serial/by-path/usb-0:2', '1a86 USB Serial'],
      ['/ttyUSB1', null],
    ],
  );
});

describe.runIf(hasTools('socat'))('listening', () => {
  async function watch(path: string) {
    const portWatch = new PortWatch(path, 9600);
    await portWatch.open();
    onTestFinished(() => portWatch.close());
    return portWatch;
  }

  it.each([true, false])('recognises the firmware, and that a reset on opening is %s', async (resets) => {
    const rig = await startSimRig();
    onTestFinished(() => rig.close());
    const portWatch = await watch(rig.path);
    await expect.poll(() => portWatch.report().board).toEqual({ model: 'simulator', boardId: rig.boardId });
    const checked = portWatch.checkReset();
    if (resets) rig.reset();
    await checked;
    expect(portWatch.report()).toMatchObject({ resetsOnOpen: resets, lines: [] });
  });

  it.each([true, false])(
    "tells from another machine's count that a reset is %s, and writes nothing",
    async (resets) => {
      const machine = await startPrintingMachine();
      let count = 5000;
      machine.keepPrinting(() => `load ${10 - (count % 2)} turns ${++count}`);
      const portWatch = await watch(machine.path);
      const seen = new Set();
      await until(() => seen.add(portWatch.report().lines[0]).size > 5);
      const checked = portWatch.checkReset();
      if (resets) count = 0;
      await checked;
      expect(portWatch.report()).toMatchObject({ resetsOnOpen: resets, board: null, lines: [expect.any(String)] });
      expect(machine.received()).toBe('');
    },
  );

  it('says when what comes is not text', async () => {
    const machine = await startPrintingMachine();
    machine.keepPrinting(() => '\x01\x02\x1e\x06x');
    const portWatch = await watch(machine.path);
    await expect.poll(() => portWatch.report()).toMatchObject({ garbled: true, lines: [] });
  });
});
