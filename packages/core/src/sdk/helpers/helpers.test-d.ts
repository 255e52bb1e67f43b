import { Endpoint, poll, responseOf } from '@ethel/core';
import type { RequestInput } from '@ethel/core';
import * as v from 'valibot';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';

export class Typed extends Endpoint {
  async check(input: RequestInput) {
    const zod = this.execute({ returns: z.object({ id: z.string().transform(Number) }) });
    expectTypeOf(zod).toEqualTypeOf<Promise<{ id: number }>>();
    expectTypeOf(this.execute({ returns: v.string() })).toEqualTypeOf<Promise<string>>();
    expectTypeOf(
      this.execute({ json: 1, returns: async (text: string) => text.length }),
    ).toEqualTypeOf<Promise<number>>();
    expectTypeOf(await this.enumerate({ returns: z.date() }).toArray()).toEqualTypeOf<Date[]>();
    expectTypeOf(this.execute<string>(input)).toEqualTypeOf<Promise<string>>();
    expectTypeOf(this.execute({ json: 1 })).toEqualTypeOf<Promise<unknown>>();
    // @ts-expect-error the schema gives no number
    void this.execute<number>({ returns: z.string() });

    expectTypeOf((await responseOf(zod)).data).toEqualTypeOf<{ id: number }>();
    expectTypeOf(await poll(this, () => zod, { until: ({ id }) => id })).toEqualTypeOf<{
      id: number;
    }>();
  }
}
