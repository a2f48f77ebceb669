import { FileDown, FileLock } from '@lucide/vue';
import type { InputOf } from '../../../shared/contract';
import { SHORTEST_PASSWORD } from '../../../shared/contract/backups';
import type { NamedFile } from '../../../shared/contract/call';
import { UserError } from '../../../shared/model/errors';
import { LIMITS } from '../../../shared/model/limits';
import { call } from '../../api';
import { router } from '../../api/router';
import { askPassword, format, type MenuItem, pickFiles, toast } from '../../ui';
import { useLibrary } from '../institution/library';

export function handOverItems(what: InputOf<'handOver.save'>): MenuItem[] {
  async function save(): Promise<void> {
    if (await call('handOver.save', what)) toast('Saved. The file holds students’ data, so pass it on with care.');
  }

  async function saveWithPassword(): Promise<void> {
    const message = 'Nobody can open the file without the password, and a lost one cannot be recovered.';
    const wording = { title: 'Save with a password', message, action: 'Save' };
    const password = await askPassword(wording, { shortest: SHORTEST_PASSWORD });
    if (password && (await call('handOver.save', { ...what, password })))
      toast('Saved. Pass on the password by another way than the file, such as by phone.');
  }

  return [
    { label: 'Save as a file…', icon: FileDown, run: save },
    { label: 'Save with a password…', icon: FileLock, run: saveWithPassword },
  ];
}

/** Adds what a `.sittings` file holds, and shows it on the start screen. */
export async function openHandOver(file: NamedFile, password?: string): Promise<void> {
  const added = await call('handOver.open', { file, password });
  if ('passwordRefusal' in added) {
    const wording = { title: `Open ${file.name}`, message: 'This file has a password.', action: 'Open' };
    const given = await askPassword(wording, { error: password && added.passwordRefusal });
    return given ? openHandOver(file, given) : undefined;
  }
  const { institutionId, datasetIds } = added;
  const library = useLibrary();
  await Promise.all([library.reload(), router.push('/')]);
  const institution = library.institutions?.find(({ id }) => id === institutionId);
  toast(`Added ${format.plural(datasetIds.length, 'dataset')} to ${institution?.name}.`);
}

export async function chooseHandOver(): Promise<void> {
  const [file] = await pickFiles({ accept: '.sittings' });
  if (file) await openHandOverFile(file);
}

export async function openHandOverFile(file: File): Promise<void> {
  if (file.size > LIMITS.fileBytes) {
    throw new UserError(`${file.name} was not opened. Its size is over the limit of ${LIMITS.fileBytes / 2 ** 20} MB.`);
  }
  await openHandOver({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) });
}
