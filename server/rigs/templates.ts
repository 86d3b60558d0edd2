import { join } from 'node:path';
import { parse } from 'yaml';
import { PACKAGE_ROOT } from '../package-info.ts';
import { readRigText, rigFilesIn } from './rig-file.ts';
import type { RigTemplate } from './types.ts';

export const TEMPLATE_FOLDER = join(PACKAGE_ROOT, 'rigs', 'templates');

export const readTemplates = (): RigTemplate[] =>
  rigFilesIn(TEMPLATE_FOLDER).map((path) => {
    const { stackHangs, ...template } = parse(readRigText(path));
    return stackHangs === 'choose' ? template : { ...template, stackHangs };
  });
