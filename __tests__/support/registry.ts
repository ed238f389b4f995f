import { tool } from './files.js';
import { serve } from './servers.js';

/** A tool whose `dockerPull` is on line 3. */
export const pulling = (image, more = '', list = 'requirements') =>
  tool(`${list}: {DockerRequirement: {dockerPull: "${image}"${more && `, ${more}`}}}\nbaseCommand: date`);

/**
 * A fake container registry on loopback that has the given images, each `name:tag` or `name@digest`. With `tokens` it
 * behaves like Docker Hub: anyone gets a token, which is accepted only for a repository that exists. `routes` overrides
 * the response for a repository, or for `token`.
 */
export async function registry(images, { tokens = false, routes = {} } = {}) {
  const repositories = new Set(images.map((image) => image.split(/[:@]/)[0]));
  const server = await serve((request, response) => {
    const { pathname, searchParams } = new URL(request.url, server.url);
    const [, name, reference] = /^\/v2\/(.+)\/manifests\/(.+)$/.exec(pathname) ?? [];
    const route = routes[name ?? pathname.slice(1)];
    if (route) return route(request, response);
    if (pathname === '/token') return response.end(JSON.stringify({ token: searchParams.get('scope') }));
    const scope = `repository:${name}:pull`;
    if (tokens && (request.headers.authorization !== `Bearer ${scope}` || !repositories.has(name))) {
      const challenge = `Bearer realm="${server.url}/token",service="stand-in",scope="${scope}"`;
      return response.writeHead(401, { 'www-authenticate': challenge }).end();
    }
    response
      .writeHead(images.includes(`${name}:${reference}`) || images.includes(`${name}@${reference}`) ? 200 : 404)
      .end();
  });
  const asked = () =>
    server.requests.flatMap(({ url }) => /^\/v2\/(.+)\/manifests\/(.+)$/.exec(url)?.slice(1).join(' ') ?? []).sort();
  return { ...server, host: `127.0.0.1:${server.port}`, asked };
}

export const IMAGES = { images: true, 'allow-host': ['127.0.0.1'] };
