import { createStore, whileVisible } from '../service/store.ts';
import type { Tone } from '../ui/index.ts';

/** Something that happened, shown over every screen until it is dismissed. */
export interface Message {
  /** A message replaces the last one on its topic, which bounds their number. */
  topic: string;
  tone: Tone;
  title?: string;
  text: string;
  href?: string;
}

const messages = createStore<Message[]>([]);
export const shownMessages = whileVisible(messages);

export const dismiss = (topic: string) => messages.set(messages.get().filter((message) => message.topic !== topic));

export function announce(message: Message, forMs?: number) {
  dismiss(message.topic);
  messages.set([...messages.get(), message]);
  if (forMs) setTimeout(() => messages.set(messages.get().filter((other) => other !== message)), forMs);
}
