import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { CLI, scratchFolder } from '../support/cli.ts';
import { startFaultProxy } from '../support/fault-proxy.ts';
import { startInfluxd } from '../support/influxd.ts';
import { startService, type TestService, until, writeRigFile } from '../support/service.ts';
import { startSimRig } from '../support/sim-rig.ts';

export const DATABASE = 'faults';

/** Polls gently, since every rig does so at once. */
export const eventually = <Value>(probe: () => Value | Promise<Value>, what: string) =>
  until(async () => (await probe()) || (await sleep(100)), what);

/** The service, its rigs on ptys and influxd behind a proxy, with the levers that only the outside world has. */
export async function startSite(rigCount: number) {
  const dataFolder = scratchFolder();
  const clockFile = join(scratchFolder(), 'offset');
  let clockOffsetMs = 0;
  writeFileSync(clockFile, '0');
  const influxd = await startInfluxd();
  const proxy = await startFaultProxy(influxd.port);
  const ids = Array.from({ length: rigCount }, (_, index) => `rig-${index + 1}`);
  const rigs = await Promise.all(ids.map(async (id) => ({ id, rig: await startSimRig() })));
  const rigFlags = rigs.flatMap(({ id, rig }) => ['--rig', writeRigFile(rig.rigFile(id))]);

  const site = {
    dataFolder,
    influxd,
    proxy,
    rigs,
    service: undefined as TestService,
    async startService() {
      site.service = await startService({
        dataFolder,
        args: ['--influx', `${proxy.url}/${DATABASE}`, ...rigFlags],
        env: { CLOCK_OFFSET_FILE: clockFile },
        command: [process.execPath, '--import', new URL('stepping-clock.mjs', import.meta.url).href, CLI],
      });
    },
    health: () => site.service.get('/api/health'),
    stepClock(stepMs: number) {
      clockOffsetMs += stepMs;
      writeFileSync(clockFile, String(clockOffsetMs));
      process.kill(site.service.pid, 'SIGUSR2');
    },
    /** With a file-size limit of nothing, the kernel refuses every write of the service to any file. */
    setDisk: (state: 'full' | 'free') =>
      promisify(execFile)('prlimit', [`--pid=${site.service.pid}`, `--fsize=${state === 'full' ? 0 : 'unlimited'}:`]),
    async close() {
      await site.service?.stop('SIGKILL');
      proxy.close();
      await Promise.all([influxd.stop(), ...rigs.map(({ rig }) => rig.close())]);
    },
  };
  return site;
}

export type Site = Awaited<ReturnType<typeof startSite>>;
