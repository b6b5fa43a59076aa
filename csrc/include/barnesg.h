/* barnesg: the Barnes G-function, the gamma function and their relatives in the whole complex plane.
 *
 * Names follow <complex.h>: the prefix c is for complex, the suffixes f and l for float and long double.
 * Every entry point and CPU path gives the same bits.
 *
 * Arrays. A function ending in _array stores n results in `out`. If it has several arguments, each comes with
 * a step in elements, which may be negative, or 0 to repeat one value. `out` may be the same array as an
 * input that is contiguous, but must not overlap one otherwise.
 *
 * The library allocates nothing, needs no initialisation and is safe from any thread. It uses up to 48 KiB
 * of stack.
 *
 * Modes. The library assumes no rounding mode: it computes with round-to-nearest, with subnormals and
 * without traps, whatever the caller has set, and leaves the caller's modes as it found them.
 *
 * Flags. Those already set stay set. A call raises FE_DIVBYZERO for an infinite value at a singularity, such
 * as 0, -1, -2, ..., and FE_OVERFLOW for any other infinity from finite arguments. It raises FE_INVALID for a
 * NaN from arguments that are not NaN, as on a cut, or with an order or a parameter outside its domain. Any
 * call may raise FE_INEXACT, and a result that is subnormal or rounds to zero may raise FE_UNDERFLOW. Errors
 * are not reported through errno.
 */
#ifndef BARNESG_H
#define BARNESG_H

#include <stddef.h>

#define BARNESG_VERSION_MAJOR 0
#define BARNESG_VERSION_MINOR 1
#define BARNESG_VERSION_PATCH 0
#define BARNESG_VERSION "0.1.0"

#if defined(__GNUC__)
#define BARNESG_API __attribute__((visibility("default")))
#else
#define BARNESG_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* Laid out as the _Complex and std::complex types of the same precision. */
typedef struct {
    float re, im;
} barnesg_complexf;
typedef struct {
    double re, im;
} barnesg_complex;
typedef struct {
    long double re, im;
} barnesg_complexl;

/* The unevaluated sum hi + lo. */
typedef struct {
    double hi, lo;
} barnesg_dd;
typedef struct {
    barnesg_complex hi, lo;
} barnesg_complex_dd;

/* BARNESG_VERSION of the library that is linked. */
BARNESG_API const char *barnesg_version(void);

/* The CPU path in use: "avx512", "avx2", "neon" or "baseline". The environment variable BARNESG_CPU, read at
 * the first call, picks one by name; a name that is unknown or that the CPU cannot run is ignored. */
BARNESG_API const char *barnesg_cpu_target(void);

/* Generated from python/tablegen/catalogue.py. */

/* ln Gamma(z), continued analytically off (-inf, 0]. NaN for real x < 0. */
BARNESG_API float barnesg_loggammaf(float x);
BARNESG_API double barnesg_loggamma(double x);
BARNESG_API long double barnesg_loggammal(long double x);
BARNESG_API barnesg_complexf barnesg_cloggammaf(barnesg_complexf z);
BARNESG_API barnesg_complex barnesg_cloggamma(barnesg_complex z);
BARNESG_API barnesg_complexl barnesg_cloggammal(barnesg_complexl z);
BARNESG_API void barnesg_loggammaf_array(const float *in, float *out, size_t n);
BARNESG_API void barnesg_loggamma_array(const double *in, double *out, size_t n);
BARNESG_API void barnesg_loggammal_array(const long double *in, long double *out, size_t n);
BARNESG_API void barnesg_cloggammaf_array(const barnesg_complexf *in, barnesg_complexf *out, size_t n);
BARNESG_API void barnesg_cloggamma_array(const barnesg_complex *in, barnesg_complex *out, size_t n);
BARNESG_API void barnesg_cloggammal_array(const barnesg_complexl *in, barnesg_complexl *out, size_t n);

/* ln G(z), continued analytically off (-inf, 0]. NaN for real x < 0. */
BARNESG_API float barnesg_logbarnesgf(float x);
BARNESG_API double barnesg_logbarnesg(double x);
BARNESG_API long double barnesg_logbarnesgl(long double x);
BARNESG_API barnesg_complexf barnesg_clogbarnesgf(barnesg_complexf z);
BARNESG_API barnesg_complex barnesg_clogbarnesg(barnesg_complex z);
BARNESG_API barnesg_complexl barnesg_clogbarnesgl(barnesg_complexl z);
BARNESG_API void barnesg_logbarnesgf_array(const float *in, float *out, size_t n);
BARNESG_API void barnesg_logbarnesg_array(const double *in, double *out, size_t n);
BARNESG_API void barnesg_logbarnesgl_array(const long double *in, long double *out, size_t n);
BARNESG_API void barnesg_clogbarnesgf_array(const barnesg_complexf *in, barnesg_complexf *out, size_t n);
BARNESG_API void barnesg_clogbarnesg_array(const barnesg_complex *in, barnesg_complex *out, size_t n);
BARNESG_API void barnesg_clogbarnesgl_array(const barnesg_complexl *in, barnesg_complexl *out, size_t n);

/* Gamma(z). */
BARNESG_API float barnesg_gammaf(float x);
BARNESG_API double barnesg_gamma(double x);
BARNESG_API long double barnesg_gammal(long double x);
BARNESG_API barnesg_complexf barnesg_cgammaf(barnesg_complexf z);
BARNESG_API barnesg_complex barnesg_cgamma(barnesg_complex z);
BARNESG_API barnesg_complexl barnesg_cgammal(barnesg_complexl z);
BARNESG_API void barnesg_gammaf_array(const float *in, float *out, size_t n);
BARNESG_API void barnesg_gamma_array(const double *in, double *out, size_t n);
BARNESG_API void barnesg_gammal_array(const long double *in, long double *out, size_t n);
BARNESG_API void barnesg_cgammaf_array(const barnesg_complexf *in, barnesg_complexf *out, size_t n);
BARNESG_API void barnesg_cgamma_array(const barnesg_complex *in, barnesg_complex *out, size_t n);
BARNESG_API void barnesg_cgammal_array(const barnesg_complexl *in, barnesg_complexl *out, size_t n);

/* G(z). */
BARNESG_API float barnesg_barnesgf(float x);
BARNESG_API double barnesg_barnesg(double x);
BARNESG_API long double barnesg_barnesgl(long double x);
BARNESG_API barnesg_complexf barnesg_cbarnesgf(barnesg_complexf z);
BARNESG_API barnesg_complex barnesg_cbarnesg(barnesg_complex z);
BARNESG_API barnesg_complexl barnesg_cbarnesgl(barnesg_complexl z);
BARNESG_API void barnesg_barnesgf_array(const float *in, float *out, size_t n);
BARNESG_API void barnesg_barnesg_array(const double *in, double *out, size_t n);
BARNESG_API void barnesg_barnesgl_array(const long double *in, long double *out, size_t n);
BARNESG_API void barnesg_cbarnesgf_array(const barnesg_complexf *in, barnesg_complexf *out, size_t n);
BARNESG_API void barnesg_cbarnesg_array(const barnesg_complex *in, barnesg_complex *out, size_t n);
BARNESG_API void barnesg_cbarnesgl_array(const barnesg_complexl *in, barnesg_complexl *out, size_t n);

/* ln |Gamma(x)|. */
BARNESG_API float barnesg_gammalnf(float x);
BARNESG_API double barnesg_gammaln(double x);
BARNESG_API long double barnesg_gammalnl(long double x);
BARNESG_API void barnesg_gammalnf_array(const float *in, float *out, size_t n);
BARNESG_API void barnesg_gammaln_array(const double *in, double *out, size_t n);
BARNESG_API void barnesg_gammalnl_array(const long double *in, long double *out, size_t n);

/* ln |G(x)|. */
BARNESG_API float barnesg_barnesglnf(float x);
BARNESG_API double barnesg_barnesgln(double x);
BARNESG_API long double barnesg_barnesglnl(long double x);
BARNESG_API void barnesg_barnesglnf_array(const float *in, float *out, size_t n);
BARNESG_API void barnesg_barnesgln_array(const double *in, double *out, size_t n);
BARNESG_API void barnesg_barnesglnl_array(const long double *in, long double *out, size_t n);

/* The sign of Gamma(x). */
BARNESG_API float barnesg_gammasgnf(float x);
BARNESG_API double barnesg_gammasgn(double x);
BARNESG_API long double barnesg_gammasgnl(long double x);
BARNESG_API void barnesg_gammasgnf_array(const float *in, float *out, size_t n);
BARNESG_API void barnesg_gammasgn_array(const double *in, double *out, size_t n);
BARNESG_API void barnesg_gammasgnl_array(const long double *in, long double *out, size_t n);

/* The sign of G(x), which is 0 at its zeros. */
BARNESG_API float barnesg_barnesgsgnf(float x);
BARNESG_API double barnesg_barnesgsgn(double x);
BARNESG_API long double barnesg_barnesgsgnl(long double x);
BARNESG_API void barnesg_barnesgsgnf_array(const float *in, float *out, size_t n);
BARNESG_API void barnesg_barnesgsgn_array(const double *in, double *out, size_t n);
BARNESG_API void barnesg_barnesgsgnl_array(const long double *in, long double *out, size_t n);

/* Li2(z), cut along [1, inf). NaN for real x > 1. */
BARNESG_API float barnesg_dilogf(float x);
BARNESG_API double barnesg_dilog(double x);
BARNESG_API long double barnesg_dilogl(long double x);
BARNESG_API barnesg_complexf barnesg_cdilogf(barnesg_complexf z);
BARNESG_API barnesg_complex barnesg_cdilog(barnesg_complex z);
BARNESG_API barnesg_complexl barnesg_cdilogl(barnesg_complexl z);
BARNESG_API void barnesg_dilogf_array(const float *in, float *out, size_t n);
BARNESG_API void barnesg_dilog_array(const double *in, double *out, size_t n);
BARNESG_API void barnesg_dilogl_array(const long double *in, long double *out, size_t n);
BARNESG_API void barnesg_cdilogf_array(const barnesg_complexf *in, barnesg_complexf *out, size_t n);
BARNESG_API void barnesg_cdilog_array(const barnesg_complex *in, barnesg_complex *out, size_t n);
BARNESG_API void barnesg_cdilogl_array(const barnesg_complexl *in, barnesg_complexl *out, size_t n);

/* The logarithms to 30 digits. The argument need not be normalised. The result is, and its lo is 0 where its
 * hi is infinite or NaN. */
BARNESG_API barnesg_dd barnesg_loggamma_dd(barnesg_dd x);
BARNESG_API barnesg_complex_dd barnesg_cloggamma_dd(barnesg_complex_dd z);
BARNESG_API barnesg_dd barnesg_logbarnesg_dd(barnesg_dd x);
BARNESG_API barnesg_complex_dd barnesg_clogbarnesg_dd(barnesg_complex_dd z);
BARNESG_API void barnesg_loggamma_dd_array(const barnesg_dd *in, barnesg_dd *out, size_t n);
BARNESG_API void barnesg_cloggamma_dd_array(const barnesg_complex_dd *in, barnesg_complex_dd *out, size_t n);
BARNESG_API void barnesg_logbarnesg_dd_array(const barnesg_dd *in, barnesg_dd *out, size_t n);
BARNESG_API void barnesg_clogbarnesg_dd_array(const barnesg_complex_dd *in, barnesg_complex_dd *out,
                                              size_t n);

/* End of the generated part. */

#ifdef __cplusplus
}
#endif

#endif
