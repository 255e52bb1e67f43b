import OpenAI from 'openai';
import type { MakeSubject, Subject } from './subject.js';

export const make: MakeSubject = (origin, token) => {
  const api = new OpenAI({ baseURL: `${origin}/v1`, apiKey: token });
  const events: Subject['events'] = () =>
    api.chat.completions.create({ model: 'bench', messages: [], stream: true });
  return { events } as Subject;
};
