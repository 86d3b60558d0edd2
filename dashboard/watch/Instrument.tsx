import './watch.css';
import type { RigStatus, Run } from '../../server/api/types.ts';
import { useFormat, useStrings } from '../i18n/index.ts';
import { useLab, useLiveValues } from '../service/live.ts';
import { Facts } from '../ui/index.ts';
import { ExpectedEnd } from './ExpectedEnd.tsx';
import type { Status } from './status.ts';

/** `rig` is given only while it holds the run, and then the numbers are live. */
interface Props {
  run: Run;
  rig: RigStatus | undefined;
}

function useCycles({ run, rig }: Props): number {
  const live = useLiveValues(rig && run.state !== 'finished' ? rig.id : null);
  return live?.cycles ?? run.cycles;
}

export function StateLamp({ status }: { status: Status }) {
  const { shell } = useStrings();
  const isStale = useLab().staleSinceMs !== null;
  const { label, tone } = isStale ? { label: shell.offline, tone: 'neutral' } : status;
  return (
    <span className={`state-lamp tone-${tone}`} role="status">
      {label}
    </span>
  );
}

export function Count(props: Props) {
  const { lab } = useStrings();
  const format = useFormat();
  const { run, rig } = props;
  const text = format.cycles(useCycles(props));
  const isStale = useLab().staleSinceMs !== null;
  const isOld = run.state !== 'finished' && (isStale || rig?.connected === false);
  return (
    <div className={isOld ? 'count old' : 'count'}>
      <span className={text.length > 10 ? 'count-digits long' : 'count-digits'}>{text}</span>
      <span className="count-unit">
        {isOld ? lab.cyclesLastKnown : lab.cycles}
        {run.uncertaintyCycles > 0 && `, ${lab.upToMore(format.cycles(run.uncertaintyCycles))}`}
      </span>
    </div>
  );
}

function Meter({ label, cycles, ofCycles, of }: { label: string; cycles: number; ofCycles: number; of: string }) {
  const format = useFormat();
  // Rounded down, so that 100 % means that it was reached.
  const share = Math.floor((cycles / ofCycles) * 1000) / 1000;
  return (
    <div className="meter">
      <span>
        {label} <span className="muted">{of}</span>
      </span>
      <strong>{format.percent(Math.floor(share * 100) / 100)}</strong>
      <progress aria-label={label} value={Math.min(share, 1)} />
    </div>
  );
}

export function Progress(props: Props) {
  const { lab } = useStrings();
  const format = useFormat();
  const cycles = useCycles(props);
  const { predictedCycles, runoutCycles } = props.run;
  return (
    <div className="meters">
      {predictedCycles !== null && (
        <Meter
          label={lab.predictedLife}
          cycles={cycles}
          ofCycles={predictedCycles}
          of={format.rounded(predictedCycles)}
        />
      )}
      {runoutCycles !== null && (
        <Meter label={lab.runoutLimit} cycles={cycles} ofCycles={runoutCycles} of={format.cycles(runoutCycles)} />
      )}
    </div>
  );
}

export function Readouts({ run, rig }: Props) {
  const { common, lab } = useStrings();
  const format = useFormat();
  const live = useLiveValues(rig?.connected && run.state !== 'finished' ? rig.id : null);
  const { startedAtMs, finishedAtMs } = run;
  return (
    <Facts
      tiles
      items={[
        [common.stress, format.stress(run.stressMPa)],
        typeof live?.speedRpm === 'number' && [common.speed, format.speed(live.speedRpm)],
        typeof live?.loadN === 'number' && [common.load, format.force(live.loadN)],
        run.state === 'running' &&
          rig?.connected === true && [lab.expectedEnd, <ExpectedEnd key="end" run={run} rig={rig} />],
        finishedAtMs !== null && startedAtMs !== null && [lab.ended, format.clock(finishedAtMs)],
      ]}
    />
  );
}
