/* eslint-disable no-unused-vars -- Ethel itself puts the arguments into the path. */
import { Client, Endpoint, byCursor, endpoint, get, link, put } from '@ethel/core';
import type { Auth, Enumeration, ReadableResponse } from '@ethel/core';
import { AwsV4Signer } from 'aws4fetch';
import { XMLParser } from 'fast-xml-parser';

const xml = new XMLParser({ parseTagValue: false, isArray: (name) => name === 'Contents' });
const readXml = (response: ReadableResponse): unknown => xml.parse(response.text());

const paging = byCursor({
  param: 'continuation-token',
  sizeParam: 'max-keys',
  size: 10,
  items: 'ListBucketResult.Contents',
  next: 'ListBucketResult.NextContinuationToken',
  hasMore: 'ListBucketResult.IsTruncated',
});

export function signed(accessKeyId: string, secretAccessKey: string): Auth {
  return {
    async apply({ method, url, headers }) {
      const signer = new AwsV4Signer({ method, url, accessKeyId, secretAccessKey, service: 's3' });
      (await signer.sign()).headers.forEach((value, name) => headers.set(name, value));
    },
  };
}

@endpoint('/{name}')
export class Bucket extends Endpoint {
  name!: string;

  @put()
  create(): Promise<unknown> {
    return this.execute();
  }

  @get({ paging })
  objects(prefix?: string): Enumeration<{ Key: string; Size: string }> {
    return this.enumerate({ query: { 'list-type': 2, prefix }, read: readXml });
  }

  @put('{+key}')
  upload(key: string, body: Blob | string): Promise<unknown> {
    return this.execute({ body });
  }

  @get('{+key}')
  download(key: string): Promise<Uint8Array> {
    return this.execute({ read: 'bytes' });
  }
}

/** S3, with buckets in the path. Its `auth` is `signed(id, secret)`. */
export class S3 extends Client {
  @link(() => Bucket)
  bucket(name: string): Bucket {
    return this.at(Bucket, { name });
  }
}
