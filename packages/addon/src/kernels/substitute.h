// Substitution for one vector, on a triangle whose columns are contiguous.
#pragma once
#include "columns.h"

namespace {

// Folds the lanes in halves, down to the sums of the even and of the odd ones.
template <int N, class T>
INLINE Vector<T, 2> fold(const Vector<T, N> v) {
  if constexpr (N == 2) return v;
  else {
    const T* const lanes = reinterpret_cast<const T*>(&v);
    return fold<N / 2, T>(load<N / 2>(lanes) + load<N / 2>(lanes + N / 2));
  }
}

// The element at y, less Σ aᵢxᵢ. Whole groups of 64 bytes are summed lane by lane, whatever a vector's width.
template <int W, class T>
INLINE void subtractDot(T* y, const T* a, const T* x, Index length, T sign, Index ahead) {
  constexpr int N = LANES<T>, M = 64 / VECTOR_BYTES;
  const Index whole = length * W & -(M * N);
  Vector<T, 2> straight = {}, crossed = {};
  if (whole > 0) {
    Vector<T> sums[W][M] = {};
    for (Index i = 0; i < whole; i += M * N) {
      __builtin_prefetch(a + i + ahead, 0, 2);
      UNROLL for (int k = 0; k < M; k++) {
        const Vector<T> entries = load<N>(a + i + k * N), known = load<N>(x + i + k * N);
        sums[0][k] += entries * known;
        if constexpr (W == 2) sums[1][k] += entries * flip(known);
      }
    }
    UNROLL for (int half = M / 2; half > 0; half /= 2) {
      UNROLL for (int k = 0; k < half * W; k++) sums[k / half][k % half] += sums[k / half][k % half + half];
    }
    straight = fold<N, T>(sums[0][0]);
    crossed = fold<N, T>(sums[W - 1][0]);
  }
  if constexpr (W == 1) {
    T sum = straight[0] + straight[1];
    for (Index i = whole; i < length; i++) sum += a[i] * x[i];
    *y -= sum;
  } else {
    for (Index i = whole; i < 2 * length; i += 2) {
      straight += load<2>(a + i) * load<2>(x + i);
      crossed += load<2>(a + i) * flip(load<2>(x + i));
    }
    y[0] -= straight[0] - sign * straight[1];
    y[1] -= crossed[0] + sign * crossed[1];
  }
}

// Columns that pass over x together. Each element still takes them in order.
constexpr int GROUP = 4;

// The steps of GROUP columns from j on, in a sweep with no transpose or exchanges, whose columns reach past the group.
template <class T, int W>
INLINE void substituteGroup(const Sweep& s, const T* t, T* x, Index j, Index step, Index ahead) {
  const Index from = s.upper ? s.first(j) : j + GROUP, to = s.upper ? j - GROUP + 1 : s.end(j);
  const T* columns[GROUP];
  T re[GROUP], im[GROUP];
  bool zero = false;
  UNROLL for (int k = 0; k < GROUP; k++) {
    const Index own = j + k * step;
    const T* const column = columns[k] = t + s.column(own) * W;
    if (!s.unit) rescale<W, true>(x + own * W, 1, column[own * W], imaginary<W>(column + own * W));
    re[k] = x[own * W], im[k] = imaginary<W>(x + own * W);
    const bool skipped = re[k] == 0 && im[k] == 0;
    zero |= skipped;
    if (skipped) continue;
    const auto update = [&](Index i) LAMBDA {
      store(x + i * W, subtractTimes<W, W>(load<W>(x + i * W), load<W>(column + i * W), re[k], im[k]));
    };
    UNROLL for (int later = k + 1; later < GROUP; later++) update(j + later * step);
    // In a band, each column goes a row further than the one before.
    for (Index i = s.upper ? s.first(own) : to, end = s.upper ? from : s.end(own); i < end; i++) update(i);
  }
  if (zero) {
    for (int k = 0; k < GROUP; k++)
      if (re[k] != 0 || im[k] != 0) subtractMultiple<W>(x + from * W, columns[k] + from * W, to - from, re[k], im[k]);
    return;
  }
  eachVector<T, W>(from * W, to * W, [&](auto n, Index i) LAMBDA {
    auto rest = load<n.value>(x + i);
    UNROLL for (int k = 0; k < GROUP; k++) {
      if (n.value == LANES<T>) __builtin_prefetch(columns[k] + i + ahead, 0, 2);
      rest = subtractTimes<W, n.value>(rest, load<n.value>(columns[k] + i), re[k], im[k]);
    }
    store(x + i, rest);
  });
}

template <class T, int W>
OUTLINE void substitute(const Call& call, Matrix<T, W> vector) {
  const Sweep s = Sweep::of(call);
  const T* const t = static_cast<const T*>(call.views[1].data);
  T* const x = vector.data;
  const Index step = s.upper == (s.transpose != 0) ? 1 : -1;
  const T sign = s.transpose < 0 ? -1 : 1;
  for (Index count = s.to - s.from, j = step > 0 ? s.from : s.to - 1; count > 0; count--, j += step) {
    // The processor does not foresee the jump to another column, so it is told.
    const Index ahead = (s.column(j + step * GROUP) - s.column(j)) * W;
    if (!s.transpose && !call.list && count >= GROUP && (s.upper ? j - s.first(j) : s.end(j) - 1 - j) >= GROUP) {
      substituteGroup<T, W>(s, t, x, j, step, ahead);
      count -= GROUP - 1, j += step * (GROUP - 1);
      continue;
    }
    const Index pivot = call.list ? call.list[j] : j + 1, other = magnitude(pivot) - 1;
    const Index near = pivot > 0 ? j : s.upper ? j - 1 : j + 1;
    if (size_t(other) >= size_t(s.n) || size_t(near) >= size_t(s.n)) continue;
    const Index first = s.upper ? s.first(j) : near + 1, length = most(0, (s.upper ? near : s.end(j)) - first);
    const T* const column = t + (s.column(j) + first) * W;
    T* const own = x + j * W;
    if (s.transpose) subtractDot<W>(own, column, x + first * W, length, sign, ahead);
    else if (call.list) exchange<W>(x + near * W, 0, x + other * W, 0, 1);
    if (!s.unit) {
      const T* const head = t + (s.column(j) + j) * W;
      rescale<W, true>(own, 1, *head, sign * imaginary<W>(head));
    }
    if (s.transpose) {
      if (call.list) exchange<W>(x + near * W, 0, x + other * W, 0, 1);
    } else if (*own != 0 || imaginary<W>(own) != 0) {
      subtractMultiple<W>(x + first * W, column, length, *own, imaginary<W>(own), ahead);
    }
  }
}

}  // namespace
