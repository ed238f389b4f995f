import { setFlagsFromString } from 'node:v8';

// V8 optimises hot code on background threads, which on a small CI machine compete with the check. Most runs end before
// optimisation pays off, so the flags set here delay it. No result depends on the flags. Set each flag as late as
// possible: once any flag has changed, Node compiles its built-in modules from source.

const NODE_MAJOR = parseInt(process.versions.node);

/** The newest Node on which these flags were tested. V8 warns on stderr about a flag that has been removed. */
const NEWEST_TESTED_MAJOR = 24;

/** Only for Node 20: later versions have a cheaper compiler for warm code, and do not need the delay. */
export function delayOptimisingJavaScript(): void {
  if (NODE_MAJOR === 20) setFlagsFromString('--interrupt-budget=600000');
}

export function delayOptimisingWebAssembly(): void {
  if (NODE_MAJOR <= NEWEST_TESTED_MAJOR) setFlagsFromString('--wasm-tiering-budget=100000000');
}
