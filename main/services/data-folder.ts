import { homedir } from 'node:os';
import { join } from 'node:path';

/** Where both hosts keep the database unless told otherwise, so that each shows the same work. */
export function defaultDataFolder(): string {
  const { SITTINGS_DATA, LOCALAPPDATA, XDG_DATA_HOME } = process.env;
  if (SITTINGS_DATA) return SITTINGS_DATA;
  // Not the roaming profile, which is often on a network share, where SQLite's journal does not work.
  if (process.platform === 'win32') return join(LOCALAPPDATA || join(homedir(), 'AppData', 'Local'), 'Sittings');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Sittings');
  return join(XDG_DATA_HOME || join(homedir(), '.local', 'share'), 'sittings');
}
