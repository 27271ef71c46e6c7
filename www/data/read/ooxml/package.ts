/** The parts of a package and the relationships between them (ECMA-376 Part 2). */
import { unzip } from "../unpack.ts";
import { elementsOf } from "./xml.ts";

export interface Relationship {
  id: string | undefined;
  /** The last word of its type, which the transitional and strict forms share: "worksheet". */
  type: string;
  path: string;
}

/** Part names are URIs, and are compared without regard to case. Some archivers write "\". */
function normalised(name: string): string {
  const segments: string[] = [];
  for (const segment of name.split(/[/\\]/)) {
    if (segment === "..") segments.pop();
    else if (segment !== "" && segment !== ".") segments.push(segment);
  }
  const path = segments.join("/");
  try {
    return decodeURIComponent(path).toLowerCase();
  } catch {
    return path.toLowerCase();
  }
}

/** Unpacks one part. One that is absent is empty. */
export function readPart(archive: Uint8Array, path: string): Uint8Array {
  const wanted = normalised(path);
  const files = unzip(archive, ({ name }) => normalised(name) === wanted);
  return Object.values(files)[0] ?? new Uint8Array();
}

/** What the part at `source` refers to. The package itself is the source "". */
export function relationshipsOf(archive: Uint8Array, source: string): Relationship[] {
  const folder = source.slice(0, source.lastIndexOf("/") + 1);
  const list = readPart(archive, `${folder}_rels/${source.slice(folder.length)}.rels`);
  return elementsOf(list, "Relationship").map(({ attributes: { Id, Type = "", Target = "" } }) => {
    const target = Target.replaceAll("\\", "/");
    return {
      id: Id,
      type: Type.slice(Type.lastIndexOf("/") + 1),
      path: target.startsWith("/") ? target : folder + target,
    };
  });
}
