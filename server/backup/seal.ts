// SQLite's own check misses a changed digit. It reads no further than its last page, so a checksum can follow that.
import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { open, stat } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';

const MARK = '\nrotabend backup sha256 ';
const SEAL_BYTES = MARK.length + 64;

async function sealOf(path: string, bytes: number): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of createReadStream(path, { end: bytes - 1 })) hash.update(chunk);
  return MARK + hash.digest('hex');
}

/** Returns once the whole file is on disk. */
export async function seal(path: string): Promise<void> {
  const file = await open(path, 'a');
  try {
    await file.writeFile(await sealOf(path, (await file.stat()).size));
    await file.sync();
  } finally {
    await file.close();
  }
}

export async function checkSeal(path: string): Promise<'intact' | 'broken' | 'missing'> {
  const start = (await stat(path)).size - SEAL_BYTES;
  const found = start > 0 ? (await buffer(createReadStream(path, { start }))).toString('latin1') : '';
  if (!found.startsWith(MARK)) return 'missing';
  return found === (await sealOf(path, start)) ? 'intact' : 'broken';
}
