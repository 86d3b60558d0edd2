import { setImmediate as settled } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LineReader } from '../../../firmware-bridge/link/line-reader.ts';

async function read(chunks: (string | Uint8Array)[]) {
  const heard = { lines: [] as string[], endless: 0 };
  const reader = new LineReader({ line: (text) => heard.lines.push(text), endlessLine: () => heard.endless++ });
  for (const chunk of chunks) reader.push(Buffer.from(chunk));
  await settled();
  return heard;
}

test('CR, LF and CRLF all end a line, and an unfinished tail is never one', async () => {
  expect(await read(['1\r2\n3\r', '\n\n4\r\n123'])).toEqual({ lines: ['1', '2', '3', '4'], endless: 0 });
});

test('a line of 1024 bytes is delivered, and no part of a longer one', async () => {
  const longest = 'x'.repeat(1024);
  const endless = Array(2000).fill('7'.repeat(1000));
  expect(await read([`${longest}\n${longest}7\na\n`, ...endless, '77\nb\n'])).toEqual({
    lines: [longest, 'a', 'b'],
    endless: 2,
  });
});

test('where the bytes are split makes no difference, inside a character included', async () => {
  const line = fc.oneof(fc.stringMatching(/^[ -~]{1,40}$/), fc.constant('Número: 12'), fc.constant('9'.repeat(1500)));
  const lines = fc.array(fc.tuple(line, fc.constantFrom('\r', '\n', '\r\n')));
  await fc.assert(
    fc.asyncProperty(lines, fc.integer({ min: 1, max: 1200 }), async (sent, size) => {
      const bytes = Buffer.from(sent.flat().join(''));
      const chunks = Array.from({ length: bytes.length / size + 1 }, (_, at) =>
        bytes.subarray(at * size, (at + 1) * size),
      );
      const short = sent.map(([text]) => text).filter((text) => text.length < 1500);
      expect(await read(chunks)).toEqual({ lines: short, endless: sent.length - short.length });
    }),
    { seed: 1, numRuns: 200 },
  );
});
