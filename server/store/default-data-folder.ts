import { homedir } from 'node:os';
import { join } from 'node:path';

export function defaultDataFolder(): string {
  const { env, platform } = process;
  if (platform === 'win32') return join(env.LOCALAPPDATA ?? join(homedir(), 'AppData', 'Local'), 'rotabend');
  if (platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'rotabend');
  return join(env.XDG_DATA_HOME || join(homedir(), '.local', 'share'), 'rotabend');
}
