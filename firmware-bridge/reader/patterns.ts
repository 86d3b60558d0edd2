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

const FIRST_LIMIT_MS = 50;
const MOST_PROCESSOR_MS = 100;

// A script's time limit is the one thing that can interrupt a regular expression that is backtracking.
const matchAll = new Script('patterns.map((pattern) => pattern?.exec(line))');

function processorMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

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
  // On a busy computer the clock runs out on innocent patterns too. Only one that hangs also uses the processor.
  function match(): (RegExpExecArray | null | undefined)[] | undefined {
    const untilMs = processorMs() + MOST_PROCESSOR_MS;
    for (let timeout = FIRST_LIMIT_MS; ; timeout *= 2) {
      try {
        return matchAll.runInContext(context, { timeout });
      } catch (error) {
        const isTimeout = (error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
        if (!isTimeout || processorMs() > untilMs) return undefined;
      }
    }
  }
  return (line) => {
    context.line = line;
    const matches = match();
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
