// Checked by `npm run typecheck`, and never run.
import { error, warning } from '../../src/messages/message.js';

declare const either: boolean;

error('cant.inherit.from.final', 'A');
error('limit.code/enum', 'A', 5000);
error(either ? 'illegal.self.ref' : 'illegal.forward.ref', 'a');
warning('strictfp');

// @ts-expect-error There is no such code.
error('cant.inherit.from.finals', 'A');
// @ts-expect-error The code has no such wording.
error('limit.code/record', 'A', 5000);
// @ts-expect-error The code has only named wordings.
error('cant.resolve', 'A', '');
// @ts-expect-error It is a warning.
error('strictfp');
// @ts-expect-error A detail is missing.
error('cant.inherit.from.final');
// @ts-expect-error A detail is left over.
warning('strictfp', 'A');
// @ts-expect-error The details fit only one of the two.
error(either ? 'illegal.self.ref' : 'enum.no.finalize', 'a');
