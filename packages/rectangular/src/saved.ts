// How a QR factorization is saved. Its rank is decided again from these fields, on first need.
import { doubleType } from "@linsys/core/internal";
import type { ObjectFormat, ObjectFormats } from "@linsys/refine/internal";
import { FactoredQr } from "./qr/object.ts";

const qr: ObjectFormat<FactoredQr> = {
  save(out, f) {
    const data = f.linsysQr();
    out.size("rows", data.rows);
    out.size("cols", data.cols);
    out.flag("complex", data.complex);
    out.text("precision", data.single ? "single" : "double");
    out.number("tolerance", data.tolerance);
    out.integers("permutation", data.permutation);
    out.floats("qr", data.factors);
    out.floats("taus", data.taus);
    out.floats("a", data.a);
    return out.finish();
  },

  open(input) {
    const [rows, cols, complex] = [input.size("rows"), input.size("cols"), input.flag("complex")];
    const type = { complex, single: input.choice("precision", ["double", "single"]) === "single" };
    const tolerance = input.number("tolerance");
    input.check("tolerance", Number.isFinite(tolerance));
    input.checkFinite("a");
    return new FactoredQr({
      tag: "qr",
      rows,
      cols,
      ...type,
      tolerance,
      permutation: input.permutation("permutation", cols),
      factors: input.elements("qr", type, rows * cols),
      taus: input.elements("taus", type, Math.min(rows, cols)),
      a: input.elements("a", doubleType(complex), rows * cols) as Float64Array,
    });
  },
};

export const rectangularObjects: ObjectFormats = () => ({ qr });
