import type { Message } from '../messages/message.js';
import type { DoclintGroup } from './groups.js';

/** Takes a finding at an offset of a comment's text. It counts only if its group was asked for. */
export type Report = (group: DoclintGroup, at: number, message: Message) => void;
