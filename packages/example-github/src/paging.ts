import { byLink } from '@ethel/core';
import type { Paging } from '@ethel/core';

/** How every REST list at GitHub is paged: by the `Link` header, at most 100 items a page. */
export const paging: Paging = byLink({ sizeParam: 'per_page', size: 100 });
