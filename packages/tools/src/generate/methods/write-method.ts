import type { Operation } from '../../openapi/operations/operation.js';
import { jsdoc, sentence } from '../code/jsdoc.js';
import type { Tag } from '../code/jsdoc.js';
import { objectLiteral, quote } from '../code/literals.js';
import type { Module } from '../files/module.js';
import type { Generation } from '../generation.js';
import type { MethodPlan } from '../resources/plan-methods.js';
import { declare } from '../types/declarations.js';
import { holdsObjectLiteral, print } from '../types/type-code.js';
import { bodyPart } from './body.js';
import { headersPart } from './headers.js';
import { noteLeftOut } from './left-out.js';
import type { Argument, MethodContext, RequestPart } from './method-context.js';
import { findPaging } from './paging.js';
import { queryPart } from './query.js';
import { resultPart } from './result.js';

const DECORATORS = new Map(
  Object.entries({
    GET: 'get',
    POST: 'post',
    PUT: 'put',
    PATCH: 'patch',
    DELETE: 'del',
    HEAD: 'head',
    OPTIONS: 'options',
  }),
);

/** The code of an executing method. Its imports and its own types are added to the module. */
export function writeMethod(generation: Generation, plan: MethodPlan, module: Module): string {
  const { operation } = plan;
  const context = contextFor(generation, plan, module);
  const paging = findPaging(generation.spec, operation, context.note);
  const inputs = [
    bodyPart(context),
    queryPart(context, paging?.managed ?? []),
    headersPart(context),
  ];
  const result = resultPart(context, paging);
  noteLeftOut(context);

  const parameters: Argument[] = [
    ...plan.parameters.map(({ name, type, description }) => ({
      name,
      type: print(type),
      required: true,
      description,
    })),
    ...inputs
      .flatMap((part) => part.argument ?? [])
      .sort((a, b) => Number(b.required) - Number(a.required)),
  ];
  const decorator = DECORATORS.get(operation.method) ?? 'method';
  const options = [
    ...(paging ? [`paging: ${paging.code}`] : []),
    // `ethel check` takes two methods on one path for a slip, unless their meta differs.
    ...(plan.action ? [`meta: { action: ${quote(plan.action)} }`] : []),
  ];
  const declaration = [
    decorator === 'method' && quote(operation.method),
    plan.path && quote(plan.path),
    options.length > 0 && objectLiteral(options),
  ].filter(Boolean);
  module.fromCore(decorator, ...(paging ? [paging.strategy] : []));
  const isPublic = generation.hasAuth && operation.security?.length === 0;
  const endpoint = isPublic ? 'this.with({ auth: false })' : 'this';
  return `${comment(operation, parameters, otherServer(generation, context))}@${decorator}(${declaration.join(', ')})
${plan.name}(${parameters.map(signature).join(', ')}) {
return ${endpoint}.${result.call}(${requestInput([...inputs, result])});
}`;
}

function contextFor({ types, notes }: Generation, plan: MethodPlan, module: Module): MethodContext {
  const scope = module.scopeFor(plan.operation);
  return {
    operation: plan.operation,
    types,
    note: notes.about(plan.operation),
    typeOf: (schema, direction) => types.typeOf(schema, direction, scope),
    named(type, suffix): string {
      if (!holdsObjectLiteral(type)) return print(type);
      const name = types.ownName(`${plan.id} ${suffix}`, plan.typeStem + suffix);
      module.ownTypes.push(declare(name, type));
      return name;
    },
  };
}

function signature({ name, type, required, isRead }: Argument): string {
  if (required) return `${name}: ${type}`;
  return isRead ? `${name}: ${type} = {}` : `${name}?: ${type}`;
}

function requestInput(parts: RequestPart[]): string {
  const headers = parts.flatMap((part) => part.headers ?? []);
  const fields = parts.flatMap((part) => part.fields ?? []);
  if (headers.length > 0) {
    fields.push(headers.join() === '...headers' ? 'headers' : `headers: ${objectLiteral(headers)}`);
  }
  return fields.length > 0 ? objectLiteral(fields) : '';
}

/** Writing that URL into the method would send a sandbox's credentials to the real service. */
function otherServer(
  { server }: Generation,
  { operation, note }: MethodContext,
): string | undefined {
  const other = operation.servers[0]?.url;
  if (!other || operation.servers.some(({ url }) => url === server)) return undefined;
  note('These have a server of their own: call them through with({ baseUrl }).', other);
  return `Its server is ${other}: call it through \`with({ baseUrl })\`.`;
}

function comment(operation: Operation, parameters: Argument[], server: string | undefined): string {
  const { docsUrl, deprecated } = operation;
  const [summary, description] = [operation.summary, operation.description].map(sentence);
  const tags = parameters.flatMap(({ name, description: text }): Tag[] =>
    text ? [[`@param ${name}`, text]] : [],
  );
  if (docsUrl) tags.push(['@see', docsUrl]);
  if (deprecated) tags.push(['@deprecated']);
  const repeats = summary && description?.toLowerCase().startsWith(summary.toLowerCase());
  return jsdoc([repeats ? undefined : summary, operation.description, server], tags);
}
