const LONGEST = 60;

/** A user's text as one part of a file name that every system accepts and that cannot lead to another folder. */
export function safeFileName(text: string): string {
  const plain = text.replace(/[\p{Cc}\p{Cf}<>:"/\\|?*]+/gu, '-');
  const name = [...plain]
    .slice(0, LONGEST)
    .join('')
    .replace(/^[\s.-]+|[\s.]+$/g, '');
  return /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(name) ? `_${name}` : name || 'Untitled';
}
