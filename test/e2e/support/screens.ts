import type { Locator, Page } from 'playwright-core';

// What an officer does on the data screens.

export function button(within: Page | Locator, name: string | RegExp): Locator {
  return within.getByRole('button', { name, exact: true });
}

export async function goToStep(page: Page, step: string): Promise<void> {
  await page
    .getByRole('navigation', { name: 'Steps' })
    .getByRole('link', { name: new RegExp(`^${step}`) })
    .click();
  await page.getByRole('heading', { level: 1, name: step }).waitFor();
}

export async function enter(within: Page | Locator, label: string, value: string): Promise<void> {
  const field = within.getByLabel(label, { exact: true });
  await field.fill(value);
  await field.blur();
}

export async function pick(page: Page, label: string, value: string): Promise<void> {
  await page.getByRole('combobox', { name: label }).fill(value);
  await page.getByRole('listbox').getByRole('option', { name: value }).first().click();
}

export async function submit(page: Page, action: string): Promise<void> {
  await button(page.getByRole('dialog'), action).click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
}

export async function openRow(page: Page, text: string): Promise<void> {
  await page.getByRole('searchbox').fill(text);
  await page.getByRole('gridcell', { name: text, exact: true }).first().click();
  await page.getByRole('complementary', { name: text }).waitFor();
}

export async function startRule(page: Page, words: string | RegExp): Promise<Locator> {
  await button(page, 'Add rule').click();
  await page.getByRole('dialog').getByRole('button', { name: words }).click();
  await page.getByRole('dialog').getByLabel('How firm').waitFor();
  return page.getByRole('dialog');
}

export async function paste(page: Page, label: string, names: string[]): Promise<void> {
  await page.getByRole('combobox', { name: label }).focus();
  await page.evaluate(`{
    const clipboardData = new DataTransfer();
    clipboardData.setData('text', ${JSON.stringify(names.join('\r\n'))});
    document.activeElement.dispatchEvent(new ClipboardEvent('paste', { clipboardData, cancelable: true }));
  }`);
}

/** The target is looked for once the drag has begun, since only then does the page show it. */
export async function dragTo(source: Locator, target: () => Promise<Locator>) {
  const { mouse } = source.page();
  await source.hover();
  const { x, y } = (await source.boundingBox())!;
  await mouse.down();
  await mouse.move(x + 70, y + 30);
  await (await target()).hover();
  await mouse.up();
}
