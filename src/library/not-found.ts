import { nearestNames } from '../manual/nearest';

/** An error of one line that ends with the names nearest to the one that was asked for. */
export function notFound(message: string, name: string, known: Iterable<string>): Error {
  const nearest = nearestNames(name, new Set(known)).map((near) => `"${near}"`);
  return new Error(nearest.length > 0 ? `${message}. Did you mean ${nearest.join(' or ')}?` : message);
}
