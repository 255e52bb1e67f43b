// Whatever is reached through `with()` keeps its options. These rules find the code for which the
// core cannot arrange that, where a later call would go out with the client's own credentials.
import { describeClass } from '@ethel/core/tooling';
import type { Node } from 'oxc-parser';
import type { SourceFile } from '../../source/source-file.js';
import type { SdkFinding } from '../finding.js';
import { localsOf, membersOf, rootOf, storesIn, valueOf } from './class-members.js';
import type { Member } from './class-members.js';
import { placeOf } from '../../code/sdk-code.js';
import type { Code, SdkCode } from '../../code/sdk-code.js';
import { bare, isFunction, isNamed, memberOf, nodesIn, selfCalls } from '../../code/syntax.js';

const CALLS_LATER: RegExp =
  /^(set(Timeout|Interval|Immediate)|queueMicrotask|nextTick|on|once|add(Event)?Listener|subscribe)$/;

const isThis = (node: Node): boolean => bare(node).type === 'ThisExpression';

function warning(rule: string, { file }: Code, node: Node, message: string): SdkFinding {
  return { rule, severity: 'warning', message, source: placeOf(file, node) };
}

/** Whether an expression gives an endpoint, or an object that is made from `this`. */
function derives(node: Node, { type }: Member): boolean {
  const plain = bare(node);
  if (plain.type === 'NewExpression') return plain.arguments.some(isThis);
  const member = memberOf(plain.type === 'CallExpression' ? plain.callee : plain);
  if (!member || !isThis(rootOf(plain))) return false;
  if (member.name === 'at' || member.name === 'with') return plain.type === 'CallExpression';
  return (
    isThis(member.object) && describeClass(type)!.links.some((link) => link.member === member.name)
  );
}

/** Why a member runs on the real object and not on the view that `with()` made, if it does. */
function reasonForRealThis({ kind, body }: Member): string | undefined {
  if (nodesIn(body, 'PrivateIdentifier').length > 0) return 'uses a #private member';
  if (nodesIn(body, 'Super').length > 0) return 'uses super';
  const compares = nodesIn(body, 'BinaryExpression').some(
    ({ left, right }) => isThis(left) || isThis(right),
  );
  if (compares) return 'compares this';
  const passes = nodesIn(body, 'CallExpression').some(
    ({ callee, arguments: all }) =>
      memberOf(callee)?.name !== 'bind' && all.slice(0, 2).some(isThis),
  );
  if (passes) return 'passes this to a function';
  return kind === 'method' ? undefined : `is a ${kind === 'get' ? 'getter' : 'link'}`;
}

/** The place where `this` is handed to something that outlives the call, also in a helper. */
function escapeIn(
  sdk: SdkCode,
  member: Member,
  code: Code,
  seen: Set<Node> = new Set(),
): Node | undefined {
  if (seen.has(code.body)) return undefined;
  seen.add(code.body);
  const locals = localsOf(code);
  const isSelf = (node: Node): boolean => isThis(valueOf(node, locals));
  const canCall = (name: string = ''): boolean =>
    name in member.type.prototype || !!sdk.member(member.type, name);
  /** Reading a field through `this` does no harm. Reaching a method or a link through it may. */
  const holdsThis = (node: Node): boolean => {
    const value = valueOf(node, locals);
    if (value.type === 'CallExpression')
      return memberOf(value.callee)?.name === 'bind' && value.arguments.some(isSelf);
    if (!isFunction(value)) return isSelf(value);
    return nodesIn(value, 'MemberExpression').some(
      (each) => isSelf(each.object) && canCall(memberOf(each)!.name),
    );
  };

  const later = nodesIn(code.body, 'CallExpression').find(({ callee, arguments: all }) => {
    const name = callee.type === 'Identifier' ? callee.name : memberOf(callee)?.name;
    return CALLS_LATER.test(name ?? '') && all.some(holdsThis);
  });
  const helper = (): Node | undefined =>
    selfCalls(code.body).find(({ name }) => {
      const called = sdk.member(member.type, name);
      return called && escapeIn(sdk, member, called, seen);
    })?.call;
  return later ?? storesIn(code).find(({ value }) => holdsThis(value))?.node ?? helper();
}

function escapingThis(sdk: SdkCode, member: Member): SdkFinding[] {
  const isEntry =
    !member.name.startsWith('#') && member.kind !== 'field' && member.kind !== 'constructor';
  const reason = isEntry && reasonForRealThis(member);
  const node = reason && escapeIn(sdk, member, member);
  if (!node) return [];
  const message = `${member.title} ${reason}, and lets this outlive the call. Later calls through it lose the options of with(), such as the caller's credentials. Derive the endpoint first, as in const jobs = this.at(Jobs), and keep that instead.`;
  return [warning('escaping-this', member, node, message)];
}

/** Whether a class keeps one of its constructor's arguments in a public field, where Ethel finds it. */
function keepsInSight(sdk: SdkCode, file: SourceFile, name: string, position: number): boolean {
  const source = file.program.body.find(
    (node) =>
      node.type === 'ImportDeclaration' && node.specifiers.some(({ local }) => local.name === name),
  );
  const home =
    source?.type === 'ImportDeclaration' ? sdk.files.imported(source.source.value, file) : file;
  const made = home?.classes
    .get(name)
    ?.node.body.body.find((each) => 'kind' in each && each.kind === 'constructor');
  const parameter = made && 'kind' in made ? made.value.params[position] : undefined;
  if (parameter?.type !== 'Identifier') return parameter?.type === 'TSParameterProperty';
  return nodesIn(made!, 'AssignmentExpression').some(({ left, right }) => {
    const field = memberOf(left);
    return (
      field &&
      isThis(field.object) &&
      !field.name?.startsWith('#') &&
      isNamed(right, parameter.name)
    );
  });
}

function sharedThis(sdk: SdkCode, member: Member): SdkFinding[] {
  const { kind, name, body, file, title } = member;
  if (kind !== 'field' && kind !== 'constructor') return [];
  const client = sdk.sdk.classes.get(sdk.sdk.model.client)!;
  const kept =
    kind === 'field'
      ? [{ field: name, value: body }]
      : storesIn(member).map(({ target, value }) => ({
          field: memberOf(target)?.name ?? '',
          value,
        }));
  return kept.flatMap(({ field, value }) => {
    const node = bare(value);
    const isCall = node.type === 'NewExpression' || node.type === 'CallExpression';
    const position =
      isCall && memberOf(node.callee)?.name !== 'bind' ? node.arguments.findIndex(isThis) : -1;
    const isHidden =
      position >= 0 &&
      !(
        node.type === 'NewExpression' &&
        node.callee.type === 'Identifier' &&
        keepsInSight(sdk, file, node.callee.name, position)
      );
    const takesFromClient =
      field.startsWith('#') &&
      nodesIn(node, 'MemberExpression').some((each) => {
        const owner = memberOf(each.object);
        return (
          owner?.name === 'client' &&
          isThis(owner.object) &&
          (memberOf(each)!.name ?? '') in client.prototype
        );
      }) &&
      !isFunction(node);
    if (!isHidden && !takesFromClient) return [];
    const message = `${title.replace(/[^.]*$/, '')}${field} is made once and keeps ${isHidden ? 'this' : 'a part of the client'} where with() cannot reach it, so its calls may go out with the client's own credentials. Use a getter: get ${field}() { return ${file.excerpt(node)}; }`;
    return [warning('shared-this', member, node, message)];
  });
}

function cachedEndpoints(member: Member): SdkFinding[] {
  const { kind, type, file, title } = member;
  const isClientLink = kind === 'link' && describeClass(type)!.role === 'client';
  if (kind === 'field' || kind === 'constructor' || isClientLink) return [];
  const locals = localsOf(member);
  return storesIn(member).flatMap(({ target, value, node }) => {
    if (!derives(valueOf(value, locals), member)) return [];
    const place = file.excerpt(target);
    const isOwn = isThis(rootOf(target)) && !/^this\.client\b/.test(place);
    // The core looks after a link's or a getter's field, a public one, and one set in a single step.
    const isOneStep = /^(this[\w.]*\.at\(|new [\w$.]+\(this\b)/.test(file.excerpt(value));
    if (isOwn && (kind !== 'method' || !place.includes('#') || isOneStep)) return [];
    const remedy = isOwn ? 'Decorate it with @link' : 'Keep it in a field of this, in a @link';
    const message = `${title} keeps an endpoint in ${place} for later callers, who may then get the first caller's options, such as credentials. ${remedy}, or derive it each time.`;
    return [warning('cached-endpoint', member, node, message)];
  });
}

export function scopingFaults(sdk: SdkCode): SdkFinding[] {
  return membersOf(sdk).flatMap((member) => [
    ...escapingThis(sdk, member),
    ...sharedThis(sdk, member),
    ...cachedEndpoints(member),
  ]);
}
