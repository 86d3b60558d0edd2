import { readFileSync } from 'node:fs';

export const quantile = (values: number[], share: number) =>
  values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))];

export const median = (values: number[]) => quantile(values, 0.5);

export async function timeMs(work: () => unknown) {
  const startMs = performance.now();
  await work();
  return performance.now() - startMs;
}

export async function medianMs(repeats: number, work: (repeat: number) => unknown) {
  const times = [];
  for (let repeat = 0; repeat < repeats; repeat++) times.push(await timeMs(() => work(repeat)));
  return median(times);
}

const CLOCK_TICK_MS = 10;

/** A process's use of the computer so far, all its threads included. Linux only. */
export function usage(pid: number) {
  const [userTicks, systemTicks] = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1].split(' ').slice(11, 13);
  const status = readFileSync(`/proc/${pid}/status`, 'utf8');
  const megabytes = (key: string) => (Number(status.match(`${key}:\\s+(\\d+)`)[1]) * 1024) / 1e6;
  return {
    atMs: performance.now(),
    cpuMs: (Number(userTicks) + Number(systemTicks)) * CLOCK_TICK_MS,
    rssMB: megabytes('VmRSS'),
    peakRssMB: megabytes('VmHWM'),
  };
}

export const cpuPercent = (from, to) => (100 * (to.cpuMs - from.cpuMs)) / (to.atMs - from.atMs);
