import assert from 'node:assert';
import { EventEmitter } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../../support/reference';

const DECLARATIONS = readFileSync(join(ROOT, 'node_modules/electron/electron.d.ts'), 'utf8');

/** The text of a class or an interface in Electron's own declarations, with that of what it extends. */
function declarationOf(type: string): string {
  const found = new RegExp(`\\n  (?:class|interface) ${type}(?: extends ([\\w.]+))? \\{.*?\\n  \\}\\n`, 's').exec(
    DECLARATIONS,
  );
  assert(found, `Electron declares no ${type}`);
  return found[0] + (/^Base/.test(found[1] ?? '') ? declarationOf(found[1]) : '');
}

export function checkDeclared(type: string, members: object): void {
  const declaration = declarationOf(type);
  for (const name of Object.keys(members)) {
    assert(new RegExp(`\\n    (static |readonly )?${name}[(?:]`).test(declaration), `Electron has no ${type}.${name}`);
  }
}

/** Has only members and events that Electron declares for the type, and throws when any other is touched. */
export function strict<Members extends object>(type: string, members: Members): Members & EventEmitter {
  checkDeclared(type, members);
  const emitter = new EventEmitter().on('newListener', (event) =>
    assert(declarationOf(type).includes(`on(event: '${event}'`), `Electron's ${type} has no event ${event}`),
  );
  return new Proxy(Object.defineProperties(emitter, Object.getOwnPropertyDescriptors(members)), {
    get(target, name) {
      assert(
        name in target || typeof name === 'symbol' || name === 'then',
        `The stand-in has no ${type}.${String(name)}`,
      );
      return Reflect.get(target, name);
    },
  }) as Members & EventEmitter;
}

/** Emits an event, and tells whether a listener prevented it. */
export function prevented(emitter: EventEmitter, name: string, details = {}, ...rest: unknown[]): boolean {
  let was = false;
  emitter.emit(name, { ...details, preventDefault: () => (was = true) }, ...rest);
  return was;
}
