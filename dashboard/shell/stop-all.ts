import type { RigStatus } from '../../server/api/types.ts';
import { wording } from '../i18n/index.ts';
import { api } from '../service/api.ts';
import { lab } from '../service/live.ts';
import { actingName } from '../service/session.ts';
import { announce } from './messages.ts';

/** Whoever pressed Stop must hear soon that it may not have worked. The request itself is left to go on. */
const DOUBT_AFTER_MS = 2500;

const namesOf = (rigs: RigStatus[]) => rigs.map((rig) => rig.name).join(', ');

export async function stopAll() {
  const { shell } = wording.get().strings;
  const warn = (text: string) => announce({ topic: 'stop', tone: 'danger', text });
  const rigs = lab.get().rigs ?? [];
  const doubt = setTimeout(warn, DOUBT_AFTER_MS, shell.stopFailed);
  const answer = await api.post<{ unreachable: string[] }>('/api/stop', { by: actingName() }).catch(() => null);
  clearTimeout(doubt);
  if (!answer) return warn(shell.stopFailed);

  const unreachable = rigs.filter((rig) => answer.unreachable.includes(rig.id));
  const byHand = rigs.filter((rig) => !rig.capabilities.stopsMotor && rig.run?.state === 'running');
  const warnings = [
    unreachable.length > 0 && shell.stopUndelivered(namesOf(unreachable)),
    byHand.length > 0 && shell.stopByHand(namesOf(byHand)),
  ].filter(Boolean);
  if (warnings.length > 0) warn(warnings.join(' '));
  else announce({ topic: 'stop', tone: 'neutral', text: shell.stopped }, 4000);
}
