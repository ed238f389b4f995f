export const id = 27;
export const ids = [27];
export const modules = {

/***/ 2959:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jr: () => (/* binding */ isAllowed),
/* harmony export */   U9: () => (/* binding */ isLoopback),
/* harmony export */   i0: () => (/* binding */ isPublicAddress),
/* harmony export */   o4: () => (/* binding */ withoutBrackets)
/* harmony export */ });
/* harmony import */ var ipaddr_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8280);
/* harmony import */ var ipaddr_js__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(ipaddr_js__WEBPACK_IMPORTED_MODULE_0__);

function isPublicAddress(address) {
    const parsed = ipaddr_js__WEBPACK_IMPORTED_MODULE_0___default().process(address);
    if (parsed.kind() === 'ipv4')
        return parsed.range() === 'unicast';
    const bytes = parsed.toByteArray();
    if (parsed.range() === 'rfc6052')
        return isPublicAddress(bytes.slice(-4).join('.'));
    return parsed.range() === 'unicast' && parsed.match(ipaddr_js__WEBPACK_IMPORTED_MODULE_0___default().parseCIDR('2000::/3'));
}
function isLoopback({ hostname }) {
    const host = withoutBrackets(hostname);
    return ipaddr_js__WEBPACK_IMPORTED_MODULE_0___default().isValid(host) ? ipaddr_js__WEBPACK_IMPORTED_MODULE_0___default().process(host).range() === 'loopback' : /(^|\.)localhost$/.test(host);
}
const withoutBrackets = (host) => host.replace(/^\[(.*)\]$/, '$1');
function isAllowed(allowHosts, url, address) {
    const port = url.port || (url.protocol === 'https:' ? '443' : '80');
    const names = [withoutBrackets(url.hostname), address, `${url.hostname}:${port}`];
    return allowHosts.some((host) => names.includes(withoutBrackets(host.toLowerCase())));
}


/***/ }),

/***/ 4027:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  RegistryClient: () => (/* binding */ RegistryClient)
});

// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(370);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(8369);
// EXTERNAL MODULE: ./src/sources/network/address-guard.ts
var address_guard = __webpack_require__(2959);
;// CONCATENATED MODULE: ./src/sources/network/bearer-token.ts
function bearerChallenge(header) {
    const text = /\bbearer\s+(.*)/i.exec(header)?.[1];
    if (text === undefined)
        return undefined;
    const parameters = [...text.matchAll(/([\w-]+)\s*=\s*(?:"([^"]*)"|([^\s,]*))[\s,]*/gy)];
    return Object.fromEntries(parameters.map(([, name = '', quoted, unquoted]) => [name.toLowerCase(), quoted ?? unquoted]));
}
async function fetchToken(client, { realm = '', service, scope }) {
    const url = /^https?:/i.test(realm) && URL.canParse(realm) ? new URL(realm) : undefined;
    if (!url)
        return { state: 'failed', description: 'needs a token, but the registry names no HTTP server for one' };
    url.username = url.password = url.hash = '';
    if (service)
        url.searchParams.set('service', service);
    for (const part of scope?.split(' ') ?? [])
        url.searchParams.append('scope', part);
    const result = await client.get(url.href, 'content');
    const messagePrefix = `needs a token from ${url.host}, which`;
    if (result.state === 'found') {
        return parseToken(result.bytes) ?? { state: 'failed', description: `${messagePrefix} did not give one` };
    }
    return {
        ...result,
        state: result.state === 'gone' ? 'failed' : result.state,
        description: `${messagePrefix} ${result.description}`,
    };
}
function parseToken(body) {
    try {
        const { token, access_token } = JSON.parse(body.toString());
        return [token, access_token].find((value) => typeof value === 'string' && /^[!-~]+$/.test(value));
    }
    catch {
        return undefined;
    }
}

;// CONCATENATED MODULE: ./src/sources/network/registry.ts





const MANIFEST_TYPES = [
    'application/vnd.oci.image.index.v1+json',
    'application/vnd.oci.image.manifest.v1+json',
    'application/vnd.docker.distribution.manifest.list.v2+json',
    'application/vnd.docker.distribution.manifest.v2+json',
    'application/vnd.docker.distribution.manifest.v1+prettyjws',
    'application/vnd.docker.distribution.manifest.v1+json',
].join(', ');
const denialOf = (result) => result.state === 'failed' ? result.denial : undefined;
class RegistryClient {
    client;
    #registries = new Map();
    constructor(client) {
        this.client = client;
    }
    async findManifest(address) {
        if (!URL.canParse(address)) {
            return { state: 'failed', description: 'cannot be fetched (its host or port is not valid)' };
        }
        const url = new URL(address);
        const host = address.split('/')[2] ?? '';
        const registry = (0,collections/* getOrCompute */.VV)(this.#registries, host, () => ({
            origin: this.#originOf(host),
            queue: (0,p_limit/* default */.A)(limits/* LIMITS */.b.requestsPerHost),
            failures: 0,
        }));
        return registry.queue(async () => {
            if (registry.failures >= limits/* LIMITS */.b.registryFailures) {
                return {
                    state: 'failed',
                    description: `was not fetched: ${host} failed to answer for ${limits/* LIMITS */.b.registryFailures} images in a row`,
                };
            }
            const result = await this.#lookUp(registry, new URL(url.pathname, await registry.origin));
            registry.failures = result.state === 'failed' && !result.denial ? registry.failures + 1 : 0;
            return result;
        });
    }
    async #originOf(host) {
        const secure = `https://${host}`;
        if (!(0,address_guard/* isLoopback */.U9)(new URL(secure)))
            return secure;
        const result = await this.client.get(`${secure}/v2/`, 'manifest', { retries: false });
        const supportsTls = result.state === 'failed'
            ? result.denial !== undefined || /CERT|SIGNATURE/.test(result.code ?? '')
            : result.state === 'found' || result.state === 'gone';
        return supportsTls ? secure : `http://${host}`;
    }
    async #lookUp(registry, manifest) {
        const scope = `repository:${manifest.pathname.split('/').slice(2, -2).join('/')}:pull`;
        const head = (url, token) => this.client.get(url.href, 'manifest', { accept: MANIFEST_TYPES, token });
        const prefetchedToken = registry.challenge && (await fetchToken(this.client, { ...registry.challenge, scope }));
        let result = await head(manifest, typeof prefetchedToken === 'string' ? prefetchedToken : undefined);
        const challengedOrigins = new Set();
        for (let denial = denialOf(result); denial; denial = denialOf(result)) {
            const { url, status } = denial;
            const isSameOrigin = url.origin === manifest.origin;
            const challenge = bearerChallenge(denial.challenge);
            if (!challenge || challengedOrigins.has(url.origin) || challengedOrigins.size > limits/* LIMITS */.b.redirects) {
                const isPrivate = challenge?.error !== 'invalid_token' && (status === 401 || isSameOrigin || challengedOrigins.has(url.origin));
                return isPrivate
                    ? result
                    : { state: 'failed', description: `cannot be fetched (HTTP ${status} from ${url.host})` };
            }
            challengedOrigins.add(url.origin);
            const token = await fetchToken(this.client, { scope, ...challenge });
            if (typeof token !== 'string')
                return token;
            if (isSameOrigin)
                registry.challenge = challenge;
            result = await head(url, token);
        }
        return result;
    }
}


/***/ })

};
