// Substitution for one vector, on a triangle whose columns are contiguous.
#pragma once
#include "columns.h"
#include "dots.h"

namespace {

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
    if (s.transpose) dotTile<W, 1, 1>(own, 0, 0, column, 0, x + first * W, 0, length, sign, ahead);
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
