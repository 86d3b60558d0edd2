import { io } from 'socket.io-client';

/** A live viewer that keeps what it hears. Rejects where the service refuses it. */
export function watchLab(url: string, extraHeaders: Record<string, string> = {}) {
  const socket = io(url, { transports: ['websocket'], reconnection: false, forceNew: true, extraHeaders });
  const heard = { snapshot: [], health: [], rig: [], readings: [], changed: [], alert: [] };
  socket.onAny((name, message) => heard[name].push(message));
  return new Promise<{ socket: typeof socket; heard: typeof heard }>((resolve, reject) => {
    socket.once('snapshot', () => resolve({ socket, heard })).once('connect_error', reject);
  });
}
