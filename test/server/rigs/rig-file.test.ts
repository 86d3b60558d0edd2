import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { stressRange } from '../../../rigs/load.ts';
import { readRigFile, readRigFolder } from '../../../server/rigs/rig-file.ts';
import { parseRigText } from '../../../server/rigs/rig-text.ts';
import { rigYaml } from '../../../server/rigs/rig-yaml.ts';
import { scratchFolder } from '../../support/cli.ts';

const BENCH = String.raw`id: bench-2
name: Flexão rotativa
loading: cantilever
armMm: 100.5 # measured
hangerKg: 0.25
platesKg: [5, 3, 2, 2, 1, 0.5]
speedRpm: 2800
link:
  driver: reader
  port: /dev/ttyUSB0
  baud: 9600
  cycles: 'turns: (-?\d+)'
  fracture: '^BROKEN'
  counterBits: 16
`;
const bench = parseRigText(BENCH, 'bench.yaml');

function saved(content: string | Buffer, name = 'rig.yaml', folder = scratchFolder()) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

it('reads a rig file', () => {
  expect(bench).toMatchObject({ armMm: 100.5, platesKg: [5, 3, 2, 2, 1, 0.5], requireCommissioning: false });
  expect(bench.link).toMatchObject({ cycles: 'turns: (-?\\d+)', counterBits: 16 });
});

it.each([
  ['a byte-order mark and CRLF', `\ufeff${BENCH.replaceAll('\n', '\r\n')}`],
  ['CR alone', BENCH.replaceAll('\n', '\r')],
  ['UTF-16', Buffer.from(`\ufeff${BENCH}`, 'utf16le')],
  ['windows-1252', Buffer.from(BENCH, 'latin1')],
  ['no-break spaces', BENCH.replaceAll('  ', '\u00a0\u00a0')],
  ['quoted numbers', BENCH.replace('9600', '"9600"').replace('100.5', "'100.5'")],
  ['capitals', BENCH.replace('cantilever', 'Cantilever').replace('reader', 'Reader')],
  ['the fences of a manual', `\`\`\`yaml\n${BENCH}\`\`\`\n`],
  ['document marks', `---\n${BENCH}---\n`],
])('reads the same rig saved with %s', (_, content) => {
  expect(readRigFile(saved(content))).toEqual(bench);
});

it('keeps an id that looks like a number as it was typed', () => {
  expect(parseRigText(BENCH.replace('bench-2', '007'), 'f').id).toBe('007');
});

it.each([
  ['armMm:', 'armmm:', 4, 'armmm', 'Did you mean "armMm"'],
  ['armMm:', 'arm:', 4, 'arm', 'Did you mean "armMm"'],
  ['counterBits', 'counterBit', 14, 'link.counterBit', 'Did you mean "counterBits"'],
  ['hangerKg', 'colour', 5, 'colour', 'The keys here are id, name'],
  ['  counterBits', 'counterBits', 14, 'counterBits', 'under "link"'],
  ['100.5', '100,5', 4, 'armMm', 'decimal point'],
  ['100.5', '100.5 mm', 4, 'armMm', 'no comma, space or unit'],
  ['100.5', '-1', 4, 'armMm', 'more than 0'],
  ['speedRpm: 2800\n', '', 1, 'speedRpm', 'is missing'],
  ['2800', '2.800', 7, 'speedRpm', 'write 2800'],
  ['3, 2, 2', '3, 2,5, 2', 6, 'platesKg', 'with a point'],
  ['[5, 3, 2, 2, 1, 0.5]', '[]', 6, 'platesKg', 'list the plates'],
  ['platesKg: [5, 3, 2, 2, 1, 0.5]', 'loadedBy: force', 1, 'maxForceN', 'the most that it can apply'],
  ['hangerKg: 0.25', 'maxLoadKg: 0.4', 5, 'maxLoadKg', 'lightest plate'],
  ['hangerKg: 0.25', 'stackHangs: shared', 5, 'stackHangs', 'four-point'],
  ['hangerKg: 0.25', 'armMm: 200', 5, 'armMm', 'twice'],
  ['cantilever', 'beam', 3, 'loading', 'one of cantilever, two-point, four-point'],
  ['reader', 'serial', 9, 'link.driver', 'one of native, reader'],
  ['  baud', '\tbaud', 11, 'baud', 'not tabs'],
  ['(-?\\d+)', '(-?\\d+', 12, 'link.cycles', 'not a regular expression'],
  ['(-?\\d+)', '\\d+', 12, 'link.cycles', 'brackets round the number'],
  ["'turns: (-?\\d+)'", '"turns: (-?\\d+)"', 12, 'cycles', 'single quotes'],
  ["'turns: (-?\\d+)'", 'turns: (-?\\d+)', 12, 'cycles', 'single quotes'],
  ["'^BROKEN'", '‘^BROKEN’', 13, 'fracture', 'curly quotes'],
  ['^BROKEN', 'BROKEN|', 13, 'link.fracture', 'any line'],
  ['counterBits: 16', 'start: go', 8, 'link.stop', 'stoppable'],
])('names the line and key when %j becomes %j', (from, to, line, key, words) => {
  const path = saved(BENCH.replace(from, to));
  expect(() => readRigFile(path)).toThrow(`${path}:${line}: ${key}: `);
  expect(() => readRigFile(path)).toThrow(words);
});

it.each([
  ['an empty file', () => saved(''), '"key: value" lines'],
  ['a picture', () => saved(Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 1, 2])), 'rig.yaml:1'],
  ['a Cyrillic code page', () => saved(Buffer.from('id: a\nname: \xcd\xe0\xe4\xe0', 'latin1')), ':2: these letters'],
  ['a guessed pattern', () => saved(Buffer.from(BENCH.replace('turns', 'Número'), 'latin1')), ':12: these letters'],
  ['a folder', scratchFolder, 'this is a folder'],
  ['a missing file', () => join(scratchFolder(), 'none.yaml'), 'no such file'],
])('refuses %s', (_, path, words) => {
  expect(() => readRigFile(path())).toThrow(
    expect.objectContaining({ status: 400, message: expect.stringContaining(words) }),
  );
});

it('reads the good files of a folder, and reports the others', () => {
  const folder = scratchFolder();
  saved(BENCH, 'a.yaml', folder);
  saved(BENCH, 'b.yml', folder);
  saved('id: [', 'c.yaml', folder);
  saved('notes', 'a.yaml.removed', folder);
  const { rigs, problems } = readRigFolder(folder);
  expect(rigs).toEqual([{ path: join(folder, 'a.yaml'), rig: bench }]);
  expect(problems.map(({ message }) => message)).toEqual([
    expect.stringMatching(/already the id/),
    expect.stringMatching(/c\.yaml:1/),
  ]);
  expect(readRigFolder(join(folder, 'none'))).toEqual({ rigs: [], problems: [] });
});

describe('writing', () => {
  it('leaves out defaults, and reads back the same', () => {
    const text = rigYaml(bench);
    expect(text).not.toMatch(/leverRatio|uncertainty|baud/);
    expect(parseRigText(text, 'f')).toEqual(bench);
  });

  it('changes only what changed, and keeps comments', () => {
    const { fracture: _, ...link } = bench.link;
    const text = rigYaml({ ...bench, armMm: 99, link }, BENCH);
    expect(text).toBe(BENCH.replace('100.5', '99').replace("  fracture: '^BROKEN'\n", ''));
  });
});

describe('shipped files', () => {
  const paths = readdirSync('rigs', { recursive: true }).flatMap((name) =>
    name.endsWith('.yaml') ? join('rigs', name) : [],
  );
  const ufrj = join('rigs', 'templates', 'ufrj-four-point.yaml');

  it.each(paths.filter((path) => path !== ufrj))('loads %s', (path) => {
    expect(stressRange(readRigFile(path), 6.4)?.maxMPa).toBeGreaterThan(300);
  });

  it('will not use the UFRJ bench until someone says how its stack hangs', () => {
    expect(() => readRigFile(ufrj)).toThrow(/:8: stackHangs: look at the machine/);
    const maxMPa = (choice: string) =>
      stressRange(parseRigText(readFileSync(ufrj, 'utf8').replace(': choose', `: ${choice}`), 'f'), 6.4)?.maxMPa;
    expect([maxMPa('shared'), maxMPa('whole-on-each')].map(Math.round)).toEqual([381, 762]);
  });
});
