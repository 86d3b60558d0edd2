import { createHash } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';

/** Seeded draws. Each name has its own sequence, so one rig's timing cannot change another's faults. */
export function chanceOf(seed: number, name: string) {
  let draws = 0;
  const next = () => createHash('sha256').update(`${seed} ${name} ${draws++}`).digest().readUInt32BE() / 2 ** 32;
  const between = (min: number, max: number) => min + Math.floor(next() * (max - min + 1));
  return {
    between,
    oneIn: (count: number) => between(1, count) === 1,
    pause: (minMs: number, maxMs: number) => sleep(between(minMs, maxMs)),
    /** Deals every item once, in random order, before any comes again. */
    deck<Item>(items: readonly Item[]) {
      const left: Item[] = [];
      return () => {
        if (left.length === 0) left.push(...items);
        return left.splice(between(0, left.length - 1), 1)[0];
      };
    },
  };
}

export type Chance = ReturnType<typeof chanceOf>;
