import { printParseErrorCode, visit } from 'jsonc-parser';

const EXCERPT_LENGTH = 30;

const REASONS: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  PropertyNameExpected: 'expected a field name in double quotes',
  ValueExpected: 'expected a value',
  ColonExpected: 'expected a colon',
  CommaExpected: 'expected a comma',
  CloseBraceExpected: 'expected a closing }',
  CloseBracketExpected: 'expected a closing ]',
  EndOfFileExpected: 'expected the end of the file',
  InvalidCommentToken: 'JSON has no comments',
  UnexpectedEndOfString: 'the text has no closing quote',
  InvalidEscapeCharacter: 'a backslash in text must be doubled',
};

/** Where and why `JSON.parse` refused the text, which its own message often leaves out. */
export function describeSyntaxError(text: string): string {
  if (text.trim() === '') return 'it is empty.';
  let description: string | undefined;
  try {
    visit(
      text,
      {
        onError(code, offset, _length, line, column) {
          if (description) return;
          const reason = REASONS[printParseErrorCode(code)] ?? 'unexpected text';
          const [excerpt] = text.slice(offset, offset + EXCERPT_LENGTH).split(/[\r\n]/);
          const found = excerpt ? `found: ${excerpt}` : 'the file ends here';
          description = `line ${line + 1}, column ${column + 1}: ${reason} (${found})`;
        },
      },
      { disallowComments: true },
    );
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    description ??= 'its brackets are nested too deeply.';
  }
  return description ?? 'it has a character that JSON does not allow.';
}
