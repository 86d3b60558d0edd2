import { join } from 'node:path';

/** Published measurements that this project may read but not redistribute. Their suites run where a folder is named. */
const folder = process.env.ROTABEND_REFERENCE ?? '';

export const hasReference = folder !== '';
export const referencePath = (...parts: string[]) => join(folder, ...parts);
