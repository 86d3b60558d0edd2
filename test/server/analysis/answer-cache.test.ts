import { expect, it, vi } from 'vitest';
import { AnswerCache } from '../../../server/analysis/answer-cache.ts';

it('works out one answer for twenty viewers, and another for other inputs', async () => {
  const cache = new AnswerCache();
  const workOut = vi.fn(async () => 'fit');
  const answers = await Promise.all(Array.from({ length: 20 }, () => cache.get({ id: 1 }, workOut)));
  expect(answers).toEqual(Array(20).fill('fit'));
  expect(workOut).toHaveBeenCalledTimes(1);
  expect(await cache.get({ id: 2 }, async () => 'other')).toBe('other');
});

it('does not keep a failure', async () => {
  const cache = new AnswerCache();
  await expect(cache.get(1, () => Promise.reject(new Error('busy')))).rejects.toThrow('busy');
  expect(await cache.get(1, async () => 'fit')).toBe('fit');
});

it.each([
  ['many', 100, 'x'],
  ['large', 5, 'x'.repeat(5_000_000)],
])('drops the least recently used of %s answers', async (_, count, answer) => {
  const cache = new AnswerCache();
  await cache.get('watched', async () => 'kept');
  for (let key = 0; key < count; key++) {
    await cache.get(key, async () => answer);
    expect(await cache.get('watched', async () => 'lost')).toBe('kept');
  }
  expect(await cache.get(0, async () => 'afresh')).toBe('afresh');
});
