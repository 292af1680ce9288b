// Written from the documented interfaces, and on purpose not derived from the descriptions that
// nag-compat is generated from: a mistake there must not be repeated here.
//
// Every routine under test, one per line, grouped by the family that tests it:
//
//   precisions  name  arguments  [| more if real | more if complex]  [-> result type]
//
// In a name, ? stands for the precision. LAPACK's trailing INFO is implied.
// An argument is  [direction] name [:type [extent]] [@letters]
//
//   direction  none: input    >: output    <>: both    ~: workspace
//   type       T: the precision's element    R: its real part    I: integer    H: character
//              S, D, C: float, double, complex float in any precision
//              Without one: a character for the options (uplo, trans...), else an integer.
//   extent     (length)     a plain array
//              [rows;cols]  a matrix; the next argument is its leading dimension
//              {count}      a strided vector; the next argument is its increment
//              Extents are C expressions over the integer and character arguments.
//   @letters   written only when FACT is one of these; otherwise an input

const A = "a:T[n;n] lda";
const AF = "af:T[n;n] ldaf";
const AP = "ap:T(n*(n+1)/2)";
const AFP = "afp:T(n*(n+1)/2)";
const BAND = "ab:T[kl+ku+1;n] ldab";
const BAND_LU = "ab:T[2*kl+ku+1;n] ldab";
const HALF_BAND = "ab:T[kd+1;n] ldab";
const TRIDIAGONAL = "dl:T(n-1) d:T(n) du:T(n-1)";
const IPIV = "ipiv:I(n)";
const B = "b:T[n;nrhs] ldb";
const X = "x:T[n;nrhs] ldx";
const ERRORS = ">ferr:R(nrhs) >berr:R(nrhs)";
const REFINED = `${B} <>${X} ${ERRORS}`;
const SOLVED = `${B} >${X} >rcond:R ${ERRORS}`;
const RCOND = "anorm:R >rcond:R";
const ROW_COL_SCALES = ">r:R(m) >c:R(n) >rowcnd:R >colcnd:R >amax:R";
const ROW_COL_SCALED = "<>equed:H@NE <>r:R(n)@NE <>c:R(n)@NE";
const SCALES = ">s:R(n) >scond:R >amax:R";
const SCALED = "<>equed:H@NE <>s:R(n)@NE";
const LWORK = "~work:T(max(1,lwork)) lwork";
const WORK = "| ~work:T(3*n) ~iwork:I(n) | ~work:T(2*n) ~rwork:R(n)";
const SMALL_WORK = "~work:T(2*n) | ~iwork:I(n) |";

const indefinite = (precisions: string, family: "sy" | "he"): string => `
  ${precisions} ?${family}sv   uplo n nrhs <>${A} >${IPIV} <>${B} ${LWORK}
  ${precisions} ?${family}svx  fact uplo n nrhs ${A} <>af:T[n;n]@N ldaf <>${IPIV}@N ${SOLVED} ${LWORK} | ~iwork:I(n) | ~rwork:R(n)
  ${precisions} ?${family}trf  uplo n <>${A} >${IPIV} ${LWORK}
  ${precisions} ?${family}trs  uplo n nrhs ${A} ${IPIV} <>${B}
  ${precisions} ?${family}con  uplo n ${A} ${IPIV} ${RCOND} ${SMALL_WORK}
  ${precisions} ?${family}rfs  uplo n nrhs ${A} ${AF} ${IPIV} ${REFINED} ${WORK}`;

const packedIndefinite = (precisions: string, family: "sp" | "hp"): string => `
  ${precisions} ?${family}sv   uplo n nrhs <>${AP} >${IPIV} <>${B}
  ${precisions} ?${family}svx  fact uplo n nrhs ${AP} <>${AFP}@N <>${IPIV}@N ${SOLVED} ${WORK}
  ${precisions} ?${family}trf  uplo n <>${AP} >${IPIV}
  ${precisions} ?${family}trs  uplo n nrhs ${AP} ${IPIV} <>${B}
  ${precisions} ?${family}con  uplo n ${AP} ${IPIV} ${RCOND} ${SMALL_WORK}
  ${precisions} ?${family}rfs  uplo n nrhs ${AP} ${AFP} ${IPIV} ${REFINED} ${WORK}
  ${precisions} ?${family}tri  uplo n <>${AP} ${IPIV} ~work:T(n)`;

const RECTANGLE = "<>a:T[m;n] lda";
const TAU = ">tau:T(min(m,n))";
const ORDER = "side=='L'?m:n";
const PRODUCT = `tau:T(k) <>c:T[m;n] ldc ${LWORK}`;
const LEAST_SQUARES = `m n nrhs ${RECTANGLE} <>b:T[max(m,n);nrhs] ldb`;

/** A routine that has "or" in its name for real matrices, and "un" for complex ones. */
const unitary = (stem: string, args: string): string => `
  sd   ?or${stem}  ${args}
  cz   ?un${stem}  ${args}`;

export const LAPACK: Record<string, string> = {
  ge: `
  sdcz ?gesv   n nrhs <>${A} >${IPIV} <>${B}
  sdcz ?gesvx  fact trans n nrhs <>a:T[n;n]@E lda <>af:T[n;n]@NE ldaf <>${IPIV}@NE ${ROW_COL_SCALED} <>${SOLVED} \
               | ~work:T(max(1,4*n)) ~iwork:I(n) | ~work:T(2*n) ~rwork:R(max(1,2*n))
  sdcz ?getrf  m n <>a:T[m;n] lda >ipiv:I(min(m,n))
  sdcz ?getrs  trans n nrhs ${A} ${IPIV} <>${B}
  sdcz ?gecon  norm n ${A} ${RCOND} | ~work:T(4*n) ~iwork:I(n) | ~work:T(2*n) ~rwork:R(2*n)
  sdcz ?gerfs  trans n nrhs ${A} ${AF} ${IPIV} ${REFINED} ${WORK}
  sdcz ?getri  n <>${A} ${IPIV} ${LWORK}
  sdcz ?geequ  m n a:T[m;n] lda ${ROW_COL_SCALES}`,
  gb: `
  sdcz ?gbsv   n kl ku nrhs <>${BAND_LU} >${IPIV} <>${B}
  sdcz ?gbsvx  fact trans n kl ku nrhs <>ab:T[kl+ku+1;n]@E ldab <>afb:T[2*kl+ku+1;n]@NE ldafb <>${IPIV}@NE \
               ${ROW_COL_SCALED} <>${SOLVED} | ~work:T(max(1,3*n)) ~iwork:I(n) | ~work:T(2*n) ~rwork:R(max(1,n))
  sdcz ?gbtrf  m n kl ku <>${BAND_LU} >ipiv:I(min(m,n))
  sdcz ?gbtrs  trans n kl ku nrhs ${BAND_LU} ${IPIV} <>${B}
  sdcz ?gbcon  norm n kl ku ${BAND_LU} ${IPIV} ${RCOND} ${WORK}
  sdcz ?gbrfs  trans n kl ku nrhs ${BAND} afb:T[2*kl+ku+1;n] ldafb ${IPIV} ${REFINED} ${WORK}
  sdcz ?gbequ  m n kl ku ${BAND} ${ROW_COL_SCALES}`,
  gt: `
  sdcz ?gtsv   n nrhs <>dl:T(n-1) <>d:T(n) <>du:T(n-1) <>${B}
  sdcz ?gtsvx  fact trans n nrhs ${TRIDIAGONAL} <>dlf:T(n-1)@N <>df:T(n)@N <>duf:T(n-1)@N <>du2:T(n-2)@N \
               <>${IPIV}@N ${SOLVED} ${WORK}
  sdcz ?gttrf  n <>dl:T(n-1) <>d:T(n) <>du:T(n-1) >du2:T(n-2) >${IPIV}
  sdcz ?gttrs  trans n nrhs ${TRIDIAGONAL} du2:T(n-2) ${IPIV} <>${B}
  sdcz ?gtcon  norm n ${TRIDIAGONAL} du2:T(n-2) ${IPIV} ${RCOND} ${SMALL_WORK}
  sdcz ?gtrfs  trans n nrhs ${TRIDIAGONAL} dlf:T(n-1) df:T(n) duf:T(n-1) du2:T(n-2) ${IPIV} ${REFINED} ${WORK}`,
  po: `
  sdcz ?posv   uplo n nrhs <>${A} <>${B}
  sdcz ?posvx  fact uplo n nrhs <>a:T[n;n]@E lda <>af:T[n;n]@NE ldaf ${SCALED} <>${SOLVED} ${WORK}
  sdcz ?potrf  uplo n <>${A}
  sdcz ?potrs  uplo n nrhs ${A} <>${B}
  sdcz ?pocon  uplo n ${A} ${RCOND} ${WORK}
  sdcz ?porfs  uplo n nrhs ${A} ${AF} ${REFINED} ${WORK}
  sdcz ?potri  uplo n <>${A}
  sdcz ?poequ  n ${A} ${SCALES}`,
  ps: `
  sdcz ?pstrf  uplo n <>${A} >piv:I(n) >rank:I tol:R ~work:R(2*n)`,
  pp: `
  sdcz ?ppsv   uplo n nrhs <>${AP} <>${B}
  sdcz ?ppsvx  fact uplo n nrhs <>${AP}@E <>${AFP}@NE ${SCALED} <>${SOLVED} ${WORK}
  sdcz ?pptrf  uplo n <>${AP}
  sdcz ?pptrs  uplo n nrhs ${AP} <>${B}
  sdcz ?ppcon  uplo n ${AP} ${RCOND} ${WORK}
  sdcz ?pprfs  uplo n nrhs ${AP} ${AFP} ${REFINED} ${WORK}
  sdcz ?pptri  uplo n <>${AP}
  sdcz ?ppequ  uplo n ${AP} ${SCALES}`,
  pb: `
  sdcz ?pbsv   uplo n kd nrhs <>${HALF_BAND} <>${B}
  sdcz ?pbsvx  fact uplo n kd nrhs <>ab:T[kd+1;n]@E ldab <>afb:T[kd+1;n]@NE ldafb ${SCALED} <>${SOLVED} ${WORK}
  sdcz ?pbtrf  uplo n kd <>${HALF_BAND}
  sdcz ?pbtrs  uplo n kd nrhs ${HALF_BAND} <>${B}
  sdcz ?pbcon  uplo n kd ${HALF_BAND} ${RCOND} ${WORK}
  sdcz ?pbrfs  uplo n kd nrhs ${HALF_BAND} afb:T[kd+1;n] ldafb ${REFINED} ${WORK}
  sdcz ?pbequ  uplo n kd ${HALF_BAND} ${SCALES}`,
  pt: `
  sdcz ?ptsv   n nrhs <>d:R(n) <>e:T(n-1) <>${B}
  sdcz ?ptsvx  fact n nrhs d:R(n) e:T(n-1) <>df:R(n)@N <>ef:T(n-1)@N ${SOLVED} | ~work:T(2*n) | ~work:T(n) ~rwork:R(n)
  sdcz ?pttrf  n <>d:R(n) <>e:T(n-1)
  sd   ?pttrs  n nrhs d:R(n) e:T(n-1) <>${B}
  cz   ?pttrs  uplo n nrhs d:R(n) e:T(n-1) <>${B}
  sdcz ?ptcon  n d:R(n) e:T(n-1) ${RCOND} | ~work:R(n) | ~rwork:R(n)
  sd   ?ptrfs  n nrhs d:R(n) e:T(n-1) df:R(n) ef:T(n-1) ${REFINED} ~work:T(2*n)
  cz   ?ptrfs  uplo n nrhs d:R(n) e:T(n-1) df:R(n) ef:T(n-1) ${REFINED} ~work:T(n) ~rwork:R(n)`,
  sy: `${indefinite("sdcz", "sy")}
  sdcz ?sytri  uplo n <>${A} ${IPIV} | ~work:T(n) | ~work:T(2*n)`,
  he: `${indefinite("cz", "he")}
  cz   ?hetri  uplo n <>${A} ${IPIV} ~work:T(n)`,
  sp: packedIndefinite("sdcz", "sp"),
  hp: packedIndefinite("cz", "hp"),
  tr: `
  sdcz ?trtrs  uplo trans diag n nrhs ${A} <>${B}
  sdcz ?trcon  norm uplo diag n ${A} >rcond:R ${WORK}
  sdcz ?trrfs  uplo trans diag n nrhs ${A} ${B} ${X} ${ERRORS} ${WORK}
  sdcz ?trtri  uplo diag n <>${A}`,
  tp: `
  sdcz ?tptrs  uplo trans diag n nrhs ${AP} <>${B}
  sdcz ?tpcon  norm uplo diag n ${AP} >rcond:R ${WORK}
  sdcz ?tprfs  uplo trans diag n nrhs ${AP} ${B} ${X} ${ERRORS} ${WORK}
  sdcz ?tptri  uplo diag n <>${AP}`,
  tb: `
  sdcz ?tbtrs  uplo trans diag n kd nrhs ${HALF_BAND} <>${B}
  sdcz ?tbcon  norm uplo diag n kd ${HALF_BAND} >rcond:R ${WORK}
  sdcz ?tbrfs  uplo trans diag n kd nrhs ${HALF_BAND} ${B} ${X} ${ERRORS} ${WORK}`,
  qr: `
  sdcz ?geqrf  m n ${RECTANGLE} ${TAU} ${LWORK}\
  ${unitary("gqr", `m n k ${RECTANGLE} tau:T(k) ${LWORK}`)}\
  ${unitary("mqr", `side trans m n k a:T[${ORDER};k] lda ${PRODUCT}`)}`,
  lq: `
  sdcz ?gelqf  m n ${RECTANGLE} ${TAU} ${LWORK}\
  ${unitary("glq", `m n k ${RECTANGLE} tau:T(k) ${LWORK}`)}\
  ${unitary("mlq", `side trans m n k a:T[k;${ORDER}] lda ${PRODUCT}`)}`,
  qp: `
  sdcz ?geqp3  m n ${RECTANGLE} <>jpvt:I(n) ${TAU} ${LWORK} | | ~rwork:R(2*n)`,
  tz: `
  sdcz ?tzrzf  m n ${RECTANGLE} >tau:T(m) ${LWORK}`,
  rz: unitary("mrz", `side trans m n k l a:T[k;${ORDER}] lda ${PRODUCT}`),
  ls: `
  sdcz ?gels   trans ${LEAST_SQUARES} ${LWORK}
  sdcz ?gelsy  ${LEAST_SQUARES} <>jpvt:I(n) rcond:R >rank:I ${LWORK} | | ~rwork:R(2*n)`,
  mixed: `
  d    dsgesv  n nrhs <>${A} >${IPIV} ${B} >${X} ~work:T(n*nrhs) ~swork:S(n*(n+nrhs)) >iter:I
  z    zcgesv  n nrhs <>${A} >${IPIV} ${B} >${X} ~work:T(n*nrhs) ~swork:C(n*(n+nrhs)) ~rwork:R(n) >iter:I
  d    dsposv  uplo n nrhs <>${A} ${B} >${X} ~work:T(n*nrhs) ~swork:S(n*(n+nrhs)) >iter:I
  z    zcposv  uplo n nrhs <>${A} ${B} >${X} ~work:T(n*nrhs) ~swork:C(n*(n+nrhs)) ~rwork:R(n) >iter:I`,
};

const VX = "x:T{n} incx";
const VY = "y:T{n} incy";
const GENERAL_XY = "x:T{trans=='N'?n:m} incx beta:T <>y:T{trans=='N'?m:n} incy";
const K_BAND = "a:T[k+1;n] lda";
const SIDE_A = "a:T[side=='L'?m:n;side=='L'?m:n] lda";
const RANK_K = "T[trans=='N'?n:k;trans=='N'?k:n]";

export const BLAS: Record<string, string> = {
  blas1: `
  sd   ?rotg   <>a:T <>b:T >c:T >s:T
  sd   ?rotmg  <>d1:T <>d2:T <>x1:T y1:T <>param:T(5)
  sd   ?rot    n <>${VX} <>${VY} c:T s:T
  sd   ?rotm   n <>${VX} <>${VY} param:T(5)
  sdcz ?swap   n <>${VX} <>${VY}
  sdcz ?scal   n alpha:T <>${VX}
  c    csscal  n alpha:R <>${VX}
  z    zdscal  n alpha:R <>${VX}
  sdcz ?copy   n ${VX} >${VY}
  sdcz ?axpy   n alpha:T ${VX} <>${VY}
  sd   ?dot    n ${VX} ${VY} -> T
  cz   ?dotu   n ${VX} ${VY} -> T
  cz   ?dotc   n ${VX} ${VY} -> T
  s    sdsdot  n sb:S x:S{n} incx y:S{n} incy -> S
  d    dsdot   n x:S{n} incx y:S{n} incy -> D
  sd   ?nrm2   n ${VX} -> R
  c    scnrm2  n ${VX} -> R
  z    dznrm2  n ${VX} -> R
  sd   ?asum   n ${VX} -> R
  c    scasum  n ${VX} -> R
  z    dzasum  n ${VX} -> R
  sdcz i?amax  n ${VX} -> I`,
  blas2: `
  sdcz ?gemv   trans m n alpha:T a:T[m;n] lda ${GENERAL_XY}
  sdcz ?gbmv   trans m n kl ku alpha:T a:T[kl+ku+1;n] lda ${GENERAL_XY}
  sd   ?symv   uplo n alpha:T ${A} ${VX} beta:T <>${VY}
  cz   ?hemv   uplo n alpha:T ${A} ${VX} beta:T <>${VY}
  sd   ?sbmv   uplo n k alpha:T ${K_BAND} ${VX} beta:T <>${VY}
  cz   ?hbmv   uplo n k alpha:T ${K_BAND} ${VX} beta:T <>${VY}
  sd   ?spmv   uplo n alpha:T ${AP} ${VX} beta:T <>${VY}
  cz   ?hpmv   uplo n alpha:T ${AP} ${VX} beta:T <>${VY}
  sdcz ?trmv   uplo trans diag n ${A} <>${VX}
  sdcz ?tbmv   uplo trans diag n k ${K_BAND} <>${VX}
  sdcz ?tpmv   uplo trans diag n ${AP} <>${VX}
  sdcz ?trsv   uplo trans diag n ${A} <>${VX}
  sdcz ?tbsv   uplo trans diag n k ${K_BAND} <>${VX}
  sdcz ?tpsv   uplo trans diag n ${AP} <>${VX}
  sd   ?ger    m n alpha:T x:T{m} incx ${VY} <>a:T[m;n] lda
  cz   ?gerc   m n alpha:T x:T{m} incx ${VY} <>a:T[m;n] lda
  cz   ?geru   m n alpha:T x:T{m} incx ${VY} <>a:T[m;n] lda
  sd   ?syr    uplo n alpha:T ${VX} <>${A}
  cz   ?her    uplo n alpha:R ${VX} <>${A}
  sd   ?spr    uplo n alpha:T ${VX} <>${AP}
  cz   ?hpr    uplo n alpha:R ${VX} <>${AP}
  sd   ?syr2   uplo n alpha:T ${VX} ${VY} <>${A}
  cz   ?her2   uplo n alpha:T ${VX} ${VY} <>${A}
  sd   ?spr2   uplo n alpha:T ${VX} ${VY} <>${AP}
  cz   ?hpr2   uplo n alpha:T ${VX} ${VY} <>${AP}`,
  blas3: `
  sdcz ?gemm   transa transb m n k alpha:T a:T[transa=='N'?m:k;transa=='N'?k:m] lda \
               b:T[transb=='N'?k:n;transb=='N'?n:k] ldb beta:T <>c:T[m;n] ldc
  sdcz ?symm   side uplo m n alpha:T ${SIDE_A} b:T[m;n] ldb beta:T <>c:T[m;n] ldc
  cz   ?hemm   side uplo m n alpha:T ${SIDE_A} b:T[m;n] ldb beta:T <>c:T[m;n] ldc
  sdcz ?trmm   side uplo transa diag m n alpha:T ${SIDE_A} <>b:T[m;n] ldb
  sdcz ?trsm   side uplo transa diag m n alpha:T ${SIDE_A} <>b:T[m;n] ldb
  sdcz ?syrk   uplo trans n k alpha:T a:${RANK_K} lda beta:T <>c:T[n;n] ldc
  cz   ?herk   uplo trans n k alpha:R a:${RANK_K} lda beta:R <>c:T[n;n] ldc
  sdcz ?syr2k  uplo trans n k alpha:T a:${RANK_K} lda b:${RANK_K} ldb beta:T <>c:T[n;n] ldc
  cz   ?her2k  uplo trans n k alpha:T a:${RANK_K} lda b:${RANK_K} ldb beta:R <>c:T[n;n] ldc`,
};
