import { patchOne } from '../../../shared/dataset-edits/patch';
import { type Staff, staffName } from '../../../shared/model/staff';
import { useDataset } from '../dataset/store';

export function changeStaff(person: Staff, what: string, changes: Partial<Staff>): Promise<boolean> {
  const store = useDataset();
  return store.update(`Change the ${what} of ${staffName(person)}`, {
    staff: patchOne(store.dataset.staff ?? [], person, changes),
  });
}
