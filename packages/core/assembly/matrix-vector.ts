// y += (re + i·im) A x, without packing. A sign of −1 conjugates an operand.
import { addTimes, elementSize, flip, lanes, pairs } from "./common";

/** y += (re + i·im)(u + iv) for one element. */
function addScalar<T>(complex: bool, y: usize, re: T, im: T, u: T, v: T): void {
  if (complex) {
    store<T>(y, load<T>(y) + (re * u - im * v));
    store<T>(y, load<T>(y, sizeof<T>()) + (re * v + im * u), sizeof<T>());
  } else {
    store<T>(y, load<T>(y) + re * u);
  }
}

/** y += A x over `bytes` of y, for real A with 1 or 4 columns; x is four multipliers in vectors. */
function addRealColumns<T>(y: usize, bytes: isize, a: usize, aCol: isize, four: bool, x: usize): void {
  const end = y + bytes;
  const x0 = v128.load(x);
  if (!four) {
    for (; y < end; y += 16, a += 16) v128.store(y, addTimes<T>(v128.load(y), v128.load(a), x0));
    return;
  }
  const x1 = v128.load(x, 32);
  const x2 = v128.load(x, 64);
  const x3 = v128.load(x, 96);
  for (; y < end; y += 16, a += 16) {
    const first = addTimes<T>(v128.mul<T>(v128.load(a), x0), v128.load(a + aCol), x1);
    const second = addTimes<T>(v128.mul<T>(v128.load(a + 2 * aCol), x2), v128.load(a + 3 * aCol), x3);
    v128.store(y, v128.add<T>(v128.load(y), v128.add<T>(first, second)));
  }
}

/** The complex form: each multiplier is two vectors u and v, and a·x is a·u + flip(a·v). */
function addComplexColumns<T>(y: usize, bytes: isize, a: usize, aCol: isize, four: bool, x: usize): void {
  const end = y + bytes;
  const u0 = v128.load(x);
  const v0 = v128.load(x, 16);
  if (!four) {
    for (; y < end; y += 16, a += 16) {
      const entry = v128.load(a);
      v128.store(y, v128.add<T>(addTimes<T>(v128.load(y), entry, u0), flip<T>(v128.mul<T>(entry, v0))));
    }
    return;
  }
  const u1 = v128.load(x, 32);
  const v1 = v128.load(x, 48);
  const u2 = v128.load(x, 64);
  const v2 = v128.load(x, 80);
  const u3 = v128.load(x, 96);
  const v3 = v128.load(x, 112);
  for (; y < end; y += 16, a += 16) {
    let entry = v128.load(a);
    let straight = addTimes<T>(v128.load(y), entry, u0);
    let crossed = v128.mul<T>(entry, v0);
    entry = v128.load(a + aCol);
    straight = addTimes<T>(straight, entry, u1);
    crossed = addTimes<T>(crossed, entry, v1);
    entry = v128.load(a + 2 * aCol);
    straight = addTimes<T>(straight, entry, u2);
    crossed = addTimes<T>(crossed, entry, v2);
    entry = v128.load(a + 3 * aCol);
    v128.store(y, v128.add<T>(addTimes<T>(straight, entry, u3), flip<T>(addTimes<T>(crossed, entry, v3))));
  }
}

/** For contiguous y and columns of A. */
export function addColumns<T>(
  scratch: usize,
  complex: bool,
  m: i32,
  k: i32,
  y: usize,
  a: usize,
  aCol: isize,
  aSign: T,
  x: usize,
  xStep: isize,
  xSign: T,
  re: T,
  im: T,
): void {
  const size = elementSize<T>(complex);
  const bytes = (m * size) & -16;
  while (k > 0) {
    const count = k >= 4 ? 4 : 1;
    for (let t = 0; t < count; t++, x += xStep) {
      let u = <T>(re * load<T>(x));
      let v = <T>0;
      if (complex) {
        const xIm = <T>(xSign * load<T>(x, sizeof<T>()));
        u = <T>(u - im * xIm);
        v = <T>(re * xIm + im * load<T>(x));
        v128.store(scratch + 32 * t, pairs<T>(v, <T>(-aSign * v)), 16);
      }
      v128.store(scratch + 32 * t, complex ? pairs<T>(u, <T>(aSign * u)) : v128.splat<T>(u));
      for (let p = bytes; p < m * size; p += size) {
        const entry = a + t * aCol + p;
        addScalar<T>(
          complex,
          y + p,
          u,
          v,
          load<T>(entry),
          complex ? <T>(aSign * load<T>(entry, sizeof<T>())) : <T>0,
        );
      }
    }
    if (complex) addComplexColumns<T>(y, bytes, a, aCol, count === 4, scratch);
    else addRealColumns<T>(y, bytes, a, aCol, count === 4, scratch);
    a += count * aCol;
    k -= count;
  }
}

/** Lane-wise sums of a·x, or of a·flip(x), for four rows of A; they go to `sums`, 32 bytes apart. */
function laneSums<T>(
  sums: usize,
  a0: usize,
  a1: usize,
  a2: usize,
  a3: usize,
  x: usize,
  bytes: isize,
  flipped: bool,
): void {
  let s0 = v128.splat<T>(<T>0);
  let s1 = s0;
  let s2 = s0;
  let s3 = s0;
  for (let p: isize = 0; p < bytes; p += 16) {
    let entry = v128.load(x + p);
    if (flipped) entry = flip<T>(entry);
    s0 = addTimes<T>(s0, v128.load(a0 + p), entry);
    s1 = addTimes<T>(s1, v128.load(a1 + p), entry);
    s2 = addTimes<T>(s2, v128.load(a2 + p), entry);
    s3 = addTimes<T>(s3, v128.load(a3 + p), entry);
  }
  v128.store(sums, s0);
  v128.store(sums, s1, 32);
  v128.store(sums, s2, 64);
  v128.store(sums, s3, 96);
}

/** The even lanes plus `sign` times the odd ones. */
// inline
function total<T>(p: usize, sign: T): T {
  let sum = <T>(load<T>(p) + sign * load<T>(p, sizeof<T>()));
  if (lanes<T>() === 4) sum = <T>(sum + (load<T>(p, 8) + sign * load<T>(p, 12)));
  return sum;
}

/** For contiguous x and rows of A. */
export function addDots<T>(
  scratch: usize,
  complex: bool,
  m: i32,
  k: i32,
  y: usize,
  yStep: isize,
  a: usize,
  aRow: isize,
  aSign: T,
  x: usize,
  xSign: T,
  re: T,
  im: T,
): void {
  const size = elementSize<T>(complex);
  const bytes = (k * size) & -16;
  const sign = <T>(aSign * xSign);
  for (; m > 0; m -= 4) {
    // Past the last row, the last row is summed again and not used.
    const a1 = a + min(1, m - 1) * aRow;
    const a2 = a + min(2, m - 1) * aRow;
    const a3 = a + min(3, m - 1) * aRow;
    laneSums<T>(scratch, a, a1, a2, a3, x, bytes, false);
    if (complex) laneSums<T>(scratch + 16, a, a1, a2, a3, x, bytes, true);
    for (let t = 0; t < min(m, 4); t++, a += aRow, y += yStep) {
      let u = total<T>(scratch + 32 * t, complex ? <T>-sign : <T>1);
      let v = complex ? total<T>(scratch + 32 * t + 16, sign) : <T>0;
      for (let p = bytes; p < k * size; p += size) {
        u = <T>(u + load<T>(a + p) * load<T>(x + p));
        if (complex) {
          const aIm = <T>(sign * load<T>(a + p, sizeof<T>()));
          u = <T>(u - aIm * load<T>(x + p, sizeof<T>()));
          v = <T>(v + load<T>(a + p) * load<T>(x + p, sizeof<T>()) + aIm * load<T>(x + p));
        }
      }
      addScalar<T>(complex, y, re, im, u, <T>(xSign * v));
    }
  }
}
