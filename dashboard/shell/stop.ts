import type { RigStatus, Run } from '../../server/api/types.ts';
import { wording } from '../i18n/index.ts';
import { api, asApiError } from '../service/api.ts';
import { lab } from '../service/live.ts';
import { actingName } from '../service/session.ts';
import { withdrawStart } from '../service/start.ts';
import { announce, dismiss } from './messages.ts';

/** Whoever pressed Stop must hear soon that it may not have worked. The request itself is left to go on. */
const DOUBT_AFTER_MS = 2500;

const warn = (text: string) => announce({ topic: 'stop', tone: 'danger', text });
const namesOf = (rigs: RigStatus[]) => rigs.map((rig) => rig.name).join(', ');

/** Null, after a warning, if it failed. */
async function sendStop<Answer>(path: string): Promise<Answer | null> {
  const { strings, noticeText } = wording.get();
  withdrawStart();
  const doubt = setTimeout(warn, DOUBT_AFTER_MS, strings.shell.stopUnconfirmed);
  try {
    const answer = await api.post<Answer>(path, { by: actingName() });
    dismiss('stop');
    return answer;
  } catch (thrown) {
    const error = asApiError(thrown);
    warn(error.code === 'stop-undelivered' ? noticeText(error) : strings.shell.stopUnconfirmed);
    return null;
  } finally {
    clearTimeout(doubt);
  }
}

export const stopRun = (run: Run) => sendStop(`/api/runs/${run.id}/stop`);
export const stopRig = (rig: RigStatus) => sendStop(`/api/rigs/${rig.id}/stop`);

export async function stopAll() {
  const { shell } = wording.get().strings;
  const rigs = lab.get().rigs ?? [];
  const answer = await sendStop<{ unreachable: string[] }>('/api/stop');
  if (!answer) return;
  const unreachable = answer.unreachable.map((id) => rigs.find((rig) => rig.id === id)?.name ?? id);
  const byHand = rigs.filter((rig) => !rig.capabilities.stopsMotor && rig.run && rig.run.state !== 'finished');
  const warnings = [
    unreachable.length > 0 && shell.stopUndelivered(unreachable.join(', ')),
    byHand.length > 0 && shell.stopByHand(namesOf(byHand)),
  ].filter(Boolean);
  if (warnings.length > 0) warn(warnings.join(' '));
  else announce({ topic: 'stop', tone: 'neutral', text: shell.stopped }, 4000);
}
