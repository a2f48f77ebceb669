import { askName, confirmAction, toast } from '../../ui';
import { useDataset } from '../dataset/store';

// The institution's own combinations.

export async function saveCombination(combination: string): Promise<void> {
  const store = useDataset();
  const { name: owner, combinations } = store.institution;
  const message = `It will be offered for every dataset of ${owner}.`;
  const name = await askName({
    title: 'Save this combination',
    message,
    action: 'Save',
    value: `Best for ${store.name}`,
  });
  if (name === null) return;
  const others = combinations.filter((each) => each.name !== name);
  const question = { title: `Replace “${name}”?`, message: 'A saved combination has this name.', action: 'Replace' };
  if (others.length < combinations.length && !(await confirmAction(question))) return;
  await store.updateInstitution({ combinations: [...others, { name, combination }] });
  toast(`Saved “${name}”`);
}

export async function removeCombination(name: string): Promise<void> {
  const store = useDataset();
  const message = 'Timetables that were made with it are kept.';
  if (!(await confirmAction({ title: `Remove “${name}”?`, message, action: 'Remove', danger: true }))) return;
  await store.updateInstitution({ combinations: store.institution.combinations.filter((each) => each.name !== name) });
}
