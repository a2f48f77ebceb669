// Up to format 2 a column of comments was guessed to be the invigilators' note, and the guess was remembered. From
// format 3 only the officer makes it that.

type Fields = Record<string, unknown>;
type Remembered = { mapping: { columns?: string[] } | null };

export function withNoteColumnsAsComments(institution: Fields): Fields {
  const mappings = (institution.mappings as Remembered[] | undefined)?.map((each) => {
    const columns = each.mapping?.columns?.map((field) => (field === 'note' ? 'comment' : field));
    return columns ? { ...each, mapping: { ...each.mapping, columns } } : each;
  });
  return mappings ? { ...institution, mappings } : institution;
}
