import { setFlagsFromString } from 'node:v8';

/** Compiles each of some 600 patterns once, and not first to bytecode. */
const COMPILE_PATTERNS_AT_ONCE = '--no-regexp-tier-up';

/**
 * By major version of Node, as each V8 has its own flags and complains of any other. The second flag has only the
 * hottest code optimised: the rest would be done too late to pay, and would keep the hot loops waiting.
 */
const FLAGS: Readonly<Record<number, readonly string[]>> = {
  20: [COMPILE_PATTERNS_AT_ONCE, '--interrupt-budget=300000'],
  22: [COMPILE_PATTERNS_AT_ONCE, '--invocation-count-for-turbofan=20000'],
  24: [COMPILE_PATTERNS_AT_ONCE],
};

/**
 * V8's defaults suit a server, and an audit is over in a second. Call this once the program has loaded, as Node's
 * own modules lose their compiled code when a flag changes. No flag here changes what code does.
 */
export function tuneForShortRun(): void {
  for (const flag of FLAGS[parseInt(process.versions.node)] ?? []) setFlagsFromString(flag);
  // Once all is written, there is no need to take the heap apart.
  process.once('beforeExit', () => process.exit());
}
