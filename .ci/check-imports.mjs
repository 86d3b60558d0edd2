// Checks the import rules of docs/architecture.md. Usage: node .ci/check-imports.mjs [ROOT]
import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';

const PURE = ['rigs/', 'server/fatigue/', 'server/figure/'];
const PURE_PACKAGES = /^(zod$|@stdlib\/)/;

/** The first room that holds a file gives its rule. `types` may be imported with `import type` only. */
const ROOMS = [
  { room: 'rigs/', code: ['rigs/'], types: [] },
  { room: 'server/fatigue/', code: ['server/fatigue/'], types: [] },
  { room: 'server/figure/', code: PURE, types: ['server/'] },
  { room: 'firmware-bridge/', code: ['firmware-bridge/', 'rigs/'], types: [] },
  { room: 'server/', code: ['server/', 'firmware-bridge/', 'rigs/'], types: [] },
  { room: 'dashboard/', code: ['dashboard/', ...PURE], types: ['server/', 'firmware-bridge/'] },
];

const IMPORTS =
  /^(?:import|export)\s+(type\s+)?(?:[^'";]*?from\s+)?'([^']+)'|\b(typeof\s+)?(?:import|require)\('([^']+)'\)/gm;

/** @param {string} file @param {string} source @param {boolean} isType */
function isAllowed(file, source, isType) {
  const rule = ROOMS.find(({ room }) => file.startsWith(room));
  if (!rule) return false;
  if (!source.startsWith('.')) {
    if (PURE.includes(rule.room)) return PURE_PACKAGES.test(source);
    return rule.room !== 'dashboard/' || !source.startsWith('node:');
  }
  const target = posix.join(posix.dirname(file), source);
  return [...rule.code, ...(isType ? rule.types : [])].some((room) => target.startsWith(room));
}

const root = process.argv[2] ?? '.';
const files = ['rigs', 'firmware-bridge', 'server', 'dashboard'].flatMap((folder) =>
  readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.(tsx?|cjs)$/.test(name))
    .map((name) => `${folder}/${name.replaceAll('\\', '/')}`),
);
const faults = files.flatMap((file) =>
  [...readFileSync(join(root, file), 'utf8').matchAll(IMPORTS)]
    .map(([, type, source, typeOf, loaded]) => ({ source: source ?? loaded ?? '', isType: Boolean(type ?? typeOf) }))
    .filter(({ source, isType }) => !isAllowed(file, source, isType))
    .map(({ source }) => `${file} may not import ${source}`),
);

console.log(faults.join('\n') || `The import rules hold in ${files.length} files.`);
process.exitCode = faults.length > 0 ? 1 : 0;
