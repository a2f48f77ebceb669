import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { UserError } from '../../shared/model/errors';
import { EXIT } from './exit';

/** Only the command that is asked for is loaded, which keeps the start quick. */
const COMMANDS: Record<string, () => Promise<{ command: Command }>> = {
  serve: () => import('./serve'),
  inspect: () => import('./inspect'),
  solve: () => import('./solve'),
  check: () => import('./check'),
  export: () => import('./export'),
};

async function programFor(asked: string): Promise<Command> {
  const program = new Command('sittings')
    .description('Exam timetabling: from an enrolment export to a clash-free timetable.')
    .version(version)
    .showHelpAfterError('Add --help to see how it is used.')
    .exitOverride();
  for (const load of Object.hasOwn(COMMANDS, asked) ? [COMMANDS[asked]] : Object.values(COMMANDS)) {
    program.addCommand((await load()).command.copyInheritedSettings(program));
  }
  return program;
}

function exitCodeOf(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  console.error(error instanceof UserError ? `error: ${error.message}` : error);
  return error instanceof UserError ? EXIT.badInput : EXIT.fault;
}

// A reader such as `head` may close the pipe early, which is no fault of the work.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

programFor(process.argv[2])
  .then((program) => program.parseAsync())
  .catch((error) => (process.exitCode = exitCodeOf(error)));
