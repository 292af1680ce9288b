// The passes of a checked solve, in double precision. Every sum is taken in order, whichever way A is stored.
#pragma once
#include "copy.h"

namespace {

// aᵢⱼ ← aᵢⱼ · (rowsᵢ · colsⱼ).
template <int W>
void scaleLines(Matrix<double, W> a, const double* rows, const double* cols) {
  for (Index j = 0; j < a.cols; j++) {
    double* const column = a.at(0, j);
    const double scale = cols[j];
    if constexpr (W == 1) {
      eachVector<double, 1>(0, a.rows, [&](auto n, Index i) LAMBDA {
        store(column + i, load<n.value>(column + i) * (load<n.value>(rows + i) * scale));
      });
    } else {
      for (Index i = 0; i < a.rows; i++) store(column + 2 * i, load<2>(column + 2 * i) * (rows[i] * scale));
    }
  }
}

// Adds |aᵢⱼ| to rows[i] and cols[j], for contiguous real columns. A square block serves one direction, and its transpose the other.
inline void addLineSums(Matrix<double, 1> a, double* rows, double* cols) {
  eachVector<double, 1>(0, a.cols, [&](auto n, Index j) LAMBDA {
    constexpr int N = n.value;
    auto down = load<N>(cols + j);
    Index i = 0;
    for (; i + N <= a.rows; i += N) {
      Vector<double, N> sizes[N], along = load<N>(rows + i);
      UNROLL for (int k = 0; k < N; k++) along += sizes[k] = magnitude(load<N>(a.at(i, j + k)));
      UNROLL for (int k = 0; k < N; k++) __builtin_prefetch(a.at(i, j + N + k), 0, 2);
      store(rows + i, along);
      transpose<1, N>(sizes);
      UNROLL for (int k = 0; k < N; k++) down += sizes[k];
    }
    store(cols + j, down);
    for (; i < a.rows; i++) {
      for (Index k = j; k < j + N; k++) rows[i] += magnitude(*a.at(i, k)), cols[k] += magnitude(*a.at(i, k));
    }
  });
}

// The high half of Dekker's splitting.
template <class V>
INLINE V highHalf(V v) {
  const V spread = v * 134217729.0;
  return spread - (spread - v);
}

// r −= A x and w += |A||x| for contiguous columns. If Doubled, `low` takes the rounding errors, and the tail of x.
template <bool Doubled, int W>
void subtractWithSizes(Matrix<double, W> sums, Matrix<double, W> a, Matrix<double, W> x) {
  // Columns that are taken together, while the sums of a row stay in registers.
  constexpr Index TOGETHER = 8;
  for (Index left = 0; left < a.cols; left += TOGETHER) {
    const Index right = least(a.cols, left + TOGETHER);
    eachVector<double, W>(0, a.rows * W, [=](auto n, Index i) LAMBDA {
      constexpr int N = n.value;
      using V = Vector<double, N>;
      V r = load<N>(sums.data + i), w = load<N>(sums.at(0, 1) + i), low = {};
      if constexpr (Doubled) low = load<N>(sums.at(0, 2) + i);
      const auto subtract = [&](V entry, const double* known) LAMBDA {
        const double head = *known;
        const V term = entry * head, rest = r - term;
        if constexpr (Doubled) {
          const V aHigh = highHalf(entry), aLow = entry - aHigh, change = rest - r;
          const double xHigh = highHalf(head), xLow = head - xHigh;
          const V error = aHigh * xHigh - term + aHigh * xLow + aLow * xHigh + aLow * xLow;
          low += r - (rest - change) - (term + change) - error - entry * known[x.right];
        }
        r = rest;
        w += magnitude(term);
      };
      for (Index j = left; j < right; j++) {
        __builtin_prefetch(a.at(0, j + TOGETHER) + i, 0, 2);
        V entry = load<N>(a.at(0, j) + i);
        if constexpr (W == 2) entry *= pairs<N>(1.0, a.sign);
        subtract(entry, x.at(j, 0));
        if constexpr (W == 2) subtract(flip(entry) * pairs<N>(-1.0, 1.0), x.at(j, 0) + 1);
      }
      store(sums.data + i, r);
      store(sums.at(0, 1) + i, w);
      if constexpr (Doubled) store(sums.at(0, 2) + i, low);
    });
  }
}

}  // namespace
