/** Holds a few hundred maps of the usual size, and is little even for a phone. */
const MAX_BYTES = 24e6;
/** Rough sizes in a JavaScript heap. The typed arrays' own bytes outweigh them. */
const BYTES = { character: 2, primitive: 16, object: 64, typedArray: 200 };

/** Recent answers, up to a total size. The least recently used go first. */
export class Cache {
  private readonly entries = new Map<string, { value: unknown; bytes: number }>();
  private bytes = 0;

  has(key: string): boolean {
    return this.entries.has(key);
  }

  get(key: string): unknown {
    const entry = this.entries.get(key)!;
    this.entries.delete(key);
    this.entries.set(key, entry);
    return entry.value;
  }

  set(key: string, value: unknown): void {
    if (this.has(key)) return;
    const bytes = BYTES.character * key.length + sizeOf(value);
    this.entries.set(key, { value, bytes });
    this.bytes += bytes;
    for (const [oldest, entry] of this.entries) {
      if (this.bytes <= MAX_BYTES) return;
      this.entries.delete(oldest);
      this.bytes -= entry.bytes;
    }
  }
}

function sizeOf(value: unknown): number {
  if (ArrayBuffer.isView(value)) return BYTES.typedArray + value.byteLength;
  if (typeof value !== "object" || value === null) return BYTES.primitive;
  return Object.values(value).reduce((bytes: number, part) => bytes + sizeOf(part), BYTES.object);
}
