/** Every kind of finding, with its severity. Users' scripts match on these codes, so they never change. */
export const SEVERITIES = {
  'empty-file': 'error',
  'binary-file': 'error',
  'not-utf8': 'error',
  'swapped-files': 'error',
  'too-large': 'error',
  'not-an-integer': 'error',
  'out-of-range': 'error',
  separator: 'error',
  'stray-line': 'error',
  'extra-text': 'error',
  'number-count': 'error',
  encoding: 'warning',

  'empty-room': 'error',
  'inverted-room': 'error',
  overlap: 'error',
  'too-few-rooms': 'error',
  'too-many-rooms': 'error',
  shortfall: 'warning',

  'bad-header': 'error',
  'too-few-days': 'error',
  'too-many-days': 'error',
  'outside-contest': 'note',
} as const;

export type FindingCode = keyof typeof SEVERITIES;
