// Runs a schema once. zod's Standard Schema `validate` tries a synchronous run first, and starts again if that meets a
// promise. The first promise is dropped, so if it rejects, Node ends the process. No public function of zod answers at
// once where it can and with a promise where it must, so this calls the one that they are all built on.
import { isObject, isPending } from "../support/objects.ts";

/** The part of the Standard Schema interface that a constraint needs. Zod, Valibot and ArkType schemas have it. */
export interface StandardSchema {
  readonly "~standard": { readonly vendor: string; readonly validate: (value: unknown) => unknown };
}

/** What a Standard Schema answers. */
export interface ValidationResult {
  readonly value?: unknown;
  readonly issues?: readonly Issue[] | undefined;
}

export interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/** zod's result, whose issues have no messages yet. */
interface ZodPayload {
  readonly value: unknown;
  readonly issues: readonly unknown[];
}

/** What every schema of zod 4 has under `_zod`. */
interface ZodInternals {
  readonly def: unknown;
  readonly constr: new (def: unknown) => StandardSchema & { readonly _zod: ZodInternals };
  /** `async: false` drops a promise, and under `true`, each transform of `zod/mini` gives one. */
  run(payload: ZodPayload, context: { async: boolean | undefined }): ZodPayload | Promise<ZodPayload>;
}

const internalsOf = (schema: StandardSchema): ZodInternals | undefined => (schema as { _zod?: ZodInternals })._zod;

/** Whether a schema takes a value, or a promise if it is async. */
export function testSchema(schema: StandardSchema, value: unknown): unknown {
  const zod = internalsOf(schema);
  const result: unknown = zod
    ? zod.run({ value, issues: [] }, { async: undefined })
    : schema["~standard"].validate(value);
  if (isPending(result)) return result;
  return zod ? (result as ZodPayload).issues.length === 0 : isObject(result) && !result.issues;
}

/** A schema's answer. If the caller cannot wait, that is a promise only for an async schema. */
export function runSchema(
  schema: StandardSchema,
  value: unknown,
  canWait: boolean,
): ValidationResult | Promise<ValidationResult> {
  const zod = internalsOf(schema);
  if (!zod) {
    const result = schema["~standard"].validate(value) as ValidationResult;
    return isPending(result) ? Promise.resolve(result) : result;
  }
  const payload = zod.run({ value, issues: [] }, { async: canWait || undefined });
  return "then" in payload ? payload.then((settled) => resultOf(zod, settled)) : resultOf(zod, payload);
}

function resultOf({ constr, def }: ZodInternals, payload: ZodPayload): ValidationResult {
  if (payload.issues.length === 0) return { value: payload.value };
  // A copy of the schema replays the result, so that the app's own zod words the issues, in the app's locale.
  const replay = new constr(def);
  replay._zod.run = () => payload;
  return replay["~standard"].validate(undefined) as ValidationResult;
}
