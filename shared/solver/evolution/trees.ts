import type { Combination, Condition } from '../../model/combination';

/** A place in a tree: what stands there, and the whole tree with something else in its stead. */
export interface Site<Part> {
  part: Part;
  replaced(part: Part): Combination;
}

export function combinationSites(tree: Combination): Site<Combination>[] {
  const from = (part: Combination, replaced: Site<Combination>['replaced']): Site<Combination>[] => [
    { part, replaced },
    ...(part.kind === 'if'
      ? [
          ...from(part.met, (met) => replaced({ ...part, met })),
          ...from(part.unmet, (unmet) => replaced({ ...part, unmet })),
        ]
      : []),
  ];
  return from(tree, (whole) => whole);
}

export function conditionSites(tree: Combination): Site<Condition>[] {
  const from = (part: Condition, replaced: Site<Condition>['replaced']): Site<Condition>[] => {
    const here = { part, replaced };
    if (part.kind === 'not') return [here, ...from(part.condition, (condition) => replaced({ ...part, condition }))];
    if (!('left' in part)) return [here];
    return [
      here,
      ...from(part.left, (left) => replaced({ ...part, left })),
      ...from(part.right, (right) => replaced({ ...part, right })),
    ];
  };
  return combinationSites(tree).flatMap(({ part, replaced }) =>
    part.kind === 'if' ? from(part.condition, (condition) => replaced({ ...part, condition })) : [],
  );
}

/** Every tree that is this one less a branch, a clause or a last heuristic, the largest cuts first. */
export function prunings(tree: Combination): Combination[] {
  const sites = combinationSites(tree);
  return [
    ...sites.flatMap(({ part, replaced }) => (part.kind === 'if' ? [part.unmet, part.met].map(replaced) : [])),
    ...conditionSites(tree).flatMap(({ part, replaced }) =>
      'left' in part ? [part.left, part.right].map(replaced) : [],
    ),
    ...sites.flatMap(({ part, replaced }) =>
      part.kind === 'hierarchy' && part.secondary ? [replaced({ ...part, secondary: null })] : [],
    ),
  ];
}
