// Claude Code's manifest. Sources and dates are in docs/plugins.md.
import { CLAUDE_FIELDS, monitorList } from '../manifest-fields.js';
import { object } from '../shapes.js';

export const claudeManifest = object(CLAUDE_FIELDS, ['name'], 'warned');

export const claudeMonitors = monitorList;
