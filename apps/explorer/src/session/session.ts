import { messageOf } from '@ethel/tools/usage';
import { findOperation } from '@ethel/tools/internal';
import type { ResponseView } from '../call/response-view.js';
import { previewOf } from '../form/dry-run.js';
import { Form } from '../form/form.js';
import { History } from '../history/history.js';
import { OperationTree } from '../operations/operation-tree.js';
import type { Host } from '../terminal/host.js';
import { span } from '../text/line.js';
import type { Span } from '../text/line.js';
import { theme } from '../text/style.js';
import type { Style } from '../text/style.js';
import { Pager } from '../viewer/pager.js';
import { Changes } from './changes.js';
import type { Prompt, Sheet } from './overlays.js';
import type { Project } from './project.js';

/** Long enough that a held key or a typed word causes one dry run. */
const PREVIEW_DELAY_MS = 80;

export const PANES = ['operations', 'form', 'response'] as const;

export interface SessionOptions {
  /** Sends any verb without asking. */
  yes?: boolean | undefined;
  /** Without one, history lasts as long as the session. */
  historyFile?: string | undefined;
}

/** All that the explorer knows. Keys change it, and the components draw it. */
export class Session {
  readonly changes: Changes = new Changes();
  readonly host: Host;
  readonly yes: boolean;
  readonly tree: OperationTree;
  readonly history: History;
  /** What the SDK printed. */
  readonly log: Pager = new Pager();
  focus: (typeof PANES)[number] = 'operations';
  zoomed = false;
  response: ResponseView | undefined;
  /** Set from Enter until the request is known, which an expression or a hook can delay. */
  preparing: object | undefined;
  sheet: Sheet | undefined;
  prompt: Prompt | undefined;
  /** Shown in the footer until the next key. */
  notice: Span | undefined;
  /** The value last copied from a response. */
  copied: string | undefined;
  #project: Project;
  #forms = new Map<string, Form>();
  readonly #kept = new Map<string, Record<string, string>>();
  #previewed: Form | undefined;
  #previewTimer: NodeJS.Timeout | undefined;

  constructor(project: Project, host: Host, { yes = false, historyFile }: SessionOptions = {}) {
    this.#project = project;
    this.host = host;
    this.yes = yes;
    this.tree = new OperationTree(project.map);
    this.history = new History(historyFile, (message) => this.say(message, theme.warning));
    this.settle();
  }

  get project(): Project {
    return this.#project;
  }

  /** What was typed stays, even for an operation or a field that is gone for now. */
  set project(project: Project) {
    for (const [name, form] of this.#forms) {
      const others = Object.entries(this.#kept.get(name) ?? {}).filter(
        ([key]) => !form.fields.some(({ input }) => input.name === key),
      );
      this.#kept.set(name, { ...Object.fromEntries(others), ...form.texts });
    }
    this.#forms = new Map();
    this.#project = project;
    this.tree.show(project.map);
  }

  /** The form of the operation at the cursor. */
  get form(): Form | undefined {
    const name = this.tree.list.current?.operation?.name;
    if (name === undefined) return undefined;
    const form =
      this.#forms.get(name) ??
      new Form(findOperation(this.#project.sdk, name), this.#kept.get(name));
    this.#forms.set(name, form);
    return form;
  }

  say(text: string, style: Style = theme.good): void {
    this.notice = span(text, style);
    this.changes.soon();
  }

  /** Runs an action. If it fails, the user is told and the explorer goes on. */
  perform(action: () => unknown): void {
    const report = (error: unknown): void => this.say(messageOf(error), theme.bad);
    try {
      const result = action();
      if (result instanceof Promise) void result.catch(report).finally(() => this.settle());
    } catch (error) {
      report(error);
    }
    this.settle();
  }

  /** Has the preview made again, after an edit. */
  formChanged(): void {
    this.#previewed = undefined;
  }

  /** Draws the state as it now is, and starts a preview if the form lacks one. */
  settle(): void {
    const { form } = this;
    if (form !== this.#previewed) {
      this.#previewed = form;
      clearTimeout(this.#previewTimer);
      this.#previewTimer =
        form && setTimeout(() => void this.#preview(form), PREVIEW_DELAY_MS).unref();
    }
    this.changes.now();
  }

  async #preview(form: Form): Promise<void> {
    const timer = this.#previewTimer;
    const { client, problem = '' } = this.#project;
    const preview = client ? await previewOf(client, form) : { remark: problem };
    if (timer !== this.#previewTimer) return;
    form.preview = preview;
    this.changes.now();
  }
}
