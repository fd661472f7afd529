import { setFlagsFromString } from 'node:v8';

/** A later V8 may not know these flags, and would say so on standard error. */
const LAST_MEASURED_NODE = 24;

/**
 * V8's defaults suit a server, and an audit is over in a second. Call this once the program has loaded, as Node's
 * own modules lose their compiled code when a flag changes. No flag here changes what code does.
 */
export function tuneForShortRun(): void {
  // Once all is written, there is no need to take the heap apart.
  process.once('beforeExit', () => process.exit());
  if (parseInt(process.versions.node) > LAST_MEASURED_NODE) return;
  // Compile each of some 600 patterns once, and not first to bytecode.
  setFlagsFromString('--no-regexp-tier-up');
  // With inlining, the optimiser falls so far behind that the hot loops wait most of the run for it.
  setFlagsFromString('--no-turbo-inlining');
}
