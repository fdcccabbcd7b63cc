/**
 * A generator can be read only once, yet one graph may be solved, drawn and written. So what came of an iterator is
 * kept for as long as the iterator is. So is an error: what is left of the iterator would pass for a graph.
 */
export function once<Value>(
  outcomes: WeakMap<object, () => Value>,
  iterator: object,
  read: () => Value,
): Value {
  const earlier = outcomes.get(iterator);
  if (earlier) return earlier();
  try {
    const value = read();
    outcomes.set(iterator, () => value);
    return value;
  } catch (error) {
    outcomes.set(iterator, () => {
      throw error;
    });
    throw error;
  }
}
