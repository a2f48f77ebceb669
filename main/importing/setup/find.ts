import type { NamedFile } from '../../../shared/contract/call';
import { UserError } from '../../../shared/model/errors';
import type { TextFile } from '../benchmarks/lines';
import { checkFileSize } from '../decoding/limits';
import { decodeText } from '../decoding/text';

function isSetup({ name, bytes }: NamedFile): boolean {
  checkFileSize(name, bytes.length);
  return /^\s*\{\s*"/.test(decodeText(bytes.subarray(0, 200)).text) && /"periods"\s*:/.test(decodeText(bytes).text);
}

/** Parts a set-up file from the files that came with it. */
export function findSetup(files: NamedFile[]): { setup?: TextFile; others: NamedFile[] } {
  const [found, second] = files.filter(isSetup);
  if (second) throw new UserError(`${found.name} and ${second.name} are both set-up files. Choose one of them.`);
  const others = files.filter((file) => file !== found);
  return { setup: found && { name: found.name, text: decodeText(found.bytes).text }, others };
}
