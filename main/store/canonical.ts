import { hash } from 'node:crypto';

/** The value with every object's keys in order. Copies only what is out of order. */
function ordered(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(ordered);
  const fields = value as Record<string, unknown>;
  const keys = Object.keys(fields);
  const flat = keys.every((key) => typeof fields[key] !== 'object');
  if (flat && keys.every((key, index) => index === 0 || keys[index - 1] < key)) return value;
  return Object.fromEntries(keys.sort().map((key) => [key, ordered(fields[key])]));
}

/** The same text for equal data, whatever order its fields were set in. */
export function canonicalJson(value: unknown): string {
  return JSON.stringify(ordered(value));
}

export function hashOf(json: string): string {
  return hash('sha256', json, 'base64url');
}
