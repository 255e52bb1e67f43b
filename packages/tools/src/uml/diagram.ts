import type {
  ApiModel,
  ClassModel,
  InputModel,
  LinkModel,
  OperationModel,
} from '../model/model.js';
import { didYouMean } from '../usage/did-you-mean.js';
import { UsageError } from '../usage/usage-error.js';
import { listOf } from '../usage/wording.js';
import { baseOf, neighbourhoodOf, ownLinks } from './neighbourhood.js';

/** A class with the members that its box shows: its own, and inherited ones that it changes. */
export interface Box {
  class: ClassModel;
  fields: InputModel[];
  links: LinkModel[];
  operations: OperationModel[];
}

/** `from` extends `to`, or has the links `members` to it. */
export interface Reference {
  kind: 'inheritance' | 'link';
  from: string;
  to: string;
  members: string[];
}

/** What a class diagram shows. */
export interface Diagram {
  boxes: Box[];
  references: Reference[];
  focus: string | undefined;
}

function boxOf(owner: ClassModel, classes: Map<string, ClassModel>): Box {
  const base = baseOf(owner, classes);
  const key = ({ member, declaredIn, method, path }: OperationModel): string =>
    JSON.stringify([member, declaredIn, method, path]);
  const inherited = new Set(base?.operations.map(key));
  return {
    class: owner,
    fields: owner.fields.filter(({ name }) => !base?.fields.some((field) => field.name === name)),
    links: ownLinks(owner, classes),
    operations: owner.operations.filter((operation) => !inherited.has(key(operation))),
  };
}

function referencesOf(box: Box, classes: Map<string, ClassModel>): Reference[] {
  const from = box.class.name;
  const links = new Map<string, Reference>();
  for (const { target, member } of box.links) {
    const reference = links.get(target) ?? { kind: 'link', from, to: target, members: [] };
    reference.members.push(member);
    links.set(target, reference);
  }
  const base = baseOf(box.class, classes);
  const references = [...links.values()];
  return base
    ? [...references, { kind: 'inheritance', from, to: base.name, members: [] }]
    : references;
}

function namesAround(model: ApiModel, focus: string): Set<string> {
  const around = neighbourhoodOf(model, focus);
  if (!around) {
    const names = model.classes.map(({ name }) => name);
    const hint = didYouMean(focus, names) || ` Its classes are ${listOf(names)}.`;
    throw new UsageError(`${model.client} has no class "${focus}" to focus on.${hint}`);
  }
  const linked = [...around.outgoing, ...around.incoming].map((neighbour) => neighbour.class);
  return new Set(
    [around.focus, ...around.bases, ...around.subclasses, ...linked].map(({ name }) => name),
  );
}

/** The whole SDK, or one class with what it refers to and what refers to it. */
export function diagramOf(model: ApiModel, focus: string | undefined): Diagram {
  const kept = focus === undefined ? undefined : namesAround(model, focus);
  const shown = model.classes.filter(({ name }) => kept?.has(name) ?? true);
  const classes = new Map(shown.map((each) => [each.name, each]));
  const boxes = shown.map((each) => boxOf(each, classes));
  const references = boxes
    .flatMap((box) => referencesOf(box, classes))
    .filter(({ to }) => classes.has(to));
  return { boxes, references, focus };
}
