// Packing lays `count` lines of a block side by side, `width` elements for each of `depth` steps, padded with zeros.
// `across` is the stride between lines and `along` the stride between steps.
import { flip, pairs } from "./common";

function packElements<E>(
  to: usize,
  from: usize,
  across: isize,
  along: isize,
  count: i32,
  width: i32,
  depth: i32,
): void {
  const size = sizeof<E>();
  const line = width * size;
  const end = to + line * depth;
  if (count === width && across === size) {
    for (; to < end; to += line, from += along) {
      v128.store(to, v128.load(from));
      if (line === 32) v128.store(to, v128.load(from, 16), 16);
    }
    return;
  }
  if (count < width) memory.fill(to, 0, end - to);
  for (; count >= 4; count -= 4, to += 4 * size, from += 4 * across) {
    for (let q = to, p = from; q < end; q += line, p += along) {
      store<E>(q, load<E>(p));
      store<E>(q, load<E>(p + across), sizeof<E>());
      store<E>(q, load<E>(p + 2 * across), 2 * sizeof<E>());
      store<E>(q, load<E>(p + 3 * across), 3 * sizeof<E>());
    }
  }
  for (; count > 0; count--, to += size, from += across) {
    for (let q = to, p = from; q < end; q += line, p += along) store<E>(q, load<E>(p));
  }
}

/** For elements of `size` bytes, and lines of 16 or 32 bytes. */
export function pack(
  size: isize,
  to: usize,
  from: usize,
  across: isize,
  along: isize,
  count: i32,
  width: i32,
  depth: i32,
): void {
  if (size === 8) packElements<u64>(to, from, across, along, count, width, depth);
  else if (size === 4) packElements<u32>(to, from, across, along, count, width, depth);
  else packElements<v128>(to, from, across, along, count, width, depth);
}

/**
 * Each complex step becomes two real ones of `width` reals: (re, im, …), then (−im, re, …), so that a real product gives
 * the complex one (Van Zee's 1m method). `sign` is −1 to conjugate.
 */
export function packExpanded<T>(
  to: usize,
  from: usize,
  across: isize,
  along: isize,
  count: i32,
  width: i32,
  depth: i32,
  sign: T,
): void {
  const size = 2 * sizeof<T>();
  const line = width * sizeof<T>();
  const end = to + 2 * line * depth;
  if (2 * count < width) memory.fill(to, 0, end - to);
  const conjugate = pairs<T>(<T>1, sign);
  const turn = pairs<T>(<T>-1, <T>1);
  for (; to < end; to += 2 * line, from += along) {
    for (let q = to, p = from, stop = to + count * size; q < stop; q += size, p += across) {
      const value = v128.mul<T>(size === 16 ? v128.load(p) : v128.load64_zero(p), conjugate);
      const turned = v128.mul<T>(flip<T>(value), turn);
      if (size === 16) {
        v128.store(q, value);
        v128.store(q + line, turned);
      } else {
        v128.store64_lane(q, value, 0);
        v128.store64_lane(q + line, turned, 0);
      }
    }
  }
}

/** Each complex step becomes 32 bytes of real parts, and 32 of imaginary parts. */
export function packSplit<T>(
  to: usize,
  from: usize,
  across: isize,
  along: isize,
  count: i32,
  depth: i32,
): void {
  const end = to + 64 * depth;
  if (count * sizeof<T>() < 32) memory.fill(to, 0, end - to);
  for (; count > 0; count--, to += sizeof<T>(), from += across) {
    for (let q = to, p = from; q < end; q += 64, p += along) {
      store<T>(q, load<T>(p));
      store<T>(q, load<T>(p, sizeof<T>()), 32);
    }
  }
}

/** The reverse of `pack` or `packSplit`, for lines of 32 bytes. */
export function unpack<T>(
  complex: bool,
  to: usize,
  from: usize,
  across: isize,
  along: isize,
  count: i32,
  depth: i32,
): void {
  const step = complex ? 64 : 32;
  const end = from + step * depth;
  for (; !complex && count >= 4; count -= 4, to += 4 * across, from += 4 * sizeof<T>()) {
    for (let q = to, p = from; p < end; q += along, p += 32) {
      store<T>(q, load<T>(p));
      store<T>(q + across, load<T>(p, sizeof<T>()));
      store<T>(q + 2 * across, load<T>(p, 2 * sizeof<T>()));
      store<T>(q + 3 * across, load<T>(p, 3 * sizeof<T>()));
    }
  }
  for (; count > 0; count--, to += across, from += sizeof<T>()) {
    for (let q = to, p = from; p < end; q += along, p += step) {
      store<T>(q, load<T>(p));
      if (complex) store<T>(q, load<T>(p, 32), sizeof<T>());
    }
  }
}
