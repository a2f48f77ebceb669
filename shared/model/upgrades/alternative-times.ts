// Up to format 2, a timetable had special sittings, some marked as conflict sittings, and a dataset only allowed those or not.

type Fields = Record<string, unknown>;

/** A dataset that did not allow them still had them when the officer asked, as one without a policy does. */
export function withAlternativePolicy({ conflictSittings, ...dataset }: Fields): Fields {
  return conflictSittings ? { ...dataset, alternativePolicy: { allowed: true } } : dataset;
}

export function withSpecialSittingsAsAlternatives({ specialSittings, ...timetable }: Fields): Fields {
  const alternativeTimes = (specialSittings as Fields[]).map(({ conflict, ...time }) => ({
    ...time,
    fixed: !conflict,
  }));
  return { ...timetable, alternativeTimes };
}
