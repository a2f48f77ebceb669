import { join } from 'node:path';
import { app, BrowserWindow, Menu, nativeTheme } from 'electron';
import { SAFE_PREFERENCES } from './guards';

/** Read by the system, which cannot look inside the archive. */
export const ICON = join(app.getAppPath().replace(/app\.asar$/, 'app.asar.unpacked'), 'resources/icon.png');

export function createWindow(): BrowserWindow {
  const window = new BrowserWindow({
    // Electron remembers the size and place of a window that has a name.
    name: 'main',
    windowStatePersistence: true,
    title: 'Sittings',
    width: 1360,
    height: 860,
    minWidth: 960,
    minHeight: 560,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#111216' : '#f5f5f7',
    // The other systems take the icon from the installed program.
    ...(process.platform === 'linux' && { icon: ICON }),
    webPreferences: { ...SAFE_PREFERENCES, preload: join(import.meta.dirname, '../preload/index.cjs') },
  });
  window.webContents.on('context-menu', (_event, { isEditable, selectionText }) => {
    const roles = isEditable ? (['cut', 'copy', 'paste', 'selectAll'] as const) : (['copy'] as const);
    if (isEditable || selectionText) Menu.buildFromTemplate(roles.map((role) => ({ role }))).popup({ window });
  });
  return window;
}

export function bringForward(window: BrowserWindow): void {
  if (window.isDestroyed()) return;
  if (window.isMinimized()) window.restore();
  window.focus();
}
