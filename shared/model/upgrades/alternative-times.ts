// Up to format 2, a timetable had special sittings, some marked as conflict sittings, and a dataset only allowed those or not.

type Fields = Record<string, unknown>;

export function withAlternativePolicy({ conflictSittings, ...dataset }: Fields): Fields {
  return conflictSittings === undefined ? dataset : { ...dataset, alternativePolicy: { allowed: conflictSittings } };
}

export function withSpecialSittingsAsAlternatives({ specialSittings, ...timetable }: Fields): Fields {
  const alternativeTimes = (specialSittings as Fields[]).map(({ conflict, ...time }) => ({
    ...time,
    fixed: !conflict,
  }));
  return { ...timetable, alternativeTimes };
}
