// TITLE: typed events. Generated from the AsyncAPI document, so do not edit it.

/** A decimal with the digits that the exchange sent. Give it to a decimal library, not to `Number`. */
export type Decimal = string;

/** A 64-bit integer: a number if that holds it exactly, and otherwise its digits. */
export type Int64 = number | string;

export interface Stream<Event> {
  /** Append it to the stream host, and open a WebSocket there. */
  readonly path: string;
  /** Reads one text frame. Throws if it is no JSON, or lacks a required field. Fields that the spec lacks are left out. */
  parse(frame: string): Event;
}

/** An account event of a type that this file does not know, as it came. */
export interface UnknownUserEvent {
  readonly eventType: "unknown";
  readonly wire: Readonly<Record<string, unknown>>;
}

type Wire = any;
type Reader<Value> = (wire: Wire) => Value;

const STRING_OR_NUMBER = /"(?:[^"\\]|\\.)*"|-?\d[\d.eE+-]*/g;

/** Quotes each number that `JSON.parse` could round. */
const exact = (frame: string): string =>
  frame.replace(STRING_OR_NUMBER, (token) => (token[0] === '"' || /^-?\d{1,15}$/.test(token) ? token : `"${token}"`));

const stream = <Event>(path: string, read: Reader<Event>): Stream<Event> => ({
  path: encodeURI(path),
  parse: (frame) => read(JSON.parse(exact(frame))),
});

function required<Value>(wire: Wire, read: Reader<Value>, ...keys: (string | number)[]): Value {
  const value = keys.map((key) => wire[key]).find((each) => each !== undefined && each !== null);
  if (value === undefined) throw new Error(`The event lacks the field "${keys[0]}". Check that it is from this stream.`);
  return read(value);
}

function optional<Value>(wire: Wire, read: Reader<Value>, ...keys: string[]): Value | undefined {
  const value = keys.map((key) => wire[key]).find((each) => each !== undefined && each !== null && each !== "");
  return value === undefined ? undefined : read(value);
}

const flag: Reader<boolean> = (wire) => wire === true || wire === "true";
const int64: Reader<Int64> = (wire) => (Number.isSafeInteger(Number(wire)) ? Number(wire) : String(wire));
const list = <Item>(read: Reader<Item>): Reader<Item[]> => (wire) => wire.map((item: Wire) => read(item));
const lone = <Item>(read: Reader<Item>): Reader<Item> => (wire) => read(Array.isArray(wire) ? wire[0] : wire);
