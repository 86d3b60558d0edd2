import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { analyse, fitModel } from '../../dist/server/fatigue/index.js';
import { csvOf, specimens } from './data.ts';
import { medianMs, timeMs } from './measure.ts';

/** Runs a baseline script on the same specimens. It times itself, and must reach the same answer. */
function baselineMs(programs: string[], script: string, rows, ourAnswer: number, debianPackage: string) {
  for (const program of programs) {
    const { status, stdout } = spawnSync(program, [join(import.meta.dirname, script)], {
      input: csvOf(rows),
      encoding: 'utf8',
    });
    if (status !== 0) continue;
    const [elapsedMs, answer] = stdout.trim().split(' ').map(Number);
    if (Math.abs(answer - ourAnswer) > 0.01) throw new Error(`${script} gives ${answer}, and rotabend ${ourAnswer}`);
    return elapsedMs;
  }
  console.error(`No baseline from ${script}: install ${debianPackage}.`);
  return null;
}

export async function fits() {
  const rows = specimens(125);
  const repeatFit = (times: number) => Array.from({ length: times }, () => fitModel(rows, 'basquin'));
  const [basquin] = repeatFit(500);
  const basquinMs = (await timeMs(() => repeatFit(5000))) / 5000;
  const survregMs = baselineMs(['Rscript'], 'survreg.R', rows, basquin.parameters.slope, 'r-cran-survival');

  const randomLimitMs = await medianMs(5, () => fitModel(rows, 'random-limit'));
  const { logLikelihood } = fitModel(rows, 'random-limit');
  const scipyMs = baselineMs(['python3', '/usr/bin/python3'], 'random-limit.py', rows, logLikelihood, 'python3-scipy');

  // The slowest of ten campaigns, since the work depends on the model that the data pick.
  const analyses = [];
  for (let seed = 1; seed <= 10; seed++) analyses.push(await timeMs(() => analyse(specimens(30, seed), { at: [400] })));
  return {
    basquinSpeedup: survregMs && survregMs / basquinMs,
    basquinMs,
    survregMs,
    randomLimitMs,
    scipyMs,
    analysisMs: Math.max(...analyses),
    pointFitMs: await medianMs(5, () => fitModel(specimens(30), 'basquin')),
  };
}
