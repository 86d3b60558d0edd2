import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setImmediate as breathe } from 'node:timers/promises';
import { formatBoardLine, parseBoardLine } from '../../dist/firmware-bridge/protocol/board-lines.js';
import { startService, until } from '../support/service.ts';
import { watchLab } from '../support/viewer.ts';
import { median, timeMs } from './measure.ts';
import { startTappedRig } from './tapped-rig.ts';

const FRAMES = 500_000;
const ROUNDS = 3;

const BARE_READER = `
  const { ReadlineParser, SerialPort } = require('serialport');
  let count = 0;
  const port = new SerialPort({ path: process.argv[1], baudRate: 115200 }, () => console.log('open'));
  port.pipe(new ReadlineParser()).on('data', (line) => {
    if (++count >= ${FRAMES} && line.includes(' fracture ')) console.log('done');
  });`;

/** Every frame has a new count, and the last is a fracture, whose alert is sent only once it is on disk. */
async function framesAfter({ stamp, reading, ...status }) {
  const lines = [];
  for (let frame = 1; frame <= FRAMES; frame++) {
    const counts = { cycles: 1e6 + frame, odometerTurns: 1e6 + frame, phase: frame < FRAMES ? 'running' : 'fracture' };
    lines.push(formatBoardLine({ ...status, stamp: stamp + 1e6 + frame, reading: { ...reading, ...counts } }));
    if (frame % 10_000 === 0) await breathe();
  }
  return Buffer.from(lines.join(''));
}

async function throughService() {
  const rig = await startTappedRig('flooded');
  const service = await startService({ args: ['--rig', rig.file] });
  await service.connected(rig.id);
  const { id } = await service.prepare((await service.campaign()).id, { rigId: rig.id, targetStressMPa: 200 });
  await service.command(id, 'start');
  let status: ReturnType<typeof parseBoardLine>;
  rig.onSent = (line) => (status = line.startsWith('S ') ? parseBoardLine(line.trim()) : status);
  const bytes = await framesAfter(await until(() => status));
  const { socket } = await watchLab(service.url);
  const elapsedMs = await timeMs(() => {
    rig.flood(bytes);
    return once(socket, 'alert', { signal: AbortSignal.timeout(120_000) });
  });
  if ((await service.run(id)).cycles !== 1e6 + FRAMES) throw new Error('The flood was not counted to its end');
  socket.close();
  await Promise.all([service.stop(), rig.close()]);
  return { bytes, perSecond: (FRAMES * 1000) / elapsedMs };
}

async function throughBareParser(bytes: Buffer) {
  const rig = await startTappedRig('bare');
  const reader = spawn(process.execPath, ['-e', BARE_READER, rig.port]);
  await once(reader.stdout, 'data');
  const elapsedMs = await timeMs(() => {
    rig.flood(bytes);
    return once(reader.stdout, 'data', { signal: AbortSignal.timeout(120_000) });
  });
  reader.kill();
  await rig.close();
  return (FRAMES * 1000) / elapsedMs;
}

export async function ingest() {
  const [service, bare] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    const { bytes, perSecond } = await throughService();
    service.push(perSecond);
    bare.push(await throughBareParser(bytes));
  }
  const [ingestFramesPerSecond, bareLinesPerSecond] = [median(service), median(bare)];
  return { ingestRatio: ingestFramesPerSecond / bareLinesPerSecond, ingestFramesPerSecond, bareLinesPerSecond };
}
