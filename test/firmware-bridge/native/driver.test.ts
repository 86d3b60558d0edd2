import { afterEach, describe, expect, test } from 'vitest';
import { createNativeDriver } from '../../../firmware-bridge/native/index.ts';
import { seal } from '../../../firmware-bridge/protocol/checksum.ts';
import { rigSchema } from '../../../rigs/rig.ts';
import { openPty } from '../../support/pty.ts';
import { type SimRig, type SimRigOptions, startSimRig } from '../../support/sim-rig.ts';
import { hasTools } from '../../support/tools.ts';
import { ORDER, watch } from './watch.ts';

const open: { close(): Promise<void> }[] = [];
afterEach(() => Promise.all(open.splice(0).map((thing) => thing.close())));

async function simRig(options?: SimRigOptions) {
  const rig = await startSimRig(options);
  open.push(rig);
  return rig;
}

function drive(rig: SimRig, link = {}, memory?: unknown) {
  const watched = watch(createNativeDriver(rigSchema.parse(rig.rigFile('bench', link)), memory));
  open.push(watched.driver);
  return watched;
}

async function connected(link = {}) {
  const rig = await simRig();
  const watched = drive(rig, link);
  await watched.until({ phase: 'idle' });
  return { rig, ...watched };
}

async function running(link = {}) {
  const bench = await connected(link);
  await bench.driver.start(ORDER);
  await expect.poll(() => bench.latest()?.cycles).toBeGreaterThan(0);
  return bench;
}

describe.runIf(hasTools('socat'))('the native driver, through a pty', () => {
  test('runs a specimen to fracture, and says that the board is simulated', async () => {
    const { rig, driver, events, latest, until } = await connected();
    expect(events[0]).toEqual({ kind: 'connected', port: rig.path, boardId: rig.boardId, simulated: true });
    rig.setLife(123_456);
    await driver.start({ ...ORDER, timeFactor: 10_000 });
    expect(latest()?.testId).toBe(ORDER.testId);
    await until({ phase: 'fracture', cycles: 123_456, uncountedCycles: 0 });
  });

  test('only arms a rig that has a start button', async () => {
    const { rig, driver, latest, until } = await connected({ startButton: true });
    await driver.start(ORDER);
    expect([latest()?.phase, rig.truth().motorOn]).toEqual(['armed', false]);
    rig.pressStartButton();
    await until({ phase: 'running' });
  });

  test("passes on a refusal with the board's reason and the next step", async () => {
    const { rig, driver } = await connected();
    rig.setGuard('open');
    const refused = { code: 'refused', reason: 'guard', message: expect.stringContaining('Close it') };
    await expect(driver.start(ORDER)).rejects.toMatchObject(refused);
  });

  test('repeats lost commands, and those whose acknowledgement was lost, and starts once', async () => {
    const { rig, driver, glitches } = await connected();
    rig.loseCommands(1);
    rig.loseAcks(3);
    await driver.start(ORDER);
    rig.loseAcks(1);
    await driver.stop();
    rig.replayCommands();
    expect(rig.truth()).toMatchObject({ motorOn: false, motorStarts: 1 });
    expect(glitches()).toContain('command-repeated');
  });

  test('a stop cancels a start that is under way', async () => {
    const { rig, driver } = await connected();
    const start = driver.start(ORDER).catch((error) => error.reason);
    await driver.stop();
    expect([await start, rig.truth().motorStarts]).toEqual(['cancelled', 0]);
  });

  test('damaged, endless, repeated and reordered lines never reach a reading', async () => {
    const { rig, readings, glitches } = await running();
    rig.corruptLines(2);
    rig.cutLines(2);
    rig.endlessLine();
    rig.repeatLines(50);
    await expect.poll(glitches).toContain('bad-line');
    expect(glitches()).toEqual(expect.arrayContaining(['endless-line', 'repeated-line']));
    const counts = readings().map((reading) => reading.cycles);
    expect(counts).toEqual(counts.toSorted((a, b) => a - b));
  });

  test('reports a restart once, and lines from before it do not bring the motor back', async () => {
    const { rig, readings, glitches, until } = await running();
    rig.reset();
    await until({ phase: 'stopped', cause: 'reset' });
    const seen = readings().length;
    rig.repeatLines(50);
    await expect.poll(() => readings().length).toBeGreaterThan(seen + 3);
    expect(
      new Set(
        readings()
          .slice(seen)
          .map((reading) => reading.phase),
      ),
    ).toEqual(new Set(['stopped']));
    expect(glitches().filter((code) => code === 'board-restarted')).toHaveLength(1);
  });

  test('finds its board under another path, with the result that came meanwhile, and queues no start', async () => {
    const { rig, driver, events, problems, until } = await running();
    await rig.unplug();
    await expect.poll(problems).toContain('port-closed');
    await expect(driver.start({ ...ORDER, testId: 8 })).rejects.toMatchObject({ code: 'offline' });
    await expect(driver.stop()).rejects.toMatchObject({ code: 'offline' });
    rig.fracture();
    await rig.plugIn('ttyUSB1');
    await until({ phase: 'fracture' });
    await until({ testId: ORDER.testId, cycles: rig.truth().cycles });
    expect(events.findLast((event) => event.kind === 'connected')).toMatchObject({ port: rig.path });
  });

  test('a frozen link is noticed, a command on it is given up, and contact returns', async () => {
    const { rig, driver, problems, until } = await running();
    rig.frozen = true;
    await expect(driver.stop()).rejects.toMatchObject({ code: 'no-answer' });
    expect(problems()).toEqual(['silent']);
    rig.fracture();
    rig.frozen = false;
    await until({ phase: 'fracture' });
  });

  test('two boards that swap ports are each found by their own rig', async () => {
    const first = await simRig({ name: 'ttyUSB0' });
    const second = await simRig({ name: 'ttyUSB1', folder: first.folder });
    const benches = [first, second].map((rig) => drive(rig, { port: `${first.folder}/ttyUSB*` }));
    const ports = () => benches.map(({ events }) => events.findLast((event) => event.kind === 'connected')?.port);
    await expect.poll(ports).toEqual([first.path, second.path]);
    await Promise.all([first.unplug(), second.unplug()]);
    await Promise.all([first.plugIn('ttyUSB1'), second.plugIn('ttyUSB0')]);
    await expect.poll(ports).toEqual([`${first.folder}/ttyUSB1`, `${first.folder}/ttyUSB0`]);
  });

  test('refuses a board that is not the one named, and takes no reading from it', async () => {
    const rig = await simRig({ boardId: 'other' });
    const { events } = drive(rig, { boardId: 'mine' });
    await expect
      .poll(() => events)
      .toMatchObject([{ code: 'wrong-board', message: expect.stringMatching(/other.*mine/) }]);
  });

  test('without a boardId, refuses another board mid-test, after a restart of the service too', async () => {
    const { rig, driver, problems } = await running({ boardId: undefined });
    await rig.unplug();
    const stranger = await simRig({ folder: rig.folder });
    await expect.poll(problems).toContain('wrong-board');
    await driver.close();
    const restarted = drive(stranger, { boardId: undefined }, JSON.parse(JSON.stringify(driver.memory?.())));
    await expect.poll(restarted.problems).toEqual(['wrong-board']);
  });

  test('without a boardId, takes another board between tests', async () => {
    const { rig, events } = await connected({ boardId: undefined });
    await rig.unplug();
    const { boardId } = await simRig({ folder: rig.folder });
    await expect.poll(() => events).toContainEqual(expect.objectContaining({ kind: 'connected', boardId }));
  });

  test.each([
    ['wrong-protocol', seal('ROTABEND 2 anything at all')],
    ['silent', 'turns: 1234\n'],
  ])('reports %s, and writes nothing to a device that is not ours', async (code, line) => {
    const rig = await simRig();
    await rig.unplug();
    const heard: Buffer[] = [];
    const pty = await openPty(rig.path, (bytes) => heard.push(bytes));
    const chatter = setInterval(() => pty.write(line), 50);
    open.push(pty, { close: async () => clearInterval(chatter) });
    await expect.poll(drive(rig).problems).toEqual([code]);
    expect(heard).toEqual([]);
  });
});
