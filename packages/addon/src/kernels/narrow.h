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
// A vector of them meets each column that has all its rows, and then, entry by entry, those that end among its rows.
template <bool Upper>
OUTLINE Index choleskyBand(Reals a, Index width, Index steps, double* aside) {
  for (Index j = 0; j < steps; j++) {
    double* const head = a.at(j, j);
    if (!(*head > 0)) return j + 1;
    const double pivot = *head = root(*head);
    const double* const l = Upper ? aside : head;
    for (Index i = 1; Upper && i <= width; i++) aside[i] = head[i * a.right] /= pivot;
    eachVector<double, 1>(1, width + 1, [=](auto n, Index i) LAMBDA {
      auto multipliers = load<n.value>(l + i);
      if constexpr (!Upper) store(head + i, multipliers /= pivot);
      for (Index t = Upper ? i + n.value - 1 : 1; t <= (Upper ? width : i); t++) {
        double* const rows = head + t * a.right + i;
        store(rows, load<n.value>(rows) - multipliers * l[t]);
      }
      UNROLL for (int c = Upper ? 0 : 1; c < n.value - Upper; c++) {
        double* const rows = head + (i + c) * a.right + i;
        UNROLL for (int r = Upper ? 0 : c; r < (Upper ? c + 1 : n.value); r++) rows[r] -= l[i + r] * l[i + c];
      }
    });
  }
  return 0;
}

// Small systems, one in each lane. Pivoting is done by masks, so no branch depends on the data.
// Eight go together at any vector width, so that one vector's divisions run while another waits for its own.
inline void solveSystems(double* a, double* b, Index n, Index count, void* scratch) {
  constexpr int SYSTEMS = 8, PARTS = SYSTEMS / LANES<double>;
  using V = Vector<double>;
  using Bits = decltype(V{} < V{});
  using Cell = V[PARTS];
  Cell* const u = static_cast<Cell*>(scratch);
  Cell* const x = u + n * n;
  const auto lanes = [](Cell* cells, Index length) {
    return Reals{reinterpret_cast<double*>(cells), SYSTEMS, length, 1, SYSTEMS};
  };
  const auto subtractProduct = [](Cell& y, const Cell& p, const Cell& q) LAMBDA {
    UNROLL for (int h = 0; h < PARTS; h++) y[h] -= p[h] * q[h];
  };
  for (; count > 0; count -= SYSTEMS, a += SYSTEMS * n * n, b += SYSTEMS * n) {
    copy(lanes(u, n * n), Reals{a, SYSTEMS, n * n, n * n, 1});
    copy(lanes(x, n), Reals{b, SYSTEMS, n, n, 1});
    for (Index k = 0; k < n; k++) {
      Cell* const head = u + k * n;
      // How far below the diagonal the first largest entry lies.
      Cell best = {};
      UNROLL for (int h = 0; h < PARTS; h++) {
        V top = magnitude(head[k][h]), row = {};
        for (Index i = k + 1; i < n; i++) {
          const V size = magnitude(u[i * n + k][h]);
          row += 1;
          best[h] = size > top ? row : best[h];
          top = size > top ? size : top;
        }
      }
      for (Index i = k + 1; i < n; i++) {
        Bits chosen[PARTS];
        UNROLL for (int h = 0; h < PARTS; h++) chosen[h] = best[h] == double(i - k);
        const auto exchangeWhere = [&](Cell& p, Cell& q) LAMBDA {
          UNROLL for (int h = 0; h < PARTS; h++) {
            const Bits first = (Bits)p[h], second = (Bits)q[h], change = (first ^ second) & chosen[h];
            p[h] = (V)(first ^ change), q[h] = (V)(second ^ change);
          }
        };
        for (Index j = k; j < n; j++) exchangeWhere(head[j], u[i * n + j]);
        exchangeWhere(x[k], x[i]);
      }
      for (Index i = k + 1; i < n; i++) {
        Cell multiplier;
        UNROLL for (int h = 0; h < PARTS; h++) multiplier[h] = u[i * n + k][h] / head[k][h];
        for (Index j = k + 1; j < n; j++) subtractProduct(u[i * n + j], multiplier, head[j]);
        subtractProduct(x[i], multiplier, x[k]);
      }
    }
    for (Index i = n - 1; i >= 0; i--) {
      for (Index j = n - 1; j > i; j--) subtractProduct(x[i], u[i * n + j], x[j]);
      UNROLL for (int h = 0; h < PARTS; h++) x[i][h] /= u[i * n + i][h];
    }
    copy(Reals{b, SYSTEMS, n, n, 1}, lanes(x, n));
  }
}

}  // namespace
