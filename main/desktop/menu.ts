import { app, Menu, type MenuItemConstructorOptions, shell } from 'electron';
import type { Command } from '../../shared/contract/messages';
import { ICON } from './window';

export function setMenu(send: (command: Command) => void, logsFolder: string): void {
  const isMac = process.platform === 'darwin';
  const when = (condition: boolean, item: MenuItemConstructorOptions): MenuItemConstructorOptions[] =>
    condition ? [item] : [];

  app.setAboutPanelOptions({
    applicationName: 'Sittings',
    applicationVersion: app.getVersion(),
    copyright: 'Exam timetabling that stays on your computer. Free software under the MIT licence.',
    iconPath: ICON,
  });
  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      ...when(isMac, { role: 'appMenu' }),
      { role: 'fileMenu' },
      {
        label: '&Edit',
        // The roles for these two would undo only text. The page hears their keys itself, where the system lets it.
        submenu: [
          {
            label: 'Undo',
            accelerator: 'CmdOrCtrl+Z',
            registerAccelerator: false,
            click: () => send({ kind: 'undo' }),
          },
          {
            label: 'Redo',
            accelerator: isMac ? 'Shift+Cmd+Z' : 'Ctrl+Y',
            registerAccelerator: false,
            click: () => send({ kind: 'redo' }),
          },
          { type: 'separator' },
          { role: 'cut' },
          { role: 'copy' },
          { role: 'paste' },
          { role: 'selectAll' },
        ],
      },
      {
        label: '&View',
        submenu: [
          { role: 'zoomIn' },
          { role: 'zoomOut' },
          { role: 'resetZoom' },
          { type: 'separator' },
          { role: 'togglefullscreen' },
          ...when(!app.isPackaged, { role: 'toggleDevTools' }),
        ],
      },
      ...when(isMac, { role: 'windowMenu' }),
      {
        role: 'help',
        submenu: [
          { label: 'Guide', accelerator: 'F1', click: () => send({ kind: 'navigate', path: '/help' }) },
          { label: 'Open Logs', click: () => void shell.openPath(logsFolder) },
          ...when(!isMac, { role: 'about', label: 'About Sittings' }),
        ],
      },
    ]),
  );
}
