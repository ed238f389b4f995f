export const id = 705;
export const ids = [705];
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

/***/ 4705:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  HttpClient: () => (/* binding */ HttpClient)
});

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(370);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/failure.ts
var failure = __webpack_require__(2571);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(8369);
// EXTERNAL MODULE: external "node:querystring"
var external_node_querystring_ = __webpack_require__(1792);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(8522);
// EXTERNAL MODULE: ./node_modules/undici/index.js
var undici = __webpack_require__(6752);
;// CONCATENATED MODULE: ./src/sources/network/request.ts






const TOO_LARGE = {
    state: 'too-large',
    description: `is past the limit of ${(0,limits/* mebibytes */.j)(limits/* LIMITS */.b.remoteBytes)} for a remote document`,
};
function inflate(bytes, options) {
    const [method = 0, flags = 0] = bytes;
    const hasHeader = method % 16 === 8 && (method * 256 + flags) % 31 === 0;
    return (hasHeader ? external_node_zlib_.inflateSync : external_node_zlib_.inflateRawSync)(bytes, options);
}
const DECOMPRESSORS = new Map([
    ['gzip', external_node_zlib_.gunzipSync],
    ['x-gzip', external_node_zlib_.gunzipSync],
    ['deflate', inflate],
    ['br', external_node_zlib_.brotliDecompressSync],
]);
function sendHedged({ url, method, accept = '*/*', token, dispatcher, signal, hedgeDelayMs, }) {
    const headers = {
        'user-agent': 'reflint',
        accept,
        ...(token ? { authorization: `Bearer ${token}` } : basicAuthHeader(url)),
    };
    const send = async () => {
        const address = url.origin + url.pathname + url.search;
        const response = await (0,undici.request)(address, { method, dispatcher, signal, headers, headersTimeout: 0 });
        response.body.on('error', () => undefined);
        return response;
    };
    let waiting = true;
    const first = send().finally(() => (waiting = false));
    const second = (0,promises_.setTimeout)(hedgeDelayMs, undefined, { signal })
        .then(() => (waiting ? send() : first))
        .then((response) => (response.statusCode < 400 ? response : first))
        .catch(() => first);
    return Promise.race([first, second]);
}
async function sendRequest(attempt) {
    const { statusCode: status, headers, body } = await sendHedged(attempt);
    const header = (name) => [headers[name] ?? ''].flat()[0] ?? '';
    const succeeded = status >= 200 && status < 300;
    if (succeeded && attempt.readBody)
        return readContent(body, String(headers['content-encoding'] ?? '').toLowerCase());
    body.destroy();
    if (succeeded)
        return { state: 'found', bytes: Buffer.alloc(0) };
    if (status >= 300 && status < 400 && header('location'))
        return { state: 'redirect', location: header('location') };
    if (status === 404 || status === 410)
        return { state: 'gone', description: `does not exist (HTTP ${status})` };
    const message = `cannot be fetched (HTTP ${status})`;
    if (status === 401 || status === 403) {
        const challenge = [headers['www-authenticate'] ?? ''].flat().join(', ');
        return { state: 'failed', description: message, denial: { status, url: attempt.url, challenge } };
    }
    const isTransient = status === 408 || status === 429 || (status >= 500 && status !== 501);
    return isTransient
        ? { state: 'transient', description: message, retryAfter: parseRetryAfter(header('retry-after')) }
        : { state: 'failed', description: message };
}
async function readContent(body, encoding) {
    const chunks = [];
    let size = 0;
    for await (const chunk of body) {
        if ((size += chunk.length) > limits/* LIMITS */.b.remoteBytes)
            return TOO_LARGE;
        chunks.push(chunk);
    }
    let bytes = Buffer.concat(chunks);
    try {
        for (const layer of encoding.split(',', limits/* LIMITS */.b.contentEncodings).reverse()) {
            bytes = DECOMPRESSORS.get(layer.trim())?.(bytes, { maxOutputLength: limits/* LIMITS */.b.remoteBytes }) ?? bytes;
        }
        return { state: 'found', bytes };
    }
    catch (error) {
        if ((0,failure/* codeOf */.$N)(error) === 'ERR_BUFFER_TOO_LARGE')
            return TOO_LARGE;
        return { state: 'failed', description: `cannot be fetched (its ${encoding} data is damaged)` };
    }
}
function basicAuthHeader({ username, password }) {
    if (!username && !password)
        return {};
    return { authorization: `Basic ${Buffer.from((0,external_node_querystring_.unescape)(`${username}:${password}`)).toString('base64')}` };
}
function parseRetryAfter(retryAfter) {
    const seconds = /^\d+$/.test(retryAfter) ? Number(retryAfter) : (Date.parse(retryAfter) - Date.now()) / 1000;
    return seconds > 0 ? seconds : 0;
}

// EXTERNAL MODULE: ./src/sources/network/proxy.ts + 1 modules
var network_proxy = __webpack_require__(9422);
// EXTERNAL MODULE: external "node:dns/promises"
var external_node_dns_promises_ = __webpack_require__(1553);
// EXTERNAL MODULE: ./src/sources/network/address-guard.ts
var address_guard = __webpack_require__(2959);
;// CONCATENATED MODULE: ./src/sources/network/dispatcher.ts



async function createDispatcher(url, proxy, allowHosts) {
    const addresses = await (0,external_node_dns_promises_.lookup)((0,address_guard/* withoutBrackets */.o4)(url.hostname), { all: true }).catch((error) => {
        if (proxy)
            return [];
        throw error;
    });
    const permitted = addresses.filter(({ address }) => (0,address_guard/* isPublicAddress */.i0)(address) || (0,address_guard/* isAllowed */.Jr)(allowHosts, url, address));
    if (proxy) {
        return permitted.length < addresses.length ? undefined : new undici.ProxyAgent({ uri: proxy, proxyTunnel: false });
    }
    const [first] = permitted;
    return first && pinnedAgent(first, permitted);
}
function pinnedAgent(first, all) {
    return new undici.Agent({
        autoSelectFamily: true,
        connect: {
            lookup(_host, options, callback) {
                if (options.all)
                    callback(null, all);
                else
                    callback(null, first.address, first.family);
            },
        },
    });
}

;// CONCATENATED MODULE: ./src/sources/network/client.ts








const BACKOFF_MS = [250, 1000];
const overBudget = (limit) => ({
    state: 'over-budget',
    description: `was not fetched: the run is past the limit of ${limit}`,
});
class HttpClient {
    settings;
    #outcomes = new Map();
    #dispatchers = new Map();
    #queues = new Map();
    #sockets = (0,p_limit/* default */.A)(limits/* LIMITS */.b.requestsAtOnce);
    #bytesLeft = limits/* LIMITS */.b.remoteBytesPerRun;
    #timeLeft = limits/* LIMITS */.b.networkSeconds * 1000;
    #deadline = 0;
    constructor(settings) {
        this.settings = settings;
    }
    async runBatch(batch) {
        this.#deadline = Date.now() + this.#timeLeft;
        await batch();
        this.#timeLeft = this.#deadline - Date.now();
    }
    async get(address, mode, options = {}) {
        let url = new URL(address);
        const { origin } = url;
        for (let hops = 0; hops <= limits/* LIMITS */.b.redirects; hops++) {
            const outcome = await this.#requestCached({
                ...options,
                url,
                mode,
                token: url.origin === origin ? options.token : undefined,
            });
            const proxy = outcome.state === 'failed' && (0,network_proxy/* proxyFor */.i)(url);
            if (proxy) {
                return { ...outcome, description: `${outcome.description} through the proxy that ${proxy.variable} names` };
            }
            if (outcome.state !== 'redirect')
                return outcome;
            const next = URL.canParse(outcome.location, url.href) ? new URL(outcome.location, url) : undefined;
            if (!next || !/^https?:$/.test(next.protocol)) {
                return {
                    state: 'failed',
                    description: 'cannot be fetched (it redirects to something other than http or https)',
                };
            }
            if (next.origin === url.origin && !next.username)
                [next.username, next.password] = [url.username, url.password];
            next.hash = '';
            url = next;
        }
        return {
            state: 'failed',
            description: `cannot be fetched (it is past the limit of ${limits/* LIMITS */.b.redirects} redirects)`,
        };
    }
    close() {
        for (const pendingDispatcher of this.#dispatchers.values()) {
            void pendingDispatcher.then((dispatcher) => dispatcher?.destroy()).catch(() => undefined);
        }
    }
    #requestCached(request) {
        const { url, mode, accept, token } = request;
        const key = JSON.stringify([url.href, accept, token]);
        const queue = (0,collections/* getOrCompute */.VV)(this.#queues, url.hostname, () => (0,p_limit/* default */.A)(limits/* LIMITS */.b.requestsPerHost));
        const contentOutcome = this.#outcomes.get(`content ${key}`);
        return (contentOutcome ??
            (0,collections/* getOrCompute */.VV)(this.#outcomes, `${mode} ${key}`, () => queue(() => this.#sockets(() => this.#requestWithRetries(request)))));
    }
    async #requestWithRetries(request) {
        let deadline = Date.now() + this.settings.timeoutSeconds * 1000;
        for (let attempt = 0;; attempt++) {
            if (this.#bytesLeft <= 0)
                return overBudget(`${(0,limits/* mebibytes */.j)(limits/* LIMITS */.b.remoteBytesPerRun)} of remote documents`);
            const remainingMs = Math.min(deadline, this.#deadline) - Date.now();
            const outcome = remainingMs > 0 ? await this.#attempt(request, remainingMs) : this.#timedOut();
            if (outcome.state === 'found')
                this.#bytesLeft -= outcome.bytes.length;
            if (outcome.state !== 'transient')
                return outcome;
            if (Date.now() >= this.#deadline)
                return overBudget(`${limits/* LIMITS */.b.networkSeconds} s of network time`);
            deadline += outcome.retryAfter * 1000;
            const delay = Math.max(BACKOFF_MS[attempt] ?? Infinity, outcome.retryAfter * 1000);
            const exceedsDeadline = outcome.retryAfter > limits/* LIMITS */.b.retryAfterSeconds || Date.now() + delay >= deadline;
            if (exceedsDeadline || request.retries === false) {
                return { state: 'failed', description: outcome.description, code: outcome.code };
            }
            await (0,promises_.setTimeout)(Math.min(delay, this.#deadline - Date.now()));
        }
    }
    async #attempt(request, remainingMs) {
        const abort = new AbortController();
        const timeout = (0,promises_.setTimeout)(remainingMs, undefined, { signal: abort.signal }).then(() => this.#timedOut());
        try {
            return await Promise.race([this.#send(request, abort.signal), timeout]);
        }
        catch (error) {
            return {
                state: 'transient',
                description: `cannot be fetched (${describeNetworkError(error)})`,
                retryAfter: 0,
                code: (0,failure/* codeOf */.$N)(error),
            };
        }
        finally {
            abort.abort();
        }
    }
    async #send({ url, mode, accept, token }, signal) {
        const proxy = (0,network_proxy/* proxyFor */.i)(url);
        if (proxy && !proxy.url) {
            const message = `was not fetched: ${proxy.variable} names no HTTP proxy, and reflint can use no other kind`;
            return { state: 'proxy', description: message };
        }
        const pendingDispatcher = (0,collections/* getOrCompute */.VV)(this.#dispatchers, url.origin, () => createDispatcher(url, proxy?.url, this.settings.allowHosts));
        const dispatcher = await pendingDispatcher.catch((error) => {
            this.#dispatchers.delete(url.origin);
            throw error;
        });
        if (!dispatcher) {
            return {
                state: 'private',
                description: `leads to a private address; ${this.settings.settingName('allow-host')} ${url.hostname} would let it be fetched`,
            };
        }
        const attempt = {
            url,
            accept,
            token,
            dispatcher,
            signal,
            hedgeDelayMs: Math.ceil(this.settings.timeoutSeconds * 500),
        };
        if (mode !== 'content') {
            const outcome = await sendRequest({ ...attempt, method: 'HEAD', readBody: false });
            if (outcome.state !== 'failed' || mode === 'manifest')
                return outcome;
        }
        return sendRequest({ ...attempt, method: 'GET', readBody: mode === 'content' });
    }
    #timedOut() {
        const message = `cannot be fetched (timed out: the limit is ${this.settings.timeoutSeconds} s, which ${this.settings.settingName('timeout')} sets)`;
        return { state: 'transient', description: message, retryAfter: 0 };
    }
}
function describeNetworkError(error) {
    const code = (0,failure/* codeOf */.$N)(error) ?? '';
    if (code === 'ENOTFOUND' || code === 'EAI_AGAIN')
        return 'DNS does not know the host';
    if (code === 'ECONNREFUSED')
        return 'the connection was refused';
    if (/CERT|SSL|TLS|SIGNATURE/.test(code))
        return `TLS failed: ${code}`;
    return (0,failure/* messageOf */.bD)(error) || code;
}


/***/ }),

/***/ 9422:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  i: () => (/* binding */ proxyFor)
});

// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(7030);
;// CONCATENATED MODULE: ./src/sources/network/no-proxy.ts

function bypassesProxy(list, url) {
    const host = normaliseHost(url.hostname);
    const port = Number(url.port || (url.protocol === 'https:' ? 443 : 80));
    return (list.toLowerCase().match(/[^\s,]+/g) ?? []).some((entry) => {
        const [, pattern = entry, onlyPort = port] = /^([^:]+|\[.+\]):(\d+)$/.exec(entry) ?? [];
        return Number(onlyPort) === port && matches(normaliseHost(pattern), host);
    });
}
const normaliseHost = (host) => host.replace(/[[\]]|\.$/g, '');
function matches(pattern, host) {
    if (pattern.startsWith('*'))
        return host.endsWith(pattern.slice(1));
    if ((0,external_node_net_.isIP)(host))
        return isInRange(host, pattern);
    const domain = pattern.replace(/^\./, '');
    return host === domain || host.endsWith(`.${domain}`);
}
function isInRange(address, range) {
    const version = (0,external_node_net_.isIP)(address);
    const [family, bits] = version === 4 ? ['ipv4', 32] : ['ipv6', 128];
    const [, network = '', prefix = bits] = /^([\da-f.:]+)(?:\/(\d+))?$/.exec(range) ?? [];
    if ((0,external_node_net_.isIP)(network) !== version || Number(prefix) > bits)
        return false;
    const subnet = new external_node_net_.BlockList();
    subnet.addSubnet(network, Number(prefix), family);
    return subnet.check(address, family);
}

;// CONCATENATED MODULE: ./src/sources/network/proxy.ts

function proxyFor(url) {
    const [variable, value] = firstNonEmptyVariable(`${url.protocol.slice(0, -1)}_proxy`, 'all_proxy') ?? [];
    if (!variable || !value || bypassesProxy(firstNonEmptyVariable('no_proxy')?.[1] ?? '', url))
        return undefined;
    const address = value.includes('://') ? value : `http://${value}`;
    return { variable, url: /^https?:/i.test(address) && URL.canParse(address) ? address : undefined };
}
function firstNonEmptyVariable(...names) {
    const name = names.flatMap((lower) => [lower, lower.toUpperCase()]).find((candidate) => process.env[candidate]);
    return name === undefined ? undefined : [name, process.env[name] ?? ''];
}


/***/ })

};
