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
#define BARNESG_VERSION_MINOR 5
#define BARNESG_VERSION_PATCH 0
#define BARNESG_VERSION "0.5.0"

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

/* 1/Gamma(z). */
BARNESG_API float barnesg_rgammaf(float x);
BARNESG_API double barnesg_rgamma(double x);
BARNESG_API long double barnesg_rgammal(long double x);
BARNESG_API barnesg_complexf barnesg_crgammaf(barnesg_complexf z);
BARNESG_API barnesg_complex barnesg_crgamma(barnesg_complex z);
BARNESG_API barnesg_complexl barnesg_crgammal(barnesg_complexl z);
BARNESG_API void barnesg_rgammaf_array(const float *in, float *out, size_t n);
BARNESG_API void barnesg_rgamma_array(const double *in, double *out, size_t n);
BARNESG_API void barnesg_rgammal_array(const long double *in, long double *out, size_t n);
BARNESG_API void barnesg_crgammaf_array(const barnesg_complexf *in, barnesg_complexf *out, size_t n);
BARNESG_API void barnesg_crgamma_array(const barnesg_complex *in, barnesg_complex *out, size_t n);
BARNESG_API void barnesg_crgammal_array(const barnesg_complexl *in, barnesg_complexl *out, size_t n);

/* psi(z) = Gamma'(z)/Gamma(z). */
BARNESG_API float barnesg_digammaf(float x);
BARNESG_API double barnesg_digamma(double x);
BARNESG_API long double barnesg_digammal(long double x);
BARNESG_API barnesg_complexf barnesg_cdigammaf(barnesg_complexf z);
BARNESG_API barnesg_complex barnesg_cdigamma(barnesg_complex z);
BARNESG_API barnesg_complexl barnesg_cdigammal(barnesg_complexl z);
BARNESG_API void barnesg_digammaf_array(const float *in, float *out, size_t n);
BARNESG_API void barnesg_digamma_array(const double *in, double *out, size_t n);
BARNESG_API void barnesg_digammal_array(const long double *in, long double *out, size_t n);
BARNESG_API void barnesg_cdigammaf_array(const barnesg_complexf *in, barnesg_complexf *out, size_t n);
BARNESG_API void barnesg_cdigamma_array(const barnesg_complex *in, barnesg_complex *out, size_t n);
BARNESG_API void barnesg_cdigammal_array(const barnesg_complexl *in, barnesg_complexl *out, size_t n);

/* The derivative of psi(z) of this order, from 0 to 20. NaN for any other. */
BARNESG_API float barnesg_polygammaf(int order, float x);
BARNESG_API double barnesg_polygamma(int order, double x);
BARNESG_API long double barnesg_polygammal(int order, long double x);
BARNESG_API barnesg_complexf barnesg_cpolygammaf(int order, barnesg_complexf z);
BARNESG_API barnesg_complex barnesg_cpolygamma(int order, barnesg_complex z);
BARNESG_API barnesg_complexl barnesg_cpolygammal(int order, barnesg_complexl z);
BARNESG_API void barnesg_polygammaf_array(const int *order, ptrdiff_t order_step,
                                          const float *x, ptrdiff_t x_step, float *out, size_t n);
BARNESG_API void barnesg_polygamma_array(const int *order, ptrdiff_t order_step,
                                         const double *x, ptrdiff_t x_step, double *out, size_t n);
BARNESG_API void barnesg_polygammal_array(const int *order, ptrdiff_t order_step,
                                          const long double *x, ptrdiff_t x_step, long double *out, size_t n);
BARNESG_API void barnesg_cpolygammaf_array(const int *order, ptrdiff_t order_step,
                                           const barnesg_complexf *z, ptrdiff_t z_step,
                                           barnesg_complexf *out, size_t n);
BARNESG_API void barnesg_cpolygamma_array(const int *order, ptrdiff_t order_step,
                                          const barnesg_complex *z, ptrdiff_t z_step, barnesg_complex *out,
                                          size_t n);
BARNESG_API void barnesg_cpolygammal_array(const int *order, ptrdiff_t order_step,
                                           const barnesg_complexl *z, ptrdiff_t z_step,
                                           barnesg_complexl *out, size_t n);

/* G'(z)/G(z). */
BARNESG_API float barnesg_dlogbarnesgf(float x);
BARNESG_API double barnesg_dlogbarnesg(double x);
BARNESG_API long double barnesg_dlogbarnesgl(long double x);
BARNESG_API barnesg_complexf barnesg_cdlogbarnesgf(barnesg_complexf z);
BARNESG_API barnesg_complex barnesg_cdlogbarnesg(barnesg_complex z);
BARNESG_API barnesg_complexl barnesg_cdlogbarnesgl(barnesg_complexl z);
BARNESG_API void barnesg_dlogbarnesgf_array(const float *in, float *out, size_t n);
BARNESG_API void barnesg_dlogbarnesg_array(const double *in, double *out, size_t n);
BARNESG_API void barnesg_dlogbarnesgl_array(const long double *in, long double *out, size_t n);
BARNESG_API void barnesg_cdlogbarnesgf_array(const barnesg_complexf *in, barnesg_complexf *out, size_t n);
BARNESG_API void barnesg_cdlogbarnesg_array(const barnesg_complex *in, barnesg_complex *out, size_t n);
BARNESG_API void barnesg_cdlogbarnesgl_array(const barnesg_complexl *in, barnesg_complexl *out, size_t n);

/* ln Gamma(z + a) - ln Gamma(z), without cancellation. */
BARNESG_API float barnesg_loggamma_difff(float x, float a);
BARNESG_API double barnesg_loggamma_diff(double x, double a);
BARNESG_API long double barnesg_loggamma_diffl(long double x, long double a);
BARNESG_API barnesg_complexf barnesg_cloggamma_difff(barnesg_complexf z, barnesg_complexf a);
BARNESG_API barnesg_complex barnesg_cloggamma_diff(barnesg_complex z, barnesg_complex a);
BARNESG_API barnesg_complexl barnesg_cloggamma_diffl(barnesg_complexl z, barnesg_complexl a);
BARNESG_API void barnesg_loggamma_difff_array(const float *x, ptrdiff_t x_step,
                                              const float *a, ptrdiff_t a_step, float *out, size_t n);
BARNESG_API void barnesg_loggamma_diff_array(const double *x, ptrdiff_t x_step,
                                             const double *a, ptrdiff_t a_step, double *out, size_t n);
BARNESG_API void barnesg_loggamma_diffl_array(const long double *x, ptrdiff_t x_step,
                                              const long double *a, ptrdiff_t a_step, long double *out,
                                              size_t n);
BARNESG_API void barnesg_cloggamma_difff_array(const barnesg_complexf *z, ptrdiff_t z_step,
                                               const barnesg_complexf *a, ptrdiff_t a_step,
                                               barnesg_complexf *out, size_t n);
BARNESG_API void barnesg_cloggamma_diff_array(const barnesg_complex *z, ptrdiff_t z_step,
                                              const barnesg_complex *a, ptrdiff_t a_step,
                                              barnesg_complex *out, size_t n);
BARNESG_API void barnesg_cloggamma_diffl_array(const barnesg_complexl *z, ptrdiff_t z_step,
                                               const barnesg_complexl *a, ptrdiff_t a_step,
                                               barnesg_complexl *out, size_t n);

/* psi(z + a) - psi(z), without cancellation. */
BARNESG_API float barnesg_digamma_difff(float x, float a);
BARNESG_API double barnesg_digamma_diff(double x, double a);
BARNESG_API long double barnesg_digamma_diffl(long double x, long double a);
BARNESG_API barnesg_complexf barnesg_cdigamma_difff(barnesg_complexf z, barnesg_complexf a);
BARNESG_API barnesg_complex barnesg_cdigamma_diff(barnesg_complex z, barnesg_complex a);
BARNESG_API barnesg_complexl barnesg_cdigamma_diffl(barnesg_complexl z, barnesg_complexl a);
BARNESG_API void barnesg_digamma_difff_array(const float *x, ptrdiff_t x_step,
                                             const float *a, ptrdiff_t a_step, float *out, size_t n);
BARNESG_API void barnesg_digamma_diff_array(const double *x, ptrdiff_t x_step,
                                            const double *a, ptrdiff_t a_step, double *out, size_t n);
BARNESG_API void barnesg_digamma_diffl_array(const long double *x, ptrdiff_t x_step,
                                             const long double *a, ptrdiff_t a_step, long double *out,
                                             size_t n);
BARNESG_API void barnesg_cdigamma_difff_array(const barnesg_complexf *z, ptrdiff_t z_step,
                                              const barnesg_complexf *a, ptrdiff_t a_step,
                                              barnesg_complexf *out, size_t n);
BARNESG_API void barnesg_cdigamma_diff_array(const barnesg_complex *z, ptrdiff_t z_step,
                                             const barnesg_complex *a, ptrdiff_t a_step,
                                             barnesg_complex *out, size_t n);
BARNESG_API void barnesg_cdigamma_diffl_array(const barnesg_complexl *z, ptrdiff_t z_step,
                                              const barnesg_complexl *a, ptrdiff_t a_step,
                                              barnesg_complexl *out, size_t n);

/* ln G(z + a) - ln G(z), without cancellation. */
BARNESG_API float barnesg_logbarnesg_difff(float x, float a);
BARNESG_API double barnesg_logbarnesg_diff(double x, double a);
BARNESG_API long double barnesg_logbarnesg_diffl(long double x, long double a);
BARNESG_API barnesg_complexf barnesg_clogbarnesg_difff(barnesg_complexf z, barnesg_complexf a);
BARNESG_API barnesg_complex barnesg_clogbarnesg_diff(barnesg_complex z, barnesg_complex a);
BARNESG_API barnesg_complexl barnesg_clogbarnesg_diffl(barnesg_complexl z, barnesg_complexl a);
BARNESG_API void barnesg_logbarnesg_difff_array(const float *x, ptrdiff_t x_step,
                                                const float *a, ptrdiff_t a_step, float *out, size_t n);
BARNESG_API void barnesg_logbarnesg_diff_array(const double *x, ptrdiff_t x_step,
                                               const double *a, ptrdiff_t a_step, double *out, size_t n);
BARNESG_API void barnesg_logbarnesg_diffl_array(const long double *x, ptrdiff_t x_step,
                                                const long double *a, ptrdiff_t a_step, long double *out,
                                                size_t n);
BARNESG_API void barnesg_clogbarnesg_difff_array(const barnesg_complexf *z, ptrdiff_t z_step,
                                                 const barnesg_complexf *a, ptrdiff_t a_step,
                                                 barnesg_complexf *out, size_t n);
BARNESG_API void barnesg_clogbarnesg_diff_array(const barnesg_complex *z, ptrdiff_t z_step,
                                                const barnesg_complex *a, ptrdiff_t a_step,
                                                barnesg_complex *out, size_t n);
BARNESG_API void barnesg_clogbarnesg_diffl_array(const barnesg_complexl *z, ptrdiff_t z_step,
                                                 const barnesg_complexl *a, ptrdiff_t a_step,
                                                 barnesg_complexl *out, size_t n);

/* ln G(z + a + b) - ln G(z + a) - ln G(z + b) + ln G(z), without cancellation. */
BARNESG_API float barnesg_logbarnesg_diff2f(float x, float a, float b);
BARNESG_API double barnesg_logbarnesg_diff2(double x, double a, double b);
BARNESG_API long double barnesg_logbarnesg_diff2l(long double x, long double a, long double b);
BARNESG_API barnesg_complexf barnesg_clogbarnesg_diff2f(barnesg_complexf z, barnesg_complexf a,
                                                        barnesg_complexf b);
BARNESG_API barnesg_complex barnesg_clogbarnesg_diff2(barnesg_complex z, barnesg_complex a,
                                                      barnesg_complex b);
BARNESG_API barnesg_complexl barnesg_clogbarnesg_diff2l(barnesg_complexl z, barnesg_complexl a,
                                                        barnesg_complexl b);
BARNESG_API void barnesg_logbarnesg_diff2f_array(const float *x, ptrdiff_t x_step,
                                                 const float *a, ptrdiff_t a_step,
                                                 const float *b, ptrdiff_t b_step, float *out, size_t n);
BARNESG_API void barnesg_logbarnesg_diff2_array(const double *x, ptrdiff_t x_step,
                                                const double *a, ptrdiff_t a_step,
                                                const double *b, ptrdiff_t b_step, double *out, size_t n);
BARNESG_API void barnesg_logbarnesg_diff2l_array(const long double *x, ptrdiff_t x_step,
                                                 const long double *a, ptrdiff_t a_step,
                                                 const long double *b, ptrdiff_t b_step, long double *out,
                                                 size_t n);
BARNESG_API void barnesg_clogbarnesg_diff2f_array(const barnesg_complexf *z, ptrdiff_t z_step,
                                                  const barnesg_complexf *a, ptrdiff_t a_step,
                                                  const barnesg_complexf *b, ptrdiff_t b_step,
                                                  barnesg_complexf *out, size_t n);
BARNESG_API void barnesg_clogbarnesg_diff2_array(const barnesg_complex *z, ptrdiff_t z_step,
                                                 const barnesg_complex *a, ptrdiff_t a_step,
                                                 const barnesg_complex *b, ptrdiff_t b_step,
                                                 barnesg_complex *out, size_t n);
BARNESG_API void barnesg_clogbarnesg_diff2l_array(const barnesg_complexl *z, ptrdiff_t z_step,
                                                  const barnesg_complexl *a, ptrdiff_t a_step,
                                                  const barnesg_complexl *b, ptrdiff_t b_step,
                                                  barnesg_complexl *out, size_t n);

/* The Pochhammer symbol, Gamma(z + a)/Gamma(z). */
BARNESG_API float barnesg_pochf(float x, float a);
BARNESG_API double barnesg_poch(double x, double a);
BARNESG_API long double barnesg_pochl(long double x, long double a);
BARNESG_API barnesg_complexf barnesg_cpochf(barnesg_complexf z, barnesg_complexf a);
BARNESG_API barnesg_complex barnesg_cpoch(barnesg_complex z, barnesg_complex a);
BARNESG_API barnesg_complexl barnesg_cpochl(barnesg_complexl z, barnesg_complexl a);
BARNESG_API void barnesg_pochf_array(const float *x, ptrdiff_t x_step, const float *a, ptrdiff_t a_step,
                                     float *out, size_t n);
BARNESG_API void barnesg_poch_array(const double *x, ptrdiff_t x_step, const double *a, ptrdiff_t a_step,
                                    double *out, size_t n);
BARNESG_API void barnesg_pochl_array(const long double *x, ptrdiff_t x_step,
                                     const long double *a, ptrdiff_t a_step, long double *out, size_t n);
BARNESG_API void barnesg_cpochf_array(const barnesg_complexf *z, ptrdiff_t z_step,
                                      const barnesg_complexf *a, ptrdiff_t a_step, barnesg_complexf *out,
                                      size_t n);
BARNESG_API void barnesg_cpoch_array(const barnesg_complex *z, ptrdiff_t z_step,
                                     const barnesg_complex *a, ptrdiff_t a_step, barnesg_complex *out,
                                     size_t n);
BARNESG_API void barnesg_cpochl_array(const barnesg_complexl *z, ptrdiff_t z_step,
                                      const barnesg_complexl *a, ptrdiff_t a_step, barnesg_complexl *out,
                                      size_t n);

/* B(p, q) = Gamma(p) Gamma(q)/Gamma(p + q). */
BARNESG_API float barnesg_betaf(float p, float q);
BARNESG_API double barnesg_beta(double p, double q);
BARNESG_API long double barnesg_betal(long double p, long double q);
BARNESG_API barnesg_complexf barnesg_cbetaf(barnesg_complexf p, barnesg_complexf q);
BARNESG_API barnesg_complex barnesg_cbeta(barnesg_complex p, barnesg_complex q);
BARNESG_API barnesg_complexl barnesg_cbetal(barnesg_complexl p, barnesg_complexl q);
BARNESG_API void barnesg_betaf_array(const float *p, ptrdiff_t p_step, const float *q, ptrdiff_t q_step,
                                     float *out, size_t n);
BARNESG_API void barnesg_beta_array(const double *p, ptrdiff_t p_step, const double *q, ptrdiff_t q_step,
                                    double *out, size_t n);
BARNESG_API void barnesg_betal_array(const long double *p, ptrdiff_t p_step,
                                     const long double *q, ptrdiff_t q_step, long double *out, size_t n);
BARNESG_API void barnesg_cbetaf_array(const barnesg_complexf *p, ptrdiff_t p_step,
                                      const barnesg_complexf *q, ptrdiff_t q_step, barnesg_complexf *out,
                                      size_t n);
BARNESG_API void barnesg_cbeta_array(const barnesg_complex *p, ptrdiff_t p_step,
                                     const barnesg_complex *q, ptrdiff_t q_step, barnesg_complex *out,
                                     size_t n);
BARNESG_API void barnesg_cbetal_array(const barnesg_complexl *p, ptrdiff_t p_step,
                                      const barnesg_complexl *q, ptrdiff_t q_step, barnesg_complexl *out,
                                      size_t n);

/* ln |B(p, q)|. */
BARNESG_API float barnesg_betalnf(float p, float q);
BARNESG_API double barnesg_betaln(double p, double q);
BARNESG_API long double barnesg_betalnl(long double p, long double q);
BARNESG_API void barnesg_betalnf_array(const float *p, ptrdiff_t p_step, const float *q, ptrdiff_t q_step,
                                       float *out, size_t n);
BARNESG_API void barnesg_betaln_array(const double *p, ptrdiff_t p_step, const double *q, ptrdiff_t q_step,
                                      double *out, size_t n);
BARNESG_API void barnesg_betalnl_array(const long double *p, ptrdiff_t p_step,
                                       const long double *q, ptrdiff_t q_step, long double *out, size_t n);

/* ln Gamma(p) + ln Gamma(q) - ln Gamma(p + q). NaN for real p < 0 or q < 0. */
BARNESG_API float barnesg_logbetaf(float p, float q);
BARNESG_API double barnesg_logbeta(double p, double q);
BARNESG_API long double barnesg_logbetal(long double p, long double q);
BARNESG_API barnesg_complexf barnesg_clogbetaf(barnesg_complexf p, barnesg_complexf q);
BARNESG_API barnesg_complex barnesg_clogbeta(barnesg_complex p, barnesg_complex q);
BARNESG_API barnesg_complexl barnesg_clogbetal(barnesg_complexl p, barnesg_complexl q);
BARNESG_API void barnesg_logbetaf_array(const float *p, ptrdiff_t p_step, const float *q, ptrdiff_t q_step,
                                        float *out, size_t n);
BARNESG_API void barnesg_logbeta_array(const double *p, ptrdiff_t p_step, const double *q, ptrdiff_t q_step,
                                       double *out, size_t n);
BARNESG_API void barnesg_logbetal_array(const long double *p, ptrdiff_t p_step,
                                        const long double *q, ptrdiff_t q_step, long double *out, size_t n);
BARNESG_API void barnesg_clogbetaf_array(const barnesg_complexf *p, ptrdiff_t p_step,
                                         const barnesg_complexf *q, ptrdiff_t q_step, barnesg_complexf *out,
                                         size_t n);
BARNESG_API void barnesg_clogbeta_array(const barnesg_complex *p, ptrdiff_t p_step,
                                        const barnesg_complex *q, ptrdiff_t q_step, barnesg_complex *out,
                                        size_t n);
BARNESG_API void barnesg_clogbetal_array(const barnesg_complexl *p, ptrdiff_t p_step,
                                         const barnesg_complexl *q, ptrdiff_t q_step, barnesg_complexl *out,
                                         size_t n);

/* The binomial coefficient, Gamma(n + 1)/(Gamma(k + 1) Gamma(n - k + 1)). */
BARNESG_API float barnesg_binomf(float n, float k);
BARNESG_API double barnesg_binom(double n, double k);
BARNESG_API long double barnesg_binoml(long double n, long double k);
BARNESG_API barnesg_complexf barnesg_cbinomf(barnesg_complexf n, barnesg_complexf k);
BARNESG_API barnesg_complex barnesg_cbinom(barnesg_complex n, barnesg_complex k);
BARNESG_API barnesg_complexl barnesg_cbinoml(barnesg_complexl n, barnesg_complexl k);
BARNESG_API void barnesg_binomf_array(const float *n, ptrdiff_t n_step, const float *k, ptrdiff_t k_step,
                                      float *out, size_t length);
BARNESG_API void barnesg_binom_array(const double *n, ptrdiff_t n_step, const double *k, ptrdiff_t k_step,
                                     double *out, size_t length);
BARNESG_API void barnesg_binoml_array(const long double *n, ptrdiff_t n_step,
                                      const long double *k, ptrdiff_t k_step, long double *out,
                                      size_t length);
BARNESG_API void barnesg_cbinomf_array(const barnesg_complexf *n, ptrdiff_t n_step,
                                       const barnesg_complexf *k, ptrdiff_t k_step, barnesg_complexf *out,
                                       size_t length);
BARNESG_API void barnesg_cbinom_array(const barnesg_complex *n, ptrdiff_t n_step,
                                      const barnesg_complex *k, ptrdiff_t k_step, barnesg_complex *out,
                                      size_t length);
BARNESG_API void barnesg_cbinoml_array(const barnesg_complexl *n, ptrdiff_t n_step,
                                       const barnesg_complexl *k, ptrdiff_t k_step, barnesg_complexl *out,
                                       size_t length);

/* ln |binom(n, k)|. */
BARNESG_API float barnesg_binomlnf(float n, float k);
BARNESG_API double barnesg_binomln(double n, double k);
BARNESG_API long double barnesg_binomlnl(long double n, long double k);
BARNESG_API void barnesg_binomlnf_array(const float *n, ptrdiff_t n_step, const float *k, ptrdiff_t k_step,
                                        float *out, size_t length);
BARNESG_API void barnesg_binomln_array(const double *n, ptrdiff_t n_step, const double *k, ptrdiff_t k_step,
                                       double *out, size_t length);
BARNESG_API void barnesg_binomlnl_array(const long double *n, ptrdiff_t n_step,
                                        const long double *k, ptrdiff_t k_step, long double *out,
                                        size_t length);

/* The logarithm of the multivariate gamma function of dimension d = 1, 2, ... NaN for any other. */
BARNESG_API float barnesg_multigammalnf(float a, float d);
BARNESG_API double barnesg_multigammaln(double a, double d);
BARNESG_API long double barnesg_multigammalnl(long double a, long double d);
BARNESG_API barnesg_complexf barnesg_cmultigammalnf(barnesg_complexf a, barnesg_complexf d);
BARNESG_API barnesg_complex barnesg_cmultigammaln(barnesg_complex a, barnesg_complex d);
BARNESG_API barnesg_complexl barnesg_cmultigammalnl(barnesg_complexl a, barnesg_complexl d);
BARNESG_API void barnesg_multigammalnf_array(const float *a, ptrdiff_t a_step,
                                             const float *d, ptrdiff_t d_step, float *out, size_t n);
BARNESG_API void barnesg_multigammaln_array(const double *a, ptrdiff_t a_step,
                                            const double *d, ptrdiff_t d_step, double *out, size_t n);
BARNESG_API void barnesg_multigammalnl_array(const long double *a, ptrdiff_t a_step,
                                             const long double *d, ptrdiff_t d_step, long double *out,
                                             size_t n);
BARNESG_API void barnesg_cmultigammalnf_array(const barnesg_complexf *a, ptrdiff_t a_step,
                                              const barnesg_complexf *d, ptrdiff_t d_step,
                                              barnesg_complexf *out, size_t n);
BARNESG_API void barnesg_cmultigammaln_array(const barnesg_complex *a, ptrdiff_t a_step,
                                             const barnesg_complex *d, ptrdiff_t d_step,
                                             barnesg_complex *out, size_t n);
BARNESG_API void barnesg_cmultigammalnl_array(const barnesg_complexl *a, ptrdiff_t a_step,
                                              const barnesg_complexl *d, ptrdiff_t d_step,
                                              barnesg_complexl *out, size_t n);

/* ln Gamma(x) - (x - 1/2) ln x + x - (ln 2 pi)/2, without cancellation. NaN for x < 0. */
BARNESG_API float barnesg_gammaln_remainderf(float x);
BARNESG_API double barnesg_gammaln_remainder(double x);
BARNESG_API long double barnesg_gammaln_remainderl(long double x);
BARNESG_API void barnesg_gammaln_remainderf_array(const float *in, float *out, size_t n);
BARNESG_API void barnesg_gammaln_remainder_array(const double *in, double *out, size_t n);
BARNESG_API void barnesg_gammaln_remainderl_array(const long double *in, long double *out, size_t n);

/* psi(x) - ln x, without cancellation. NaN for x < 0. */
BARNESG_API float barnesg_digamma_remainderf(float x);
BARNESG_API double barnesg_digamma_remainder(double x);
BARNESG_API long double barnesg_digamma_remainderl(long double x);
BARNESG_API void barnesg_digamma_remainderf_array(const float *in, float *out, size_t n);
BARNESG_API void barnesg_digamma_remainder_array(const double *in, double *out, size_t n);
BARNESG_API void barnesg_digamma_remainderl_array(const long double *in, long double *out, size_t n);

/* k ln(mean) - mean - ln Gamma(k + 1), the Poisson log-probability, without cancellation. */
BARNESG_API float barnesg_poissonlnf(float k, float mean);
BARNESG_API double barnesg_poissonln(double k, double mean);
BARNESG_API long double barnesg_poissonlnl(long double k, long double mean);
BARNESG_API void barnesg_poissonlnf_array(const float *k, ptrdiff_t k_step,
                                          const float *mean, ptrdiff_t mean_step, float *out, size_t n);
BARNESG_API void barnesg_poissonln_array(const double *k, ptrdiff_t k_step,
                                         const double *mean, ptrdiff_t mean_step, double *out, size_t n);
BARNESG_API void barnesg_poissonlnl_array(const long double *k, ptrdiff_t k_step,
                                          const long double *mean, ptrdiff_t mean_step, long double *out,
                                          size_t n);

/* ln Gamma_b(z), the double gamma function with periods b and 1/b, for Re b > 0. */
BARNESG_API float barnesg_logdoublegammaf(float x, float b);
BARNESG_API double barnesg_logdoublegamma(double x, double b);
BARNESG_API long double barnesg_logdoublegammal(long double x, long double b);
BARNESG_API barnesg_complexf barnesg_clogdoublegammaf(barnesg_complexf z, barnesg_complexf b);
BARNESG_API barnesg_complex barnesg_clogdoublegamma(barnesg_complex z, barnesg_complex b);
BARNESG_API barnesg_complexl barnesg_clogdoublegammal(barnesg_complexl z, barnesg_complexl b);
BARNESG_API void barnesg_logdoublegammaf_array(const float *x, ptrdiff_t x_step,
                                               const float *b, ptrdiff_t b_step, float *out, size_t n);
BARNESG_API void barnesg_logdoublegamma_array(const double *x, ptrdiff_t x_step,
                                              const double *b, ptrdiff_t b_step, double *out, size_t n);
BARNESG_API void barnesg_logdoublegammal_array(const long double *x, ptrdiff_t x_step,
                                               const long double *b, ptrdiff_t b_step, long double *out,
                                               size_t n);
BARNESG_API void barnesg_clogdoublegammaf_array(const barnesg_complexf *z, ptrdiff_t z_step,
                                                const barnesg_complexf *b, ptrdiff_t b_step,
                                                barnesg_complexf *out, size_t n);
BARNESG_API void barnesg_clogdoublegamma_array(const barnesg_complex *z, ptrdiff_t z_step,
                                               const barnesg_complex *b, ptrdiff_t b_step,
                                               barnesg_complex *out, size_t n);
BARNESG_API void barnesg_clogdoublegammal_array(const barnesg_complexl *z, ptrdiff_t z_step,
                                                const barnesg_complexl *b, ptrdiff_t b_step,
                                                barnesg_complexl *out, size_t n);

/* ln S_b(z) = ln Gamma_b(z) - ln Gamma_b(b + 1/b - z), the double sine function. */
BARNESG_API float barnesg_logdoublesinef(float x, float b);
BARNESG_API double barnesg_logdoublesine(double x, double b);
BARNESG_API long double barnesg_logdoublesinel(long double x, long double b);
BARNESG_API barnesg_complexf barnesg_clogdoublesinef(barnesg_complexf z, barnesg_complexf b);
BARNESG_API barnesg_complex barnesg_clogdoublesine(barnesg_complex z, barnesg_complex b);
BARNESG_API barnesg_complexl barnesg_clogdoublesinel(barnesg_complexl z, barnesg_complexl b);
BARNESG_API void barnesg_logdoublesinef_array(const float *x, ptrdiff_t x_step,
                                              const float *b, ptrdiff_t b_step, float *out, size_t n);
BARNESG_API void barnesg_logdoublesine_array(const double *x, ptrdiff_t x_step,
                                             const double *b, ptrdiff_t b_step, double *out, size_t n);
BARNESG_API void barnesg_logdoublesinel_array(const long double *x, ptrdiff_t x_step,
                                              const long double *b, ptrdiff_t b_step, long double *out,
                                              size_t n);
BARNESG_API void barnesg_clogdoublesinef_array(const barnesg_complexf *z, ptrdiff_t z_step,
                                               const barnesg_complexf *b, ptrdiff_t b_step,
                                               barnesg_complexf *out, size_t n);
BARNESG_API void barnesg_clogdoublesine_array(const barnesg_complex *z, ptrdiff_t z_step,
                                              const barnesg_complex *b, ptrdiff_t b_step,
                                              barnesg_complex *out, size_t n);
BARNESG_API void barnesg_clogdoublesinel_array(const barnesg_complexl *z, ptrdiff_t z_step,
                                               const barnesg_complexl *b, ptrdiff_t b_step,
                                               barnesg_complexl *out, size_t n);

/* ln Upsilon_b(z) = -ln Gamma_b(z) - ln Gamma_b(b + 1/b - z). */
BARNESG_API float barnesg_logupsilonf(float x, float b);
BARNESG_API double barnesg_logupsilon(double x, double b);
BARNESG_API long double barnesg_logupsilonl(long double x, long double b);
BARNESG_API barnesg_complexf barnesg_clogupsilonf(barnesg_complexf z, barnesg_complexf b);
BARNESG_API barnesg_complex barnesg_clogupsilon(barnesg_complex z, barnesg_complex b);
BARNESG_API barnesg_complexl barnesg_clogupsilonl(barnesg_complexl z, barnesg_complexl b);
BARNESG_API void barnesg_logupsilonf_array(const float *x, ptrdiff_t x_step,
                                           const float *b, ptrdiff_t b_step, float *out, size_t n);
BARNESG_API void barnesg_logupsilon_array(const double *x, ptrdiff_t x_step,
                                          const double *b, ptrdiff_t b_step, double *out, size_t n);
BARNESG_API void barnesg_logupsilonl_array(const long double *x, ptrdiff_t x_step,
                                           const long double *b, ptrdiff_t b_step, long double *out,
                                           size_t n);
BARNESG_API void barnesg_clogupsilonf_array(const barnesg_complexf *z, ptrdiff_t z_step,
                                            const barnesg_complexf *b, ptrdiff_t b_step,
                                            barnesg_complexf *out, size_t n);
BARNESG_API void barnesg_clogupsilon_array(const barnesg_complex *z, ptrdiff_t z_step,
                                           const barnesg_complex *b, ptrdiff_t b_step, barnesg_complex *out,
                                           size_t n);
BARNESG_API void barnesg_clogupsilonl_array(const barnesg_complexl *z, ptrdiff_t z_step,
                                            const barnesg_complexl *b, ptrdiff_t b_step,
                                            barnesg_complexl *out, size_t n);

/* ln G(z; tau), where G(z + 1; tau) = Gamma(z/tau) G(z; tau), for tau off (-inf, 0]. */
BARNESG_API float barnesg_logdoublebarnesgf(float x, float tau);
BARNESG_API double barnesg_logdoublebarnesg(double x, double tau);
BARNESG_API long double barnesg_logdoublebarnesgl(long double x, long double tau);
BARNESG_API barnesg_complexf barnesg_clogdoublebarnesgf(barnesg_complexf z, barnesg_complexf tau);
BARNESG_API barnesg_complex barnesg_clogdoublebarnesg(barnesg_complex z, barnesg_complex tau);
BARNESG_API barnesg_complexl barnesg_clogdoublebarnesgl(barnesg_complexl z, barnesg_complexl tau);
BARNESG_API void barnesg_logdoublebarnesgf_array(const float *x, ptrdiff_t x_step,
                                                 const float *tau, ptrdiff_t tau_step, float *out, size_t n);
BARNESG_API void barnesg_logdoublebarnesg_array(const double *x, ptrdiff_t x_step,
                                                const double *tau, ptrdiff_t tau_step, double *out, size_t n);
BARNESG_API void barnesg_logdoublebarnesgl_array(const long double *x, ptrdiff_t x_step,
                                                 const long double *tau, ptrdiff_t tau_step,
                                                 long double *out, size_t n);
BARNESG_API void barnesg_clogdoublebarnesgf_array(const barnesg_complexf *z, ptrdiff_t z_step,
                                                  const barnesg_complexf *tau, ptrdiff_t tau_step,
                                                  barnesg_complexf *out, size_t n);
BARNESG_API void barnesg_clogdoublebarnesg_array(const barnesg_complex *z, ptrdiff_t z_step,
                                                 const barnesg_complex *tau, ptrdiff_t tau_step,
                                                 barnesg_complex *out, size_t n);
BARNESG_API void barnesg_clogdoublebarnesgl_array(const barnesg_complexl *z, ptrdiff_t z_step,
                                                  const barnesg_complexl *tau, ptrdiff_t tau_step,
                                                  barnesg_complexl *out, size_t n);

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
