import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, rmSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { findTool } from './tools.ts';

export const ptyAddress = (path: string) => `pty,raw,echo=0,link=${path}`;

/** Runs socat between two addresses, and resolves when its ptys are there. */
export async function startSocat(addresses: [string, string], paths: string[]) {
  const socat = spawn(findTool('socat') ?? 'socat', addresses, { stdio: ['pipe', 'pipe', 'ignore'] });
  const exited = once(socat, 'exit');
  // Writing to a cable that has just been pulled is part of the game.
  socat.stdin.on('error', () => {});
  while (!paths.every((path) => existsSync(path))) {
    if (socat.exitCode !== null) throw new Error(`socat could not make ${paths}`);
    await sleep(5);
  }
  const close = async () => {
    // A socat that is blocked on a full pty does not heed a gentler signal.
    for (const path of paths) rmSync(path, { force: true });
    socat.kill('SIGKILL');
    await exited;
  };
  return { socat, close };
}

export interface Pty {
  /** Like a UART, drops what nobody reads. */
  write(data: string | Uint8Array): void;
  /** Hangs up, as a pulled cable does. */
  close(): Promise<void>;
}

/** Makes a serial device at `path`, whose far end is the caller. */
export async function openPty(path: string, onData: (bytes: Buffer) => void = () => {}): Promise<Pty> {
  const { socat, close } = await startSocat([ptyAddress(path), 'stdio'], [path]);
  socat.stdout.on('data', onData);
  return { write: (data) => socat.stdin.writableLength < 1 << 20 && socat.stdin.write(data), close };
}
