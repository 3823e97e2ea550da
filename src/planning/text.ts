/** What people call an entity: its key, where no name was given. */
export const nameOf = ({ name, key }: { name: string | null; key: string }): string => name ?? key;

/** In the alphabet of a language, with numbers by size: "Stop 2" comes before "Stop 10". */
export function sortByName<Entity extends { name: string | null; key: string }>(
  entities: Entity[],
  locale: string,
): Entity[] {
  const collator = new Intl.Collator(locale, { numeric: true });
  return entities.toSorted(
    (one, other) => collator.compare(nameOf(one), nameOf(other)) || (one.key < other.key ? -1 : 1),
  );
}

/** Whether each word of a search is in one of the texts, whatever the case. */
export function matches(search: string | null | undefined, ...texts: (string | null)[]): boolean {
  if (!search) return true;
  const fold = (text: string): string => text.normalize('NFKC').toLowerCase();
  const whole = fold(texts.join(' '));
  return fold(search)
    .split(/\s+/)
    .every((word) => whole.includes(word));
}
