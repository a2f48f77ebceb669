/** Every IPC channel. What they carry is listed in `shared/contract`. */
export const CHANNELS = {
  call: 'sittings:call',
  event: 'sittings:event',
  command: 'sittings:command',
} as const;
