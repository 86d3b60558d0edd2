import { Play, Square } from 'lucide-react';
import { useState } from 'react';
import type { Outcome, RigStatus, Run } from '../../server/api/types.ts';
import { useStrings } from '../i18n/index.ts';
import { Checklist } from '../next-specimen/Checklist.tsx';
import { useFastForward } from '../next-specimen/useFastForward.tsx';
import { api } from '../service/api.ts';
import { useLab } from '../service/live.ts';
import { useSession } from '../service/session.ts';
import { pressOfStart, startRun } from '../service/start.ts';
import { useAction } from '../service/useAction.ts';
import { dismiss } from '../shell/messages.ts';
import { navigate } from '../shell/router.ts';
import { stopRun } from '../shell/stop.ts';
import { Button, ErrorMessage, Form, LinkButton } from '../ui/index.ts';
import { motorIsOn } from '../watch/status.ts';
import { CounterField } from './CounterField.tsx';
import { tell } from './commands.ts';
import { FinishDialog } from './FinishDialog.tsx';

interface ControlsProps {
  run: Run;
  rig: RigStatus | undefined;
  expectedSeconds: number | null;
}

/** The buttons of a run that is not finished. */
export function Controls({ run, rig, expectedSeconds }: ControlsProps) {
  const { common, run: words } = useStrings();
  const mayOperate = useSession().can('operator');
  const isStale = useLab().staleSinceMs !== null;
  const [counterReading, setCounterReading] = useState<number | null>(null);
  const [ending, setEnding] = useState<{ suggested: Outcome | null } | null>(null);
  const isPrepared = run.state === 'prepared';
  // A resumed run keeps the pace that it was started with.
  const fastForward = useFastForward(isPrepared ? rig : undefined, expectedSeconds);

  const command = useAction((send: () => Promise<unknown>) => send());
  const start = useAction(async () => {
    dismiss('start');
    await startRun(run, pressOfStart(), counterReading, fastForward.timeFactor);
    setCounterReading(null);
  });
  const enterCounter = useAction(() => tell(run, 'counter', { counterReading }).then(() => setCounterReading(null)));
  const discard = () =>
    api.delete(`/api/runs/${run.id}`).then(() => navigate(`#/campaigns/${run.campaignId}`, { replace: true }));

  const isOn = motorIsOn(run.state);
  const canStopFromHere = Boolean(rig?.connected && rig.capabilities.stopsMotor);
  const isTyped = mayOperate && rig?.capabilities.typedCounter;

  return (
    <>
      {isTyped && !isPrepared && (
        <Form action={enterCounter}>
          <div className="row counter-entry">
            <CounterField label={words.counterNow} value={counterReading} onChange={setCounterReading} />
            <Button type="submit" busy={enterCounter.busy}>
              {words.saveReading}
            </Button>
          </div>
        </Form>
      )}
      <Form action={{ ...start, error: isOn ? null : start.error }}>
        {mayOperate && isPrepared && <Checklist load={run.id} countFrom={run.setup?.countFrom ?? 'start'} />}
        {mayOperate && fastForward.checkbox}
        {isTyped && isPrepared && (
          <CounterField label={words.counterBefore} value={counterReading} onChange={setCounterReading} />
        )}
        {/* Start and Stop each keep their place, so that a second press of Stop can never land on Start. */}
        <div className="row run-controls">
          {mayOperate && (
            <Button
              variant="primary"
              large
              busy={start.busy}
              disabled={isOn || isStale || !rig?.connected}
              type="submit"
            >
              <Play aria-hidden /> {isPrepared ? words.start : words.resume}
            </Button>
          )}
          <Button variant="danger" large disabled={!isOn && !isStale} onClick={() => stopRun(run)}>
            <Square aria-hidden /> {rig?.capabilities.stopsMotor === false ? words.recordStop : words.stopMotor}
          </Button>
          {mayOperate && run.state === 'running' && rig?.counting === false && (
            <Button
              variant="primary"
              large
              onClick={() => command.run(() => api.post(`/api/runs/${run.id}/load-applied`))}
            >
              {words.loadApplied}
            </Button>
          )}
          {mayOperate && run.cause === 'count-stopped' && (
            <Button large onClick={() => setEnding({ suggested: 'fracture' })}>
              {words.itBroke}
            </Button>
          )}
          {mayOperate && !(isOn && canStopFromHere) && (
            <Button onClick={() => setEnding({ suggested: isPrepared ? 'invalid' : null })}>{words.endTest}…</Button>
          )}
          {mayOperate && isPrepared && (
            <Button variant="quiet" onClick={() => command.run(discard)}>
              {common.delete}
            </Button>
          )}
        </div>
      </Form>
      {start.error?.code === 'not-commissioned' && (
        <div className="row">
          <LinkButton href={`#/rigs/${run.rigId}`}>{rig?.name}</LinkButton>
        </div>
      )}
      <ErrorMessage error={command.error} />
      {ending && <FinishDialog run={run} rig={rig} {...ending} onClose={() => setEnding(null)} />}
    </>
  );
}
