import { afterAll } from 'vitest';
import { removeScratch } from './cli.ts';

afterAll(removeScratch);
