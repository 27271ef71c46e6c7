/**
 * `TextDecoder` and `TextEncoder` for the generated bindings, with stand-ins where the scope has
 * none (an AudioWorklet). The only text that crosses to and from Rust is ASCII error messages.
 */
class AsciiDecoder {
  decode(bytes: Uint8Array = new Uint8Array()): string {
    return Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  }
}

class AsciiEncoder {
  encode(text: string): Uint8Array {
    return Uint8Array.from(text, (letter) => Math.min(letter.charCodeAt(0), 127));
  }
}

export const Decoder = globalThis.TextDecoder ?? AsciiDecoder;
export const Encoder = globalThis.TextEncoder ?? AsciiEncoder;
