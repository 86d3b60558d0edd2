import { expect, test } from 'vitest';
import { firmware } from '../conformance/host.ts';
import { seededRandom } from '../emulator/shaft-model.ts';

test('resets and power cuts at any moment start no motor, and lose no more than is admitted', async ({ annotate }) => {
  const random = seededRandom(4);
  const host = firmware({ rpm: 12_000, spinUpMs: 1000, coastDownMs: 1000, noisy: false });
  host.ready({ overspeedRpm: 12_500, coastDownSeconds: 1 }).start();
  host.until(() => host.rig.motorOn);
  const bootIds = new Set([host.status.bootId]);
  const shares = Array.from({ length: 16 }, (_, fault) => {
    const { trueCycles } = host.rig;
    const before = { missed: trueCycles - host.reading.cycles, admitted: host.reading.uncountedCycles };
    if (fault > 0) expect(host.start()).toBe('ok');
    host.rig.advance(Math.floor(random() ** 2 * 2500));
    if (random() < 0.3) host.command('STOP');
    host.rig.advance(Math.floor(random() * 100));
    host.restart(() => {
      if (fault % 3 === 0) return host.rig.reset(Math.floor(random() * 1500));
      host.rig.cutPower();
      host.rig.advance(Math.floor(random() * 1500));
      host.rig.restorePower();
    });
    bootIds.add(host.status.bootId);
    const { phase, cycles, uncountedCycles } = host.untilAtRest();
    expect([phase, host.rig.motorOn]).toEqual(['stopped', false]);
    const [missed, admitted] = [host.rig.trueCycles - cycles - before.missed, uncountedCycles - before.admitted];
    expect(missed).toSatisfy((turns) => turns >= -1 && turns <= admitted);
    host.rig.advance(1000);
    return admitted ? missed / admitted : 0;
  });
  expect(bootIds.size).toBe(17);
  expect(Math.max(...shares)).toBeGreaterThan(0.2);
  await annotate(`the worst fault lost ${Math.round(Math.max(...shares) * 100)} % of what it admitted`);
});

test('the motor waits until the EEPROM knows of the run', () => {
  const host = firmware().ready();
  host.start({ cycles: 123_456_789 });
  host.until(() => host.rig.motorOn, 600);
  host.rig.cutPower();
  const reading = host.restart(() => host.rig.restorePower());
  expect(reading).toMatchObject({ testId: 7, cause: 'power-loss', cycles: 123_456_789, uncountedCycles: 8192 + 274 });
});

test('a power cut in the middle of a save leaves the state before it or the state after it', () => {
  const host = firmware().ready();
  host.rig.machine.speedShare = 0;
  const seen = new Set<boolean>();
  let held = { testId: null, cycles: 0 };
  for (let testId = 1; testId <= 12; testId++) {
    const next = { testId, cycles: testId * 987_654_321 };
    host.rig.advance(300);
    host.start(next);
    host.rig.advance(testId * 23);
    host.rig.cutPower();
    const reading = host.restart(() => host.rig.restorePower());
    held = [held, next].find((state) => state.testId === reading.testId);
    expect(reading).toMatchObject(held);
    seen.add(held === next);
  }
  expect(seen.size).toBe(2);
});

test('saves are spread over the EEPROM, pass over worn cells, and stop when nothing changes', async ({ annotate }) => {
  const host = firmware().ready();
  const { eeprom } = host.rig;
  for (let address = 300; address < 420; address++) eeprom.deadCells.add(address);
  const SAVES = 32;
  for (let save = 1; save <= SAVES; save++) {
    host.setup({ startButton: 1, armTimeoutSeconds: 100 + save });
    host.rig.advance(save <= 16 ? 300 : 100);
  }
  host.start({ cycles: 555 });
  host.rig.advance(1200);
  const wear = [...eeprom.erasures];
  host.rig.advance(1000);
  expect([...eeprom.erasures]).toEqual(wear);
  expect(Math.max(...wear)).toBeLessThanOrEqual(SAVES / 8);
  host.rig.cutPower();
  expect(host.restart(() => host.rig.restorePower()).cycles).toBe(555);
  await annotate(`no cell was erased more than ${Math.max(...wear)} times`);
});

test('the watchdog ends a hang with the motor off and the count kept', async ({ annotate }) => {
  const host = firmware().ready().running();
  const { cpu } = host.rig.chip;
  const JUMP_TO_ITSELF = 0xcfff;
  const { cycles } = host.reading;
  cpu.pc = 0x3000;
  cpu.progMem[cpu.pc] = JUMP_TO_ITSELF;
  const delayMs = host.until(() => !host.rig.motorOn, 300);
  const reading = host.untilPhase('stopped');
  await annotate(`motor off after ${delayMs} ms`);
  expect(reading).toMatchObject({ phase: 'stopped', cause: 'reset' });
  expect(reading.cycles).toBeGreaterThanOrEqual(cycles);
});

test('two boards draw different identities, which a power cut does not change', () => {
  const [first, second] = [1, 2].map((seed) => firmware({ seed }).ready());
  const { boardId } = first.identity;
  expect(second.identity.boardId).not.toBe(boardId);
  first.rig.cutPower();
  first.restart(() => first.rig.restorePower());
  expect(first.identity).toMatchObject({ model: 'atmega328p', boardId });
});
