const MAX_BYTES = 24e6;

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
    const bytes = 2 * key.length + sizeOf(value);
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
  if (ArrayBuffer.isView(value)) return 200 + value.byteLength;
  if (typeof value !== "object" || value === null) return 16;
  return Object.values(value).reduce((bytes: number, part) => bytes + sizeOf(part), 64);
}
