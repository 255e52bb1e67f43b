import type { LoadOptions, Sdk } from '../load/load-sdk.js';
import type { ApiModel } from '../model/model.js';
import { compareModels } from './compare-models.js';
import { compareRequests } from './compare-requests.js';
import { loadVersion } from './load-version.js';
import { Report } from './report.js';
import type { SdkDiff } from './report.js';

/** How both sides are loaded, where they are given by name. */
export type DiffOptions = Omit<LoadOptions, 'details'>;

/**
 * What a user would notice between two versions of an SDK. A side is a loaded SDK, a model, or the
 * name of a module, an installed package, a saved model or a module at a git revision
 * (`main:src/client.ts`). Nothing is sent. Throws a `UsageError`.
 */
export async function diffSdks(
  before: string | Sdk | ApiModel,
  after: string | Sdk | ApiModel,
  options: DiffOptions = {},
): Promise<SdkDiff> {
  // Both sides finish, so that a failure of one leaves no temporary folder of the other behind.
  const loading = [loadVersion(before, options), loadVersion(after, options)] as const;
  await Promise.allSettled(loading);
  const [old, next] = await Promise.all(loading);
  const report = new Report();
  const kept = compareModels(old.model, next.model, report);
  await compareRequests([old.sdk, next.sdk], kept, report);
  return report.diff;
}
