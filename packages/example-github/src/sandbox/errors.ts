import type { Context } from 'hono';

type Status = 400 | 401 | 403 | 404 | 422 | 500;

/** An entry in the `errors` of a 422. */
export interface FieldError {
  resource: string;
  field: string;
  code: 'missing_field' | 'invalid' | 'already_exists' | 'unprocessable';
}

/** A failure that the sandbox answers in GitHub's error format. */
export class ApiError extends Error {
  constructor(
    readonly status: Status,
    message: string,
    readonly errors?: FieldError[],
  ) {
    super(message);
  }
}

export function notFound(): ApiError {
  return new ApiError(404, 'Not Found');
}

export function validationFailed(...errors: FieldError[]): ApiError {
  return new ApiError(422, 'Validation Failed', errors);
}

/** The value, or a 404. */
export function found<T>(value: T | undefined): T {
  if (value === undefined) throw notFound();
  return value;
}

export function answerError(error: Error, context: Context): Response {
  const { status, message, errors } =
    error instanceof ApiError ? error : new ApiError(500, `Sandbox fault: ${error.message}`);
  const documentation_url = 'https://docs.github.com/rest';
  return context.json({ message, errors, documentation_url, status: String(status) }, status);
}
