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
INLINE void subtractDot(T* y, const T* a, const T* x, Index length, T sign) {
  constexpr int N = LANES<T>, M = 64 / VECTOR_BYTES;
  const Index whole = length * W & -(M * N);
  Vector<T, 2> straight = {}, crossed = {};
  if (whole > 0) {
    Vector<T> sums[W][M] = {};
    for (Index i = 0; i < whole; i += M * N) {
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

template <class T, int W>
void substitute(const Call& call, Matrix<T, W> vector) {
  const Sweep s = Sweep::of(call);
  const T* const t = static_cast<const T*>(call.views[1].data);
  T* const x = vector.data;
  const Index step = s.upper == (s.transpose != 0) ? 1 : -1;
  const T sign = s.transpose < 0 ? -1 : 1;
  for (Index count = s.to - s.from, j = step > 0 ? s.from : s.to - 1; count > 0; count--, j += step) {
    const Index pivot = call.list ? call.list[j] : j + 1, other = magnitude(pivot) - 1;
    const Index near = pivot > 0 ? j : s.upper ? j - 1 : j + 1;
    if (size_t(other) >= size_t(s.n) || size_t(near) >= size_t(s.n)) continue;
    const Index first = s.upper ? s.first(j) : near + 1, length = most(0, (s.upper ? near : s.end(j)) - first);
    const T* const column = t + (s.column(j) + first) * W;
    T* const own = x + j * W;
    if (s.transpose) subtractDot<W>(own, column, x + first * W, length, sign);
    else if (call.list) exchange<W>(x + near * W, 0, x + other * W, 0, 1);
    if (!s.unit) {
      const T* const head = t + (s.column(j) + j) * W;
      rescale<W, true>(own, 1, *head, sign * imaginary<W>(head));
    }
    if (s.transpose) {
      if (call.list) exchange<W>(x + near * W, 0, x + other * W, 0, 1);
    } else if (*own != 0 || imaginary<W>(own) != 0) {
      subtractMultiple<W>(x + first * W, column, length, *own, imaginary<W>(own));
    }
  }
}

}  // namespace
