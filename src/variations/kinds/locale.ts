import type { RunOptions } from '../../javac/options.js';
import { anyDifference } from '../compare/judges.js';
import type { Trial, Variation } from '../variation.js';

const LOCALES = {
  'tr-TR': 'Turkish, in which I and i are different letters',
  'ar-EG': 'Arabic, which has digits of its own',
  'de-DE': 'German, which has a decimal comma',
};

/** At any time, the date in one of these is not that of the machine. */
const TIME_ZONES = ['Pacific/Kiritimati', 'Pacific/Pago_Pago'];

/** Changes the default locale, time zone and line separator. */
export const locale: Variation = {
  needsJava: 'Node cannot change its default locale while it runs.',
  advice:
    'The usual cause is toLowerCase, toUpperCase or String.format without a locale, so pass Locale.ROOT (and to dates a fixed time zone).',
  *steps({ fixture: { sources } }) {
    const trial = (detail: string, change: string, settings: (user: RunOptions) => RunOptions): Trial => ({
      detail,
      change,
      build: { sources, adjust: (user) => ({ ...user, ...settings(user) }) },
      judge: anyDifference({ ignoresLineEnds: true }),
    });
    for (const [locale, language] of Object.entries(LOCALES))
      yield trial(locale, `The default locale is ${locale}: ${language}.`, () => ({ locale }));
    for (const timeZone of TIME_ZONES)
      yield trial(timeZone, `The default time zone is ${timeZone}.`, () => ({ timeZone }));
    yield trial('CRLF', 'The line separator is \\r\\n, as on Windows.', ({ jvmArgs = [] }) => ({
      jvmArgs: [...jvmArgs, '-Dline.separator=\r\n'],
      sideJvm: 'line separator',
    }));
  },
};
