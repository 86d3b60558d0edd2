import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Published measurements that this project may read but not redistribute. Their suites run where the folder exists. */
const folder = process.env.ROTABEND_REFERENCE ?? fileURLToPath(new URL('../../../shared/reference', import.meta.url));

export const hasReference = existsSync(folder);
export const referencePath = (...parts: string[]) => join(folder, ...parts);
