// Installs and builds whatever is out of date. Plain JavaScript, because it runs before anything is installed.
//   --if-stale    build only when a source file changed (npm start, npm test)
//   --installed   npm has just installed the packages (the prepare hook)
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const SOURCES = ['rigs', 'firmware-bridge', 'server', 'dashboard', 'tsconfig.json', 'tsconfig.build.json'];
const INSTALL_STAMP = join(root, 'node_modules', '.rotabend-installed');
const BUILD_STAMP = join(root, 'dist', '.built');

/** @param {string} path @returns {string[]} */
function filesUnder(path) {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesUnder(join(path, name)));
}

/** @param {string[]} paths */
function digest(paths) {
  const hash = createHash('sha256');
  for (const file of paths.flatMap((path) => filesUnder(join(root, path)))) {
    hash.update(file.slice(root.length)).update(readFileSync(file));
  }
  return hash.digest('hex');
}

/** @param {string} stamp @param {string} expected */
const isCurrent = (stamp, expected) => existsSync(stamp) && readFileSync(stamp, 'utf8') === expected;

/** @param {string} command @param {string[]} args */
function run(command, args, shell = false) {
  // Progress goes to standard error, so that `npm pack --json` and `npm run bench -- --json` stay parseable.
  const { status } = spawnSync(command, args, { cwd: root, stdio: ['ignore', 2, 2], shell });
  if (status === 0) return;
  console.error(`Failed: ${command} ${args.join(' ')}`);
  process.exit(status ?? 1);
}

const lockDigest = digest(['package-lock.json']);
const justInstalled = process.argv.includes('--installed') && existsSync(join(root, 'node_modules', 'vite'));
if (!justInstalled && !isCurrent(INSTALL_STAMP, lockDigest)) {
  console.error('Installing packages (first time only)...');
  // The native packages ship their binaries, so no install script is needed.
  const flags = ['--include=dev', '--ignore-scripts', '--no-audit', '--no-global', '--no-dry-run'];
  run('npm', ['ci', ...flags], process.platform === 'win32');
}
writeFileSync(INSTALL_STAMP, lockDigest);

const sourceDigest = digest([...SOURCES, 'package-lock.json']);
if (!process.argv.includes('--if-stale') || !isCurrent(BUILD_STAMP, sourceDigest)) {
  console.error('Building rotabend...');
  rmSync(join(root, 'dist'), { recursive: true, force: true });
  run(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.build.json']);
  run(process.execPath, ['node_modules/vite/bin/vite.js', 'build', 'dashboard', '--logLevel', 'warn']);
  chmodSync(join(root, 'dist/server/cli/main.js'), 0o755);
  writeFileSync(BUILD_STAMP, sourceDigest);
}
