import type { Component } from '../component.js';
import { NO_STYLE, type Style } from '../style.js';
import { LATEST_VERSION } from '../version.js';
import { dialectOf, type Dialect } from './dialect.js';
import { contentFields, styleFields, type Fields } from './json-fields.js';

const constants = new WeakSet<Component>();

/** Marks a part that many renderings share, so that its JSON is written only once. */
export function constant(component: Component): Component {
  constants.add(component);
  return component;
}

const NEEDS_ESCAPE = /["\\\p{Cc}\p{Cs}]/u;

class JsonWriter {
  private readonly styles = new WeakMap<Style, string>();
  private readonly written = new WeakMap<Component, string>();

  constructor(private readonly dialect: Dialect) {}

  write(component: Component): string {
    if (!constants.has(component)) return this.build(component);
    let json = this.written.get(component);
    if (json === undefined) this.written.set(component, (json = this.build(component)));
    return json;
  }

  private build({ content, style, children }: Component): string {
    let json: string;
    if (typeof content !== 'string') {
      json = `{${members(contentFields(content, this.dialect, this.nested))}`;
    } else if (NEEDS_ESCAPE.test(content)) {
      json = `{"text":${JSON.stringify(content)}`;
    } else {
      json = `{"text":"${content}"`;
    }
    if (style !== NO_STYLE) json += this.style(style);
    if (children.length === 0) return `${json}}`;

    let separator = ',"extra":[';
    for (const child of children) {
      json += separator + this.write(child);
      separator = ',';
    }
    return `${json}]}`;
  }

  private style(style: Style): string {
    let json = this.styles.get(style);
    if (json === undefined) {
      const fields = members(styleFields(style, this.dialect, this.nested));
      this.styles.set(style, (json = fields && `,${fields}`));
    }
    return json;
  }

  private readonly nested = (component: Component): unknown => JSON.parse(this.write(component));
}

function members(fields: Fields): string {
  return JSON.stringify(fields).slice(1, -1);
}

const writers = new Map<string, JsonWriter>();

/** Versions can come from requests, so their number is bounded. */
const WRITERS_KEPT = 64;

/** The component as that game version reads it. The result is one line, and also valid SNBT. */
export function toJson(component: Component, version: string = LATEST_VERSION): string {
  let writer = writers.get(version);
  if (!writer) {
    writer = new JsonWriter(dialectOf(version));
    if (writers.size >= WRITERS_KEPT) writers.clear();
    writers.set(version, writer);
  }
  return writer.write(component);
}
