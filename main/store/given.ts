/** Without its undefined fields, which would otherwise erase what they are spread over. */
export function givenIn<Fields extends object>(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Fields;
}
