import { createServer } from 'node:http';

const servers = [];

afterEach(() => {
  for (const server of servers.splice(0)) server.close().closeAllConnections();
});

/** A loopback server. Routes are by path: text to serve, or a handler. Any other path is 404. */
export async function serve(routes) {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push({ method: request.method, url: request.url, headers: request.headers, at: Date.now() });
    const route = typeof routes === 'function' ? routes : routes[request.url];
    if (typeof route === 'function') route(request, response);
    else if (route === undefined) response.writeHead(404).end();
    else response.end(route);
  });
  servers.push(server);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const { port } = server.address();
  return { server, port, url: `http://127.0.0.1:${port}`, requests };
}

export const status = (code, headers) => (_, response) => response.writeHead(code, headers).end();

export const redirect = (location) => status(302, { location });

/** A handler that sends the given responses in order, and then repeats the last. */
export function inTurn(...responses) {
  return (request, response) => {
    const next = responses.length > 1 ? responses.shift() : responses[0];
    return typeof next === 'function' ? next(request, response) : response.end(next);
  };
}

export const LOOPBACK = { 'allow-host': ['127.0.0.1'] };
