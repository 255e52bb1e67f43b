import type { Auth, EthelRequest } from '@ethel/core';

export const reading: Auth = {
  apply() {},
  renew: (_request, { response }) => response.headers.has('www-authenticate'),
};

export function wrapping(inner: Auth): Auth {
  return {
    apply: (request, context) => inner.apply(request, context),
    renew: (request: EthelRequest) => inner.renew?.(request) ?? false,
  };
}
