// Babel and Sucrase give up on a file that does not parse, and js-tokens takes type parameters for
// JSX. This scanner never fails, and is small enough to run when there is nothing to regenerate.

export interface Token {
  /**
   * A `string` is also a template without `${`, and a `head` is a template's text before its
   * first. A `tag` or `attribute` is that name in JSX.
   */
  readonly kind: 'word' | 'mark' | 'string' | 'head' | 'comment' | 'tag' | 'attribute';
  /** Without quotes. */
  readonly text: string;
  readonly start: number;
}

const SPACE = /\s+/y;
const COMMENT = /\/\/.*|\/\*[^]*?\*\//y;
const WORD = /[\w$\u00AA-\u1FFF\u3040-\uFDFF]+/y;
const STRING = /'(?:[^'\\\n]|\\[^])*'|"(?:[^"\\\n]|\\[^])*"/y;
const TEMPLATE_TEXT = /(?:[^`\\$]|\\[^]|\$(?!\{))*/y;
const REGEXP = /\/(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\/\w*/y;
const JSX_NAME = /[A-Za-z_$][\w$.:-]*/y;
const JSX_STRING = /'[^']*'|"[^"]*"/y;
const JSX_TEXT = /[^<>{}]*/y;
const JSX_CLOSER = /<\/\s*[\w$.:-]*\s*>/y;
const WORD_BEFORE_VALUE = /^(return|default|case|else|yield|await|typeof|void|throw|in|of|do)$/;
/** Deeper than any real code, and within the call stack. */
const MAX_DEPTH = 300;

class Scanner {
  readonly tokens: Token[] = [];
  #at = 0;
  #depth = 0;
  readonly #unclosed = new Set<number>();

  constructor(
    private readonly text: string,
    private readonly needsUpTo: number,
  ) {}

  /** Reads to the end or, inside a template or JSX, past the `}` that closes the code. */
  code(): void {
    let braces = 0;
    let expectsValue = true;
    while (this.#at < this.text.length) {
      if (this.#skipBlank()) continue;
      const start = this.#at;
      const char = this.text.charAt(start);
      const word = this.#take(WORD);
      if (word) {
        this.tokens.push({ kind: 'word', text: word, start });
        expectsValue = WORD_BEFORE_VALUE.test(word);
      } else if (this.#literal(char, expectsValue)) {
        expectsValue = false;
      } else {
        this.#at += 1;
        this.tokens.push({ kind: 'mark', text: char, start });
        if (char === '{') braces += 1;
        if (char === '}') braces -= 1;
        if (this.#depth > 0 && braces < 0) return;
        if (this.#depth === 0 && char === ';' && braces === 0 && start >= this.needsUpTo) return;
        // `a! / 2` and `a++ < b` go on as `a` does, and `!/x/` as what came before it.
        if (!'!+-'.includes(char)) expectsValue = !')]}'.includes(char);
      }
    }
  }

  #take(pattern: RegExp): string {
    const start = (pattern.lastIndex = this.#at);
    if (pattern.test(this.text)) this.#at = pattern.lastIndex;
    return this.text.slice(start, this.#at);
  }

  #takeText(text: string): boolean {
    const isNext = this.text.startsWith(text, this.#at);
    if (isNext) this.#at += text.length;
    return isNext;
  }

  #skipBlank(): boolean {
    const start = this.#at;
    if (this.#take(SPACE)) return true;
    const text = this.#take(COMMENT);
    if (text) this.tokens.push({ kind: 'comment', text, start });
    return text !== '';
  }

  /** Reads the code that `opener` starts in a template or in JSX, if that comes next. */
  #embedded(opener: string): boolean {
    if (!this.#takeText(opener)) return false;
    this.tokens.push({ kind: 'mark', text: '{', start: this.#at - 1 });
    this.code();
    return true;
  }

  #literal(char: string, expectsValue: boolean): boolean {
    if (char === '/') return expectsValue && this.#take(REGEXP) !== '';
    if (char === '<') return expectsValue && this.#nested(() => this.#element());
    if (char === '`') return this.#nested(() => this.#template());
    return this.#string(STRING);
  }

  #string(pattern: RegExp): boolean {
    const start = this.#at + 1;
    const quoted = this.#take(pattern);
    if (quoted) this.tokens.push({ kind: 'string', text: quoted.slice(1, -1), start });
    return quoted !== '';
  }

  /** Tries `read`. What is never closed was no template or JSX, and is read again as code. */
  #nested(read: () => boolean): boolean {
    const [start, count] = [this.#at, this.tokens.length];
    if (this.#depth === MAX_DEPTH || this.#unclosed.has(start)) return false;
    this.#depth += 1;
    const isWhole = read();
    this.#depth -= 1;
    if (isWhole) return true;
    this.#unclosed.add(start);
    this.#at = start;
    this.tokens.length = count;
    return false;
  }

  #template(): boolean {
    const start = (this.#at += 1);
    const text = this.#take(TEMPLATE_TEXT);
    this.tokens.push({ kind: this.text[this.#at] === '`' ? 'string' : 'head', text, start });
    while (this.#embedded('${')) this.#take(TEMPLATE_TEXT);
    return this.#takeText('`');
  }

  #element(): boolean {
    const start = (this.#at += 1);
    const name = this.#take(JSX_NAME);
    this.tokens.push({ kind: 'tag', text: name, start });
    if (name && this.text[this.#at] === '<') this.#skipTypeArguments();
    while (!this.#takeText('>')) {
      if (this.#takeText('/>')) return true;
      if (!name || !this.#attributePart()) return false;
    }
    for (;;) {
      this.#take(JSX_TEXT);
      const closer = this.#take(JSX_CLOSER);
      if (closer) return closer.slice(2, -1).trim() === name;
      if (this.#embedded('{')) continue;
      if (this.text[this.#at] !== '<' || !this.#nested(() => this.#element())) return false;
    }
  }

  #attributePart(): boolean {
    const start = this.#at;
    const name = this.#take(JSX_NAME);
    if (name) this.tokens.push({ kind: 'attribute', text: name, start });
    else if (!this.#embedded('{'))
      return this.#skipBlank() || this.#takeText('=') || this.#string(JSX_STRING);
    return true;
  }

  #skipTypeArguments(): void {
    let depth = 0;
    do {
      if (this.#takeText('=>')) continue;
      if (this.text[this.#at] === '<') depth += 1;
      if (this.text[this.#at] === '>') depth -= 1;
      this.#at += 1;
    } while (depth > 0 && this.#at < this.text.length);
  }
}

/**
 * The tokens of JavaScript, TypeScript or Flow, with or without JSX, sound or not. It may stop
 * after the statement that holds the offset `needsUpTo`.
 */
export function scan(text: string, needsUpTo = text.length): Token[] {
  const scanner = new Scanner(text, needsUpTo);
  scanner.code();
  return scanner.tokens;
}

export const tokensOf = (text: string): Token[] =>
  scan(text).filter(({ kind }) => kind !== 'comment');

/** Whether a token is one of these words or marks, and no string that only reads so. */
export const isCode = (token: Token | undefined, ...texts: string[]): boolean =>
  (token?.kind === 'word' || token?.kind === 'mark') && texts.includes(token.text);
