import type { Rule, RuleOf } from './rule';

const LINK_KINDS = ['same-period', 'different-period', 'same-day', 'days-apart', 'in-order', 'straight-after'] as const;

/** A rule that ties the times of the exams that it names to each other. */
export type LinkRule = RuleOf<(typeof LINK_KINDS)[number]>;

export function isLink(rule: Rule): rule is LinkRule {
  return LINK_KINDS.some((kind) => kind === rule.kind);
}
