/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>()
  for (const item of items) addTo(groups, keyOf(item), item)
  return groups
}

export function addTo<Item, Key>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  const group = groups.get(key)
  if (group) group.push(item)
  else groups.set(key, [item])
}

/** Drops the items that a condition left out, as in `[isNew && 'new']`. */
export function compact<Item>(items: (Item | false | undefined | null | '' | 0)[]): Item[] {
  return items.filter(Boolean) as Item[]
}

/** Like `filter`, without the copies that a growing array leaves behind. For a million items they take 16 MB. */
export function filterLarge<Item>(items: Item[], isKept: (item: Item) => boolean): Item[] {
  const kept = new Array<Item>(items.length)
  let count = 0
  for (const item of items) {
    if (!isKept(item)) continue
    kept[count] = item
    count++
  }
  kept.length = count
  return kept
}

export function unique<Item>(items: Iterable<Item>): Item[] {
  return [...new Set(items)]
}

export function chunks<Item>(items: Item[], size: number): Item[][] {
  const slices: Item[][] = []
  for (let start = 0; start < items.length; start += size) {
    slices.push(items.slice(start, start + size))
  }
  return slices
}

/** The value for `key`, which is made and stored on first use. */
export function getOrCreate<Key, Value>(
  cache: {get(key: Key): Value | undefined; set(key: Key, value: Value): unknown},
  key: Key,
  create: () => NoInfer<Value>,
): Value {
  const cached = cache.get(key)
  if (cached !== undefined) return cached

  const value = create()
  cache.set(key, value)
  return value
}
