import { createContext, Script } from 'node:vm';
import type { ReaderLink } from '../../rigs/reader-link.ts';

/** What one line says. `count` is the counter as printed; the others are scaled. */
export interface LineValues {
  count: number | null;
  speedRpm: number | null;
  loadN: number | null;
  fracture: boolean;
}

type Patterns = Pick<ReaderLink, 'cycles' | 'speed' | 'speedScale' | 'load' | 'loadScale' | 'fracture'>;

const MATCH_LIMIT_MS = 50;

// A script's time limit is the one thing that can interrupt a regular expression that is backtracking.
const matchAll = new Script('patterns.map((pattern) => pattern?.exec(line))');

function numberIn(match: RegExpExecArray | null | undefined, scale: number): number | null {
  const text = match?.slice(1).find((group) => group !== undefined);
  if (text === undefined || !/^\s*[-+]?\d{1,16}(\.\d+)?\s*$/.test(text)) return null;
  return Number(text) * scale;
}

/** The reader gives `too-slow` for a line on which a pattern would hang. */
export function lineReader(link: Patterns): (line: string) => LineValues | 'too-slow' {
  const patterns = [link.cycles, link.speed, link.load, link.fracture].map((source) =>
    source === undefined ? undefined : new RegExp(source),
  );
  const context = createContext({ patterns, line: '' });
  const attempt = (): (RegExpExecArray | null | undefined)[] | undefined => {
    try {
      return matchAll.runInContext(context, { timeout: MATCH_LIMIT_MS });
    } catch {
      return undefined;
    }
  };
  return (line) => {
    context.line = line;
    // On a busy computer, time can run out on an innocent pattern.
    const matches = attempt() ?? attempt() ?? attempt();
    if (!matches) return 'too-slow';
    const [cycles, speed, load, fracture] = matches;
    return {
      count: numberIn(cycles, 1),
      speedRpm: numberIn(speed, link.speedScale),
      loadN: numberIn(load, link.loadScale),
      fracture: Boolean(fracture),
    };
  };
}
