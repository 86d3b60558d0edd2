import { once } from 'node:events';
import { createServer, request as forward, type IncomingMessage } from 'node:http';
import { buffer } from 'node:stream/consumers';

/** A status to answer with; `hang` never answers; `cut` breaks off an error's body; `lose-answer` forwards first. */
export type ProxyFault = number | { status: number; body: string } | 'hang' | 'cut' | 'lose-answer' | undefined;

export interface ProxiedRequest extends Pick<IncomingMessage, 'url' | 'headers'> {
  body: string;
}

/** Stands on loopback before a loopback port, and misbehaves while `fault` gives something. */
export async function startFaultProxy(targetPort: number) {
  const server = createServer(async (request, response) => {
    const body = await buffer(request).catch(() => undefined);
    if (!body) return;
    const { method, url, headers } = request;
    const fault = proxy.fault({ url, headers, body: body.toString() });
    if (fault === 'hang') return;
    if (fault === 'cut')
      return response.writeHead(400, { 'content-length': 99 }).write('{"e', () => response.destroy());
    if (typeof fault === 'number') return response.writeHead(fault).end('{"error":"injected fault"}');
    if (typeof fault === 'object') return response.writeHead(fault.status).end(fault.body);
    forward({ host: '127.0.0.1', port: targetPort, method, path: url, headers, agent: false }, (answer) => {
      if (fault === 'lose-answer') return answer.resume().on('end', () => response.destroy());
      answer.pipe(response.writeHead(answer.statusCode, answer.headers));
    })
      .on('error', () => response.destroy())
      .end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const proxy = {
    url: `http://127.0.0.1:${server.address().port}`,
    fault: (_request: ProxiedRequest): ProxyFault => undefined,
    heal() {
      proxy.fault = () => undefined;
    },
    close: () => server.close().closeAllConnections(),
  };
  return proxy;
}
