export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

/** A CSS string that cannot end itself or the style element around it. */
export function cssString(text: string): string {
  return `"${text.replace(/["\\<\p{Cc}]/gu, (mark) => `\\${mark.charCodeAt(0).toString(16)} `)}"`;
}

/** A user's text, isolated if it may run right to left so that it cannot reorder its neighbours. */
export function textHtml(text: string): string {
  return text
    .split(' · ')
    .map((piece) => (/[\u0590-\u{10ffff}]/u.test(piece) ? `<bdi>${escapeHtml(piece)}</bdi>` : escapeHtml(piece)))
    .join(' · ');
}
