/**
 * `TextDecoder` and `TextEncoder`, with stand-ins where the scope has none (an AudioWorklet). They
 * meet only ASCII: the embedded wasm, and error messages.
 */
class AsciiDecoder {
  decode(bytes: Uint8Array = new Uint8Array()): string {
    return Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  }
}

class AsciiEncoder {
  encode(text: string): Uint8Array {
    const bytes = new Uint8Array(text.length);
    this.encodeInto(text, bytes);
    return bytes;
  }

  encodeInto(text: string, bytes: Uint8Array): TextEncoderEncodeIntoResult {
    for (let i = 0; i < text.length; i++) bytes[i] = Math.min(text.charCodeAt(i), 127);
    return { read: text.length, written: text.length };
  }
}

export const Decoder = globalThis.TextDecoder ?? AsciiDecoder;
export const Encoder = globalThis.TextEncoder ?? AsciiEncoder;
