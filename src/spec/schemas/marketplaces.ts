// The marketplaces of hosts other than Claude Code. Sources and dates are in docs/plugins.md.
import { COMMON_FIELDS, pathOrObject, person } from '../manifest-fields.js';
import { anything, each, filled, listOf, map, object, tolerated } from '../shapes.js';

const fields = {
  name: filled,
  plugins: listOf(object({ ...COMMON_FIELDS, source: pathOrObject, ...each('policy strict', anything) }, ['name', 'source'])),
  ...each('owner metadata interface', tolerated(map)),
};

export const copilotMarketplace = object({ ...fields, owner: person }, ['name', 'owner', 'plugins']);

/** Cursor's and Codex's. */
export const commonMarketplace = object(fields, ['name', 'plugins']);
