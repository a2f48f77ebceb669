/** Maps the items afresh on each pass, and keeps none of the results, which may be too large to hold together. */
export function lazily<Item, Result>(items: Iterable<Item>, map: (item: Item) => Result): Iterable<Result> {
  return {
    *[Symbol.iterator]() {
      for (const item of items) yield map(item);
    },
  };
}
