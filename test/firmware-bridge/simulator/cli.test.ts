import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { createNativeDriver } from '../../../firmware-bridge/native/index.ts';
import { drawLifeCycles } from '../../../firmware-bridge/simulator/life.ts';
import { rigSchema } from '../../../rigs/rig.ts';
import { SIMULATOR_RIG } from '../../../rigs/simulator-rig.ts';
import { CLI, rotabend, scratchFolder } from '../../support/cli.ts';
import { ptyAddress, startSocat } from '../../support/pty.ts';
import { hasTools } from '../../support/tools.ts';
import { ORDER, watch } from '../native/watch.ts';

describe('rotabend simulate', () => {
  test.runIf(hasTools('socat'))('serves a native rig through a pty pair, and presses its start button', async () => {
    const folder = scratchFolder();
    const [boardEnd, port] = [join(folder, 'board'), join(folder, 'computer')];
    onTestFinished((await startSocat([ptyAddress(boardEnd), ptyAddress(port)], [boardEnd, port])).close);
    const flags = ['--sim-speed', '5000', '--board-id', 'demo', '--seed', '9'];
    const child = spawn(process.execPath, [CLI, 'simulate', boardEnd, ...flags], { stdio: 'ignore' });
    onTestFinished(() => void child.kill());
    const rig = rigSchema.parse({ ...SIMULATOR_RIG, link: { driver: 'native', port } });
    const { driver, events, until } = watch(createNativeDriver(rig));
    onTestFinished(() => driver.close());

    await until({ phase: 'idle' });
    expect(events).toContainEqual({ kind: 'connected', port, boardId: 'demo', simulated: true });
    await driver.start({ ...ORDER, stressMPa: 500 });
    await until({ phase: 'fracture', cycles: drawLifeCycles(9, ORDER.testId, 500) });
    child.kill('SIGINT');
    expect(await once(child, 'exit')).toEqual([0, null]);
  });

  test('refuses a path where there is no port', async () => {
    const { status, stderr } = await rotabend(['simulate', join(scratchFolder(), 'nothing')]);
    expect([status, stderr]).toEqual([1, expect.stringContaining('There is no serial port at')]);
  });
});
