import type { GeneratedSdk } from '../generated-sdk.js';
import type { EndpointPlan } from '../resources/plan-endpoints.js';
import type { Variable } from '../resources/variables.js';
import { print } from '../types/type-code.js';
import { parseCode } from '../update/parse-code.js';
import { memberName, namedUnits } from '../update/units.js';
import type { Unit } from '../update/units.js';
import type { Library } from './package-files.js';

type Files = GeneratedSdk['files'];

interface Example {
  /** Such as `gists.list()`. */
  call: string;
  enumerates: boolean;
  /** How much the reader has to fill in or risk. The example with the least is shown. */
  cost: number;
  /** Which of the client's links it starts with. */
  link: number;
}

export function readmeOf(
  { name, plan }: Library,
  title: string,
  entries: string[],
  sdk: Files,
): string {
  const membersIn = (path: string): Unit[] =>
    namedUnits(parseCode(path, sdk.find((file) => file.path === path)?.code ?? ''));
  const [example] = plan.links
    .flatMap((link, index) => examplesOf(link.target, step(link), index, membersIn))
    .sort((a, b) => a.cost - b.cost);
  const fromEnvironment = membersIn('client.ts').find(
    (unit) => memberName(unit) === 'static default',
  );
  const construction = /return (new [^]*;)/
    .exec(fromEnvironment?.text ?? '')?.[1]
    ?.replaceAll('\n    ', '\n');
  const use = example?.enumerates
    ? `for await (const item of client.${example.call}.take(10)) console.log(item);`
    : example && `console.log(await client.${example.call});`;
  const start = `import ${plan.name} from '${name}';\n\nconst client = ${construction ?? `new ${plan.name}();`}`;
  const entry = entries[example?.link ?? 0];
  return `# ${name}

A typed client for ${title.replace(/[\\`*_[\]<>&|~]/g, '\\$&')}, for Node.js and browsers.

\`\`\`sh
npm install ${name}
\`\`\`

## A first call

\`\`\`js
${start}${use ? `\n\n${use}` : ''}
\`\`\`

A method that lists things page by page is an async iterable, which fetches each page when it is
needed. An error response rejects with an \`HttpError\`, which has its \`status\` and \`data\`. The
client also takes the options of \`@ethel/core\`, such as \`baseUrl\`, \`timeout\` and \`retry\`.
${entry === undefined ? '' : smallBundles(name, plan.name, entry, entries)}`;
}

function smallBundles(name: string, client: string, entry: string, entries: string[]): string {
  return `
## One resource, for a small bundle

Each resource has an entry point, whose client takes the same options and has only that resource.

\`\`\`js
import ${client} from '${name}/${entry}';
\`\`\`

${entries.map((each) => `- \`${name}/${each}\``).join('\n')}
`;
}

function examplesOf(
  plan: EndpointPlan,
  way: string,
  link: number,
  membersIn: (path: string) => Unit[],
): Example[] {
  if (plan.methods.length === 0) {
    return plan.links.flatMap((next) =>
      examplesOf(next.target, `${way}.${step(next)}`, link, membersIn),
    );
  }
  const members = membersIn(`${plan.file}.ts`);
  return plan.methods.map(({ name, id, parameters, operation }) => {
    const { node, text = '' } = members.find((member) => member.name === id) ?? {};
    const needed = (node?.type === 'MethodDefinition' ? node.value.params : []).filter(
      (parameter) => parameter.type === 'Identifier' && !parameter.optional,
    );
    const objects = needed.slice(parameters.length).map(() => '{ /* … */ }');
    const enumerates = /\.(enumerate|executeStream)\b/.test(text);
    const risks = [operation.method !== 'GET', operation.deprecated].filter(Boolean).length;
    return {
      call: `${way}.${name}(${[...parameters.map(sampleOf), ...objects].join(', ')})`,
      enumerates,
      cost:
        risks * 100 +
        objects.length * 20 +
        (plan.fields.length + parameters.length) * 4 +
        (enumerates ? 0 : 1),
      link,
    };
  });
}

function step({ name, parameters }: { name: string; parameters: Variable[] }): string {
  return parameters.length > 0 ? `${name}(${parameters.map(sampleOf).join(', ')})` : name;
}

function sampleOf({ name, type }: Variable): string {
  const written = print(type);
  return (
    /^"[\w .-]*"/.exec(written)?.[0].replaceAll('"', "'") ??
    (written.includes('string') ? `'${name}'` : '1')
  );
}
