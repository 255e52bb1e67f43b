import { Client, Endpoint, HttpError, byLink, endpoint, get } from '@ethel/core';
import { json, rejection, serve } from '@ethel/test-support';
import { expect, it } from 'vitest';

class ApiError extends HttpError<{ message: string }> {
  requestId = this.headers.get('request-id');
}
class NotFoundError extends ApiError {}
class ServerError extends ApiError {}
class NoSuchThing extends ApiError {}

@endpoint('/')
class Things extends Endpoint {
  @get('{status}') plain(_status) {
    return this.execute();
  }
  @get('{status}', { errorClasses: { 404: NoSuchThing } }) own(_status) {
    return this.execute();
  }
  @get('{status}', { paging: byLink() }) paged(_status) {
    return this.enumerate().toArray();
  }
}

async function things(Class = Client) {
  const { url } = await serve((request, response) =>
    json(response.setHeader('request-id', 'r1'), { message: 'No' }, Number(request.url.slice(1))),
  );
  const errorClasses = { 404: NotFoundError, '5XX': ServerError, default: ApiError };
  return new Class({ baseUrl: url, retry: false, errorClasses }).at(Things);
}

it.each([
  ['plain', 404, NotFoundError],
  ['plain', 503, ServerError],
  ['plain', 418, ApiError],
  ['own', 404, NoSuchThing],
  ['own', 500, ServerError],
  ['paged', 404, NotFoundError],
])('%s throws for %i the closest class', async (name, status, Class) => {
  const error = (await rejection(
    (await things(class extends Client {}))[name](status),
  )) as ApiError;
  expect(error.constructor).toBe(Class);
  expect(error).toMatchObject({
    name: Class.name,
    code: 'ETHEL_HTTP',
    status,
    requestId: 'r1',
    operation: `Things.${name}`,
  });
  expect(error.message).toMatch(/^Things\.\w+: HTTP \d+: No \(GET /);
});

it("leaves an error of the SDK's own, and a status that it accepts", async () => {
  const own = new RangeError('own');
  class Lenient extends Client {
    override validateResponse({ status }) {
      if (status !== 404) throw own;
    }
  }
  const api = await things(Lenient);
  expect(await api.plain(404)).toEqual({ message: 'No' });
  expect(await rejection(api.plain(500))).toBe(own);
});

it.each([{ 404: Error }, { notFound: NotFoundError }, [NotFoundError]])(
  'refuses the table %j where it is declared',
  (errorClasses: any) => {
    expect(() => new Client({ baseUrl: 'https://a.example', errorClasses })).toThrow(
      'errorClasses must be',
    );
    expect(() => {
      @endpoint('/')
      class _Wrong extends Endpoint {
        @get({ errorClasses }) read() {}
      }
    }).toThrow(/Wrong\.read: errorClasses must be/);
  },
);
