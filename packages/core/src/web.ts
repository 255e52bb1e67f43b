// All that runs anywhere. On Node, index.ts adds the undici transport.
export { apiKey } from './auth/api-key.js';
export type { ApiKeyOptions } from './auth/api-key.js';
export type { Auth, AuthContext } from './auth/auth.js';
export { basic } from './auth/basic.js';
export { bearer } from './auth/bearer.js';
export type { Execution } from './call/call.js';
export { Client } from './client/client.js';
export { Endpoint, PathEndpoint } from './endpoint/endpoint.js';
export type { EndpointFields } from './endpoint/endpoint.js';
export { EnumeratingEndpoint } from './endpoint/enumerating-endpoint.js';
export { asEndpoint, asEnumerating } from './endpoint/mixins.js';
export type { Page } from './enumeration/consume.js';
export type { EnumerationCursor } from './enumeration/cursor.js';
export type { Enumeration } from './enumeration/enumeration.js';
export {
  DeclarationError,
  DecodeError,
  HttpError,
  NetworkError,
  PagingError,
  RequestError,
  SchemaError,
  TimeoutError,
} from './errors/errors.js';
export type { SchemaIssue } from './errors/errors.js';
export { EthelError } from './errors/ethel-error.js';
export { consoleLogger } from './events/console-logger.js';
export type { EthelEvent } from './events/events.js';
export type { GraphQLDocument } from './graphql/document.js';
export { GraphQLResponseError } from './graphql/error.js';
export type { GraphQLErrorEntry } from './graphql/error.js';
export { GraphQLEndpoint } from './graphql/graphql-endpoint.js';
export type { GraphQLOptions } from './graphql/graphql-endpoint.js';
export type { HeaderMap, HeadersInput } from './http/header-map.js';
export type {
  EthelRequest,
  EthelResponse,
  Operation,
  OperationMeta,
  RequestBody,
} from './http/messages.js';
export { oauth2 } from './oauth2/oauth2.js';
export type { OAuth2Options, OAuth2Token } from './oauth2/token.js';
export type { CallOptions, ClientOptions, Middleware } from './options/options.js';
export { byConnection } from './paging/by-connection.js';
export { byCursor } from './paging/by-cursor.js';
export { byLink } from './paging/by-link.js';
export { byOffset } from './paging/by-offset.js';
export { byPage } from './paging/by-page.js';
export type { PageCursor } from './paging/custom.js';
export type { Paging } from './paging/paging.js';
export type { EndpointOptions, MethodOptions } from './registry/declarations.js';
export { decorate } from './registry/decorate.js';
export type {
  EndpointDecorator,
  LinkDecorator,
  OperationDecorator,
} from './registry/decorator-types.js';
export { endpoint } from './registry/endpoint.js';
export { link } from './registry/link.js';
export { del, get, head, method, options, patch, post, put } from './registry/verbs.js';
export type {
  ReadableResponse,
  RequestDraft,
  RequestFields,
  RequestInput,
} from './request/draft.js';
export type { QueryStyle } from './request/query.js';
export type { FailedAttempt, RetryOptions } from './retry/policy.js';
export type { ServerSentEvent } from './streaming/stream-run.js';
export { fetchTransport } from './transport/fetch.js';
export type { FetchTransportOptions } from './transport/fetch.js';
export type {
  Transport,
  TransportContext,
  TransportRequest,
  TransportResponse,
} from './transport/transport.js';
