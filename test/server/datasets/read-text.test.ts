import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readDataset } from '../../../server/datasets/read/read-dataset.ts';
import { obstacle, read } from './support.ts';

const THREE = [
  [400.5, 91_000, 'fracture'],
  [350, 1_250_000, 'fracture'],
  [280, 10_000_000, 'runout'],
];
const HEADER = 'stress,cycles,outcome\n';
const ROWS = '400.5,91000,failure\n350,1250000,failure\n280,10000000,runout\n';
const UNMARKED = '400.5,91000\n350,1250000\n280,10000000\n';

describe('the same three specimens', () => {
  test.each(
    Object.entries({
      'pasted from a spreadsheet':
        'Stress\tLife\tStatus\n400.5\t91,000\tFailed\n350\t1,250,000\tFailed\n280\t10,000,000\tRun-out',
      Spanish:
        'Probeta;Esfuerzo (MPa);Ciclos;Estado\nP1;400,5;91.000;Rotura\nP2;350;1.250.000;Falló\nP3;280;1E+07;Sin rotura',
      German:
        'Nr;σa in N/mm²;Schwingspiele;Befund\n1;400,5;91 000;Bruch\n2;350;1 250 000;Bruch\n3;280;10^7;Durchläufer',
      'S and N': 'Tensão;Ciclos;Falha\n400,5;91000;S\n350;1250000;S\n280;10000000;N',
      Swiss: "Spannung;Zyklen;gebrochen\n400.5;91'000;ja\n350;1'250'000;ja\n280;10'000'000;nein",
      'French headings': 'Contrainte;Durée\n400,5;91000\n350;1250000\n280;10000000',
      symbols: 'Sa,Nf,RO\n400.5,9.1e4,\n350,1.25×10⁶,\n280,1e7,x',
      'units in the cells': 'S,N\n±400.5 MPa,91k\n350 MPa,1.25M\n280 MPa,>1e7 cycles',
      'a plus on the life': 'S,N\n400.5,91000\n350,1250000\n280,10000000+',
      pyLife: ',load,cycles,fracture\n0,400.5,91000.0,True\n1,350.0,1250000.0,True\n2,280.0,10000000.0,False',
      'a word after the life': 'N;2Sa;Nf\n1;801;91000\n2;700;1250000\n3;560;10000000 (run-out)',
      'JSON in a code fence': `\`\`\`json\n${JSON.stringify(THREE.map(([S, N]) => ({ S, N })))}\n\`\`\``,
      'T and F': 'load,cycles,fracture\n400.5,91000,T\n350,1250000,T\n280,10000000,F',
      'a legend in the heading': 'S;N;Status (1 = runout)\n400.5;91000;0\n350;1250000;0\n280;10000000;1',
      'millions, and a units row': 'Stress;Life\n[MPa];[10^6]\n400,5;0,091\n350;1,25\n280;10',
      'a range': 'Stress range (MPa),Cycles x 1000\n801,91\n700,1250\n560,10000',
      'a header in two rows': 'Stress,Cycles to\nrange (MPa),failure\n801,91000\n700,1250000\n560,10000000',
      'amplitude beside maximum, mean and force':
        'Load (N),Max stress,Mean stress,Stress amplitude,Cycles\n90,500.5,100,400.5,91000\n80,450,100,350,1250000\n60,380,100,280,1e7',
      reversals: 'Stress,Reversals (2Nf)\n400.5,182000\n350,2500000\n280,20000000',
      'a limit in the heading': `Stress,Cycles (run-out at 10^7)\n${UNMARKED}`,
      'a limit beside a scale': 'S,"N (x1000), run-out at 10^7"\n400.5,91\n350,1250\n280,10000',
      'a negative power': 'Stress,Cycles ×10⁻³\n400.5,91\n350,1250\n280,10000',
      'a scale after "at failure"': 'Stress,Cycles at failure 10^3\n400.5,91\n350,1250\n280,10000',
      'a longest life in the heading': `Stress,N (max 10^7)\n${UNMARKED}`,
      'a lone scale below its heading': 'ID,Stress,Cycles\n,,x1000\na,400.5,91\nb,350,1250\nc,280,10000',
      'a lone scale in the first column': 'Cycles,Stress\nx1000,\n91,400.5\n1250,350\n10000,280',
      'a lone word below its heading': 'ID,Stress,Cycles\n,range,\na,801,91000\nb,700,1250000\nc,560,1e7',
      'a lone unit in the first column': 'Stress,Cycles\ndaN/mm²,\n40.05,91000\n35,1250000\n28,1e7',
      'a note below the header': `Stress,Cycles\nFull range of levels,\n${UNMARKED}`,
      hundreds: 'Stress,Cycles (hundreds)\n400.5,910\n350,12500\n280,100000',
      gigacycles: 'Stress,Gigacycles\n400.5,0.000091\n350,0.00125\n280,0.01',
      'a frequency in the heading': `Stress,Cycles at 100 Hz\n${UNMARKED}`,
      'a speed in the heading': `Stress,Cycles (1000 rpm)\n${UNMARKED}`,
      'a stress ratio in the heading': `Stress,Cycles (R=-1.00)\n${UNMARKED}`,
      'a reversed load, which is no count of reversals': `Tensão,Ciclos (flexão reversível)\n${UNMARKED}`,
      'logged values, which are no logarithms': `Logged stress,Logged cycles\n${UNMARKED}`,
      'a range that is halved already': `Stress range/2,Cycles\n${UNMARKED}`,
      'peak to peak': 'Stress (MPa p-p),Cycles\n801,91000\n700,1250000\n560,10000000',
      'statistics below':
        'ID,S,N\na,400.5,91000\nb,350,1250000\nc,280,1e7\nMin,280,91000\nMean value,343.5,3780333\nStd deviation,60.5,5417000',
      'a name that is also a statistic': `By,${HEADER}${ROWS.replace(/^(?=\d)/gm, 'Max,')}`,
      'run-outs in the remarks': 'S,N,Remarks\n400.5,91000,fine surface\n350,1250000,\n280,10000000,run-out',
      'only fractures marked': 'S,N,Result\n400.5,91000,broke\n350,1250000,broke\n280,10000000,',
      'stopped at the limit': HEADER + ROWS.replace('runout', 'stopped'),
      Markdown: '| S | N |\n|---|--:|\n| 400.5 | 91000 |\n| 350 | 1250000 |\n| 280 | >1e7 |',
      'spaces, with words in the cells':
        'Stress (MPa) Cycles to failure Result\n400.5 91000 failure\n350 1250000 failure\n280 1e7 no failure',
      'aligned columns':
        'Test no   Stress amp.   Cycles\nA 1       400,5         91 000\nA 2       350           1 250 000\nA 3       280           10 000 000',
      'no header, life first': '91000 400.5\n1250000 350\n10000000 280',
      'no header, numbered rows': '1;400,5;91000;0\n2;350;1250000;0\n3;280;10000000;1',
      'settings above, totals below': `Stress ratio,-1\nRun-out cycles,10000000\n\nID,S,N\na,400.5,91000\nb,350,1250000\nc,280,1e7\nMean,343.5,3780333\nTested at 20 C on rig 2`,
      'labels that start with #': '#,S,N\n#1,400.5,91000\n#2,350,1250000\n#3,280,1e7',
      'two files joined': `${HEADER}400.5,91000,failure\n${HEADER}350,1250000,failure\n280,10000000,runout`,
      "Excel's separator hint and bare rows": `sep=;\r${(HEADER + ROWS).replaceAll(',', ';')}${';;\r\n'.repeat(200_000)}`,
      JSON: JSON.stringify(THREE.map(([stressMPa, cycles, outcome]) => ({ stressMPa, cycles, outcome }))),
    }),
  )('%s', async (_, text) => {
    expect((await read(text)).results).toEqual(THREE);
  });
});

describe('what is asked, and never guessed', () => {
  test.each([
    ['which-decimal', 'S;N\n1.234;5000\n1.100;9000', { decimal: 'comma' }, [1234, 5000, 'fracture']],
    ['which-decimal', 'S,N\n480.5,35.243\n430,110.191', { decimal: 'comma' }, [480.5, 35_243, 'fracture']],
    ['which-decimal', 'S,N\n1.050,5000\n950,9000', { decimal: 'comma' }, [1050, 5000, 'fracture']],
    ['which-cycles-unit', 'S,Life\n400,0.09\n350,1.25', { cyclesUnit: 'millions' }, [400, 90_000, 'fracture']],
    ['which-cycles-unit', 'S,Life (hours)\n400,12', { cyclesUnit: 'thousands' }, [400, 12_000, 'fracture']],
    ['which-stress-unit', 'Stresses in ksi\nS,N\n100,5000', { stressUnit: 'ksi' }, [689.4757, 5000, 'fracture']],
    ['which-cycles-unit', 'S,Cycles (rig E2)\n400,5000', { cyclesUnit: 'cycles' }, [400, 5000, 'fracture']],
    ['which-cycles-unit', 'S,Max cycles (10^3)\n400,91', { cyclesUnit: 'thousands' }, [400, 91_000, 'fracture']],
    ['which-cycles-unit', 'S,Kilocycles\n400,91\n280,>1e7', { cyclesUnit: 'thousands' }, [400, 91_000, 'fracture']],
    ['which-cycles-unit', 'S,Cycles (tens of thousands)\n400,9', { cyclesUnit: 'cycles' }, [400, 9, 'fracture']],
    ['which-cycles-unit', 'S,cycles_k\n400,91', { cyclesUnit: 'thousands' }, [400, 91_000, 'fracture']],
    ['which-cycles-unit', 'S,Half cycles\n400,5000', { cyclesUnit: 'reversals' }, [400, 2500, 'fracture']],
    ['which-stress-unit', 'Stress (psi x 1000),N\n100,5000', { stressUnit: 'ksi' }, [689.4757, 5000, 'fracture']],
    ['which-stress-unit', 'Stress (10^6 Pa),N\n400,5000', { stressUnit: 'MPa' }, [400, 5000, 'fracture']],
    ['which-stress-unit', 'Stress in MPa (not ksi),N\n400,5000', { stressUnit: 'MPa' }, [400, 5000, 'fracture']],
    ['range-or-amplitude', 'Stress range tests\nS,N\n100,5000', { stressIs: 'range' }, [50, 5000, 'fracture']],
    ['which-stress-column', 'Stress A,Stress B,N\n400,410,5000', { stressColumn: '2' }, [410, 5000, 'fracture']],
    ['which-stress-column', '6.4,400,5000\n6.3,350,9000', { stressColumn: '2' }, undefined],
    ['which-outcome', `${HEADER}400,5000,failed in grip`, { invalidWords: ['failed in grip'] }, [400, 5000, 'invalid']],
    ['which-outcome', `${HEADER}400,5000,power cut`, { stoppedWords: ['power cut'] }, [400, 5000, 'stopped']],
    ['which-outcome', 'S,N,Resultado\n400,5000,R', { fractureWords: ['R'] }, [400, 5000, 'fracture']],
    ['which-outcome-column', 'S,N,k\n400,5000,1\n300,1e7,0', { outcomeColumn: '3' }, [400, 5000, 'fracture']],
    ['which-runout-limit', 'S,N\n300,5e6\n290,5e6\n280,7300000', { runoutCycles: 5e6 }, [300, 5e6, 'runout']],
    ['which-flag', 'S,N,failed\n400,5000,0\n300,1e7,1\n290,1e7,1', { flagMeans: 'runout' }, [400, 5000, 'fracture']],
    ['which-flag', 'S,N,censor\n400,5000,1\n300,1e7,1\n290,1e7,1', { flagMeans: 'runout' }, [400, 5000, 'runout']],
  ])('%s (%#)', async (code, text, options, first) => {
    const question = await obstacle(text);
    expect(question.code).toBe(code);
    expect(question.answers.map((answer) => answer.options)).toContainEqual(options);
    if (first) expect((await read(text, options)).results[0]).toEqual(first);
  });
});

describe('what is refused, by row', () => {
  test.each([
    ['uneven-row', `${HEADER}400,91,000,failure`, 2],
    ['uneven-row', 'S,N\n400,5,91000\n350,9000', 2],
    ['not-a-number', `${HEADER}${ROWS}300;5000;failure`, 5],
    ['not-a-number', `${HEADER}400,1.2.3,failure`, 2],
    ['not-a-number', `${HEADER}${ROWS}#DIV/0!,5000,failure`, 5],
    ['not-a-number', `${HEADER}${ROWS}4OO,5OOO,`, 5],
    ['row-above-header', '400,see notebook\n350,9000\n300,20000', 1],
    ['empty-cell', `${HEADER},5000,failure`, 2],
    ['empty-cell', `${HEADER}${ROWS}300,5000,`, 5],
    ['empty-cell', 'S,N\n400,5000\n350,', 3],
    ['empty-cell', `${HEADER}400,5000,invalid\n280,10020000,\n280,10010000,`, 3],
    ['empty-cell', 'S,N,Failed,Run-out\n300,52000,0,0\n280,10000000,0,1', 2],
    ['impossible-value', `${HEADER}-400,5000,failure`, 2],
    ['impossible-value', `${HEADER}400,0,failure`, 2],
    ['impossible-value', `${HEADER}400,1e999,failure`, 2],
    ['outcomes-disagree', `${HEADER}400,>5000,failure`, 2],
    ['outcomes-disagree', 'S;N;Bruch;kein Bruch\n400;5000;x;x', 2],
    ['open-quote', `${HEADER}400,5000,"failure\n${ROWS}`, 2],
    ['open-quote', 'S,N,notes\n400,5000,"a\n350,9000,b"\n300,20000,', 2],
    ['row-above-header', `300,5000,failure\n${HEADER}${ROWS}`, 1],
  ])('%s (%#)', async (code, text, row) => {
    expect(await obstacle(text)).toMatchObject({ code, values: { row } });
  });

  test.each([
    ['file-empty', ' \n\n'],
    ['no-results', 'Dear colleague,\nthe results follow next week.'],
    ['table-on-its-side', 'Stress,400,350\nCycles,5000,9000'],
    ['stress-logarithm', 'log S,log N\n2.602,4.959'],
    ['table-too-large', `S,N\n1${','.repeat(100_000)}1`],
    ['not-a-table', '%PDF-1.7\n1 0 obj'],
    ['old-workbook', Buffer.from('d0cf11e0a1b11ae1', 'hex')],
    ['broken-json', '{"runs": ['],
    ['newer-export', '{"format": "rotabend-campaign", "schemaVersion": 99}'],
    ['file-too-large', Buffer.alloc(17 * 2 ** 20, '1')],
    ['table-too-large', '1,2\n'.repeat(100_001)],
  ])('%s', async (code, content) => {
    expect((await obstacle(content)).code).toBe(code);
  });
});

describe('assumptions', () => {
  test('a commented-out result is named, and can be read', async () => {
    const text = `${HEADER}# 500,20000,failure\n${ROWS}`;
    const { results, assumptions } = await read(text);
    expect(results).toEqual(THREE);
    expect(assumptions[0]).toMatchObject({
      code: 'comment-rows-skipped',
      option: 'commentRows',
      values: { rows: '2' },
    });
    expect((await read(text, { commentRows: 'read' })).results[0]).toEqual([500, 20_000, 'fracture']);
  });

  test('the up-and-down rule settles the flag of a staircase with no lives', async () => {
    const text = 'load,flag\n300,1\n280,0\n300,0\n320,1\n300,1\n280,0\n300,1\n280,0';
    const { results, codes } = await read(text);
    expect(results.slice(0, 2)).toEqual([
      [300, null, 'fracture'],
      [280, null, 'runout'],
    ]);
    expect(codes).toContain('flag-from-staircase');
  });

  test.each(['S,N\n400,+5100\n300,9000', 'S,N,censored\n400,5100,true\n300,9000,false'])(
    '%j marks a short run-out',
    async (text) => {
      expect((await read(text)).rows.map(({ outcome }) => outcome)).toEqual(['runout', 'fracture']);
    },
  );

  test('a remark that casts doubt on a result is pointed out', async () => {
    const { assumptions } = await read(
      'S,N,Result,Notes,Valid\n400,5000,failed,near the grip,yes\n350,9000,failed,,yes\n300,9900,failed,,no',
    );
    expect(assumptions.at(-1)).toMatchObject({ code: 'rows-in-doubt', values: { rows: '2, 4' } });
  });

  test('a row in doubt is marked until it is made invalid, with its remark as the reason', async () => {
    const text = 'S,N,Notes\n400,5000,near the grip\n350,9000,\n300,9900,grip again';
    expect((await read(text)).rows.map(({ doubt }) => doubt)).toEqual([
      'Notes: near the grip',
      undefined,
      'Notes: grip again',
    ]);
    const { rows, assumptions } = await read(text, { invalidRows: [2] });
    expect(rows.map(({ outcome }) => outcome)).toEqual(['invalid', 'fracture', 'fracture']);
    expect([rows[0].doubt, rows[0].details.reason]).toEqual([undefined, 'near the grip']);
    expect(assumptions.slice(-2)).toMatchObject([
      { code: 'rows-made-invalid', values: { rows: '2' } },
      { code: 'rows-in-doubt', option: 'invalidRows', values: { rows: '4' } },
    ]);
  });

  test.each(['Spec', 'Test #', 'Spec.#', 'Test-ID', 'Run no.', 'CP nº'])('%s names the specimen', async (heading) => {
    expect((await read(`${heading},S,N\nP6,400,5000`)).rows[0].label).toBe('P6');
  });

  test('where no labels were found, the unused columns are offered for them', async () => {
    const text = 'Bar,S,N\nP6,400,5000';
    expect((await read(text)).assumptions[0]).toMatchObject({ option: 'labelColumn', values: { columns: '"Bar"' } });
    expect((await read(text, { labelColumn: 'Bar' })).rows[0].label).toBe('P6');
  });

  test('a remark that the specimen held is pointed out where it was assumed to have broken', async () => {
    const { assumptions } = await read('S,N,Notes\n400,91000,\n280,6120000,no failure observed');
    expect(assumptions.at(-1)).toMatchObject({ code: 'rows-in-doubt', values: { rows: '3' } });
  });

  test.each([
    ['Diameter in millimetres', 6.35],
    ['Diameter (in)', 0.25],
    ['Diameter in inches', 0.25],
    ['Diameter (cm)', 0.635],
    ['Diameter (mm)', '6.35 mm'],
    ['Diameter (in)', '6.35mm'],
    ['Diameter', 'Ø6.35'],
    ['Diameter', '0.25 in'],
    ['Diameter', '0.25"'],
  ])('%s: %s', async (heading, written) => {
    expect((await read(`${heading},S,N\n${written},400,5000`)).rows[0].details.diameter_mm).toBe(6.35);
  });

  test('a diameter that cannot be read is pointed out, and its row kept', async () => {
    const { rows, assumptions } = await read('Diameter,S,N\nabout 6,400,5000\n,380,7000\n6400,350,9000\n6.4,330,9900');
    expect(rows.map(({ details }) => details.diameter_mm)).toEqual([undefined, undefined, undefined, 6.4]);
    expect(assumptions.at(-1)).toMatchObject({ code: 'diameters-unread', values: { rows: '2, 4', text: 'about 6' } });
  });

  test("the diameter is the test section's, and an abbreviated heading names the specimen", async () => {
    const { rows } = await read('Spec. no,Grip diameter,Gauge diameter,S,N\nP1,12,6.35,400,5000');
    expect(rows[0]).toMatchObject({ label: 'P1', details: { diameter_mm: 6.35 } });
  });

  test('several materials in one table are pointed out, and one can be chosen', async () => {
    const text = 'Material,S,N\nA,400,5000\n,350,9000\nB,400,7000';
    expect((await read(text)).codes).toContain('series-pooled');
    expect((await read(text, { series: 'a' })).rows.map(({ row }) => row)).toEqual([2, 3]);
  });

  test('a specimen taken off early is a survivor until the limit is given', async () => {
    const text = `${HEADER}${ROWS}400,50000,suspended`;
    expect((await read(text)).codes).toContain('short-runouts');
    expect((await read(text, { runoutCycles: 1e7 })).results[3]).toEqual([400, 50_000, 'stopped']);
  });

  test.each([
    'Load (kN),N\n36,5000',
    'Strain amplitude,N\n5,5000',
    'Stress in tons/in2,N\n26,5000',
    'stress,cycles\n0.01636,168',
  ])('%j is not in MPa', async (text) => {
    expect((await read(text)).inMPa).toBe(false);
  });
});

describe('properties', () => {
  const specimen = fc.tuple(fc.integer({ min: 500, max: 19_999 }), fc.integer({ min: 100, max: 2e9 }), fc.boolean());
  const style = fc.record({
    locale: fc.constantFrom('en', 'de', 'fr', 'de-CH', 'pt-BR'),
    separator: fc.constantFrom(',', ';', '\t', '|'),
    useGrouping: fc.boolean(),
  });

  test("numbers in any locale's style are read right, or asked about", async () => {
    const property = fc.asyncProperty(
      fc.array(specimen, { minLength: 1, maxLength: 8 }),
      style,
      async (specimens, { locale, separator, useGrouping }) => {
        const truth = specimens.map(([tenths, cycles, broke]) => [tenths / 10, cycles, broke ? 'fracture' : 'runout']);
        const cell = (value) => value.toLocaleString(locale, { useGrouping });
        const quoted = (text: string) => (text.includes(separator) ? `"${text}"` : text);
        const text = [['stress', 'cycles', 'outcome'], ...truth]
          .map((row) => row.map(cell).map(quoted).join(separator))
          .join('\n');
        const result = await readDataset(text);
        if (result.status === 'question') expect(result.question.code).toBe('which-decimal');
        else expect((await read(text)).results).toEqual(truth);
      },
    );
    await fc.assert(property, { seed: 5, numRuns: 600 });
  });

  test('a damaged file never throws, and never gives a number that is not finite', async () => {
    const junk = fc.constantFrom('"', ',', ';', '\n', '#', ' ', '.', 'e', '-', '>', '\0', 'x', '9', '');
    const edits = fc.array(fc.tuple(fc.nat(90), fc.nat(3), junk), { maxLength: 6 });
    const property = fc.asyncProperty(edits, async (changes) => {
      const text = changes.reduce(
        (whole, [at, cut, put]) => whole.slice(0, at) + put + whole.slice(at + cut),
        HEADER + ROWS,
      );
      const result = await readDataset(text);
      const numbers =
        result.status === 'read' ? result.reading.rows.flatMap((row) => [row.stress, row.cycles ?? 1]) : [];
      expect(numbers.filter((number) => !(number > 0 && Number.isFinite(number)))).toEqual([]);
      expect((result.question ?? result.refusal)?.message ?? '').not.toMatch(/undefined|NaN/);
    });
    await fc.assert(property, { seed: 5, numRuns: 1000 });
  });
});
