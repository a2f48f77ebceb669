import { z } from 'zod';

/** One request from the renderer: a schema that checks its input, and the type of its result. */
export interface Call<Input extends z.ZodType = z.ZodType, Result = unknown> {
  input: Input;
  /** Never set: it only carries the type. */
  result?: Result;
}

/** `takes(schema).gives<Result>()` declares a call. */
export function takes<Input extends z.ZodType>(input: Input): { gives<Result>(): Call<Input, Result> } {
  return { gives: () => ({ input }) };
}

/** The functions that answer a group of calls. */
export type Handlers<Calls extends Record<string, Call>> = {
  [Name in keyof Calls]: Calls[Name] extends Call<infer Input, infer Result>
    ? (input: z.output<Input>) => Result | Promise<Result>
    : never;
};

export const nothing = z.object({});
export const byId = z.object({ id: z.int() });

/** Files cross every transport as a name and bytes. */
export const fileSchema = z.object({
  name: z.string(),
  bytes: z.custom<Uint8Array>((value) => value instanceof Uint8Array),
});
export type NamedFile = z.infer<typeof fileSchema>;

/** Chosen by the caller of a long call, to tell its progress events apart and to stop it. */
export const jobSchema = z.string().min(1).max(100);

/** What long work is given: a way to tell its progress, and a signal that asks it to end early. */
export interface Controls<Progress = unknown> {
  onProgress: (progress: Progress) => void;
  signal: AbortSignal;
}
