import { join } from 'node:path';
import { LiveBoard } from '../../dist/firmware-bridge/simulator/live-board.js';
import { SIMULATOR_RIG } from '../../dist/rigs/simulator-rig.js';
import { scratchFolder } from '../support/cli.ts';
import { ptyAddress, startSocat } from '../support/pty.ts';
import { writeRigFile } from '../support/service.ts';

/** A simulated board on a pty, with a tap on the bytes that go each way. */
export async function startTappedRig(id: string) {
  const port = join(scratchFolder(), id);
  const { socat, close } = await startSocat([ptyAddress(port), 'stdio'], [port]);
  process.once('exit', () => socat.kill('SIGKILL'));
  const board = new LiveBoard({ boardId: id }, (line: string) => {
    rig.onSent(line);
    socat.stdin.write(line);
  });
  socat.stdout.on('data', (bytes: Buffer) => {
    rig.onReceived(bytes);
    if (!rig.muted) board.receive(bytes);
  });
  const rig = {
    id,
    port,
    file: writeRigFile({ ...SIMULATOR_RIG, id, link: { driver: 'native', port, startButton: false } }),
    muted: false,
    onSent(_line: string) {},
    onReceived(_bytes: Buffer) {},
    /** Silences the board, and sends these bytes in its place as fast as they are taken. */
    flood(bytes: Buffer) {
      rig.muted = true;
      board.close();
      socat.stdin.write(bytes);
    },
    close() {
      board.close();
      return close();
    },
  };
  return rig;
}
