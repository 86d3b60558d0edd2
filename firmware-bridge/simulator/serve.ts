import type { LinkProblem } from '../link/problems.ts';
import { SerialLink } from '../link/serial-link.ts';
import { type SimulatorOptions, STATUS_INTERVAL_MS } from './board.ts';
import { workByHand } from './hands.ts';
import { LiveBoard } from './live-board.ts';

interface ServeListener {
  opened(path: string): void;
  problem(problem: LinkProblem): void;
}

/** Plays a board at the far end of a serial device. Like a real one, it carries on when the cable is pulled. */
export function serveSimulator(
  settings: { port: string; baud: number },
  options: SimulatorOptions,
  listener: ServeListener,
) {
  const live = new LiveBoard(options, (line) => link.write(line));
  const link: SerialLink = new SerialLink(settings, {
    opened: (path) => listener.opened(path ?? settings.port),
    line: (text) => live.catchUp().receive(text),
    endlessLine() {},
    problem: listener.problem,
  });
  // Nobody stands at a simulated machine to press its button.
  const operator = setInterval(() => {
    const { machine, controller } = live.catchUp();
    machine.startButtonPressed = controller.test.phase === 'armed' && !machine.startButtonPressed;
  }, 5 * STATUS_INTERVAL_MS);
  return {
    workByHand: (typed: string) => workByHand(live.catchUp(), typed),
    close() {
      clearInterval(operator);
      live.close();
      return link.close();
    },
  };
}
