// Real work in double precision whose columns are too short for tiles: narrow bands, and batches of small systems.
#pragma once
#include "columns.h"
#include "copy.h"

namespace {

using Reals = Matrix<double, 1>;

// Steps of band LU, which zero the fill-in as they reach it. Earlier pivot rows reach `reach` columns past the first.
inline Index eliminateBand(Reals a, Index kl, Index ku, Index reach, Index steps, int32_t* pivots, Index at) {
  Index info = 0;
  for (Index j = 0; j < steps; j++, reach--) {
    double* const head = a.at(j, j);
    Index best = 0;
    double top = magnitude(*head);
    for (Index i = 1; i <= kl; i++) {
      const double size = magnitude(head[i]);
      best = size > top ? i : best;
      top = size > top ? size : top;
      head[(kl + ku) * a.right + i - 1] = 0;
    }
    pivots[at + j] = int32_t(at + j + best + 1);
    if (top == 0) {
      if (info == 0) info = j + 1;
      continue;
    }
    reach = most(reach, ku + best);
    exchange<1>(head, a.right, head + best, a.right, reach + 1);
    const double pivot = *head;
    eachVector<double, 1>(1, kl + 1, [=](auto n, Index i) LAMBDA {
      const auto multipliers = load<n.value>(head + i) / pivot;
      store(head + i, multipliers);
      double* column = head;
      for (Index t = 0; t < reach; t++) {
        column += a.right;
        store(column + i, load<n.value>(column + i) - multipliers * *column);
      }
    });
  }
  return info;
}

// Steps of band Cholesky on either triangle. The multipliers of an upper one lie along a row, and wait in `aside`.
inline Index choleskyBand(Reals a, Index width, bool upper, Index steps, double* aside) {
  for (Index j = 0; j < steps; j++) {
    double* const head = a.at(j, j);
    if (!(*head > 0)) return j + 1;
    const double pivot = *head = root(*head);
    const Index step = upper ? a.right : 1;
    for (Index i = 1; i <= width; i++) aside[i] = head[i * step] /= pivot;
    for (Index t = 1; t <= width; t++) {
      double* const column = head + t * a.right;
      const Index first = upper ? 1 : t;
      subtractMultiple<1>(column + first, aside + first, upper ? t : width - t + 1, aside[t], 0.0);
    }
  }
  return 0;
}

// Small systems, one in each lane. Pivoting is done by masks, so no branch depends on the data.
inline void solveSystems(double* a, double* b, Index n, Index count, void* scratch) {
  constexpr int N = LANES<double>;
  using V = Vector<double>;
  V* const u = static_cast<V*>(scratch);
  V* const x = u + n * n;
  const auto lanes = [](V* cells, Index length) { return Reals{reinterpret_cast<double*>(cells), N, length, 1, N}; };
  for (; count > 0; count -= N, a += N * n * n, b += N * n) {
    copy(lanes(u, n * n), Reals{a, N, n * n, n * n, 1});
    copy(lanes(x, n), Reals{b, N, n, n, 1});
    for (Index k = 0; k < n; k++) {
      V* const head = u + k * n;
      for (Index i = k + 1; i < n; i++) {
        const auto larger = magnitude(u[i * n + k]) > magnitude(head[k]);
        const auto exchangeWhere = [&](V& p, V& q) LAMBDA {
          const V held = p;
          p = larger ? q : p;
          q = larger ? held : q;
        };
        for (Index j = k; j < n; j++) exchangeWhere(head[j], u[i * n + j]);
        exchangeWhere(x[k], x[i]);
      }
      for (Index i = k + 1; i < n; i++) {
        const V multiplier = u[i * n + k] / head[k];
        for (Index j = k + 1; j < n; j++) u[i * n + j] -= multiplier * head[j];
        x[i] -= multiplier * x[k];
      }
    }
    for (Index i = n - 1; i >= 0; i--) {
      for (Index j = n - 1; j > i; j--) x[i] -= u[i * n + j] * x[j];
      x[i] /= u[i * n + i];
    }
    copy(Reals{b, N, n, n, 1}, lanes(x, n));
  }
}

}  // namespace
