/* barnesg: the Barnes G-function, the gamma function and their relatives in the whole complex plane.
 *
 * Names follow <complex.h>: the prefix c is for complex, the suffixes f and l for float and long double.
 * Every entry point and CPU path gives the same bits. In C, the real names also take _Complex arguments: see
 * "Type-generic calls" below. C++ has barnesg.hpp, and Fortran has barnesg.f90.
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

/* Type-generic calls, as in <tgmath.h>. If an argument is _Complex, a real name such as barnesg_loggamma
 * gives the _Complex value, and a function that has no complex form does not compile. The precision is that
 * of the suffix f or l. Without one it is that of the widest argument, and an integer counts as a double.
 * The constant I is a float, so 1 + 10 * I is one too: write 1.0 + 10 * I for a double.
 * Calls with real arguments, and pointers to functions, are not affected.
 *
 * The names are macros for this. To do without them, define BARNESG_NO_GENERICS before the #include. */
#if !defined(BARNESG_NO_GENERICS) && !defined(__cplusplus) && !defined(__STDC_NO_COMPLEX__) && \
    defined(__STDC_VERSION__)
#if __STDC_VERSION__ >= 199901L && (defined(__clang__) || (defined(__GNUC__) && __GNUC__ >= 5))
/* These compilers have _Generic in C99 too. A function that is not static may be named in any inline one. */
#define BARNESG_INTERNAL_GENERIC __extension__ _Generic
#define BARNESG_INTERNAL_INLINE extern inline __attribute__((__gnu_inline__, __always_inline__))
#elif __STDC_VERSION__ >= 201112L
#define BARNESG_INTERNAL_GENERIC _Generic
#define BARNESG_INTERNAL_INLINE static inline
#endif
#endif

#ifdef BARNESG_INTERNAL_GENERIC

/* A zero of the type that an argument counts as, and of the common type of several. */
#define BARNESG_INTERNAL_UNARY(...) \
    BARNESG_INTERNAL_GENERIC((__VA_ARGS__), float: 0.0f, long double: 0.0L, default: 0.0, \
                             float _Complex: (float _Complex)0, double _Complex: (double _Complex)0, \
                             long double _Complex: (long double _Complex)0)
#define BARNESG_INTERNAL_BINARY(z, a) (BARNESG_INTERNAL_UNARY(z) + BARNESG_INTERNAL_UNARY(a))
#define BARNESG_INTERNAL_TERNARY(z, a, b) (BARNESG_INTERNAL_BINARY(z, a) + BARNESG_INTERNAL_UNARY(b))
#define BARNESG_INTERNAL_ORDERED(order, ...) BARNESG_INTERNAL_UNARY(__VA_ARGS__)

/* Calls the real function, or the one of the last three that is for the arguments' complex type. */
#define BARNESG_INTERNAL_CALL(signature, real, f, d, l, ...) \
    BARNESG_INTERNAL_GENERIC(BARNESG_INTERNAL_##signature(__VA_ARGS__), default: real, \
                             float _Complex: barnesg_internal_##f, double _Complex: barnesg_internal_##d, \
                             long double _Complex: barnesg_internal_##l)(__VA_ARGS__)

/* It is never defined. A call with arguments is an error, whose message has this name. */
void barnesg_internal_real_only(void);

typedef union { float _Complex native; barnesg_complexf ours; } barnesg_internal_bothf;
typedef union { double _Complex native; barnesg_complex ours; } barnesg_internal_both;
typedef union { long double _Complex native; barnesg_complexl ours; } barnesg_internal_bothl;

BARNESG_INTERNAL_INLINE float _Complex barnesg_internal_cloggammaf(float _Complex z) {
    return (barnesg_internal_bothf){
        .ours = barnesg_cloggammaf((barnesg_internal_bothf){z}.ours)}.native;
}
BARNESG_INTERNAL_INLINE double _Complex barnesg_internal_cloggamma(double _Complex z) {
    return (barnesg_internal_both){
        .ours = barnesg_cloggamma((barnesg_internal_both){z}.ours)}.native;
}
BARNESG_INTERNAL_INLINE long double _Complex barnesg_internal_cloggammal(long double _Complex z) {
    return (barnesg_internal_bothl){
        .ours = barnesg_cloggammal((barnesg_internal_bothl){z}.ours)}.native;
}
#define barnesg_loggammaf(...) \
    BARNESG_INTERNAL_CALL(UNARY, barnesg_loggammaf, cloggammaf, cloggammaf, cloggammaf, __VA_ARGS__)
#define barnesg_loggamma(...) \
    BARNESG_INTERNAL_CALL(UNARY, barnesg_loggamma, cloggammaf, cloggamma, cloggammal, __VA_ARGS__)
#define barnesg_loggammal(...) \
    BARNESG_INTERNAL_CALL(UNARY, barnesg_loggammal, cloggammal, cloggammal, cloggammal, __VA_ARGS__)

BARNESG_INTERNAL_INLINE float _Complex barnesg_internal_clogbarnesgf(float _Complex z) {
    return (barnesg_internal_bothf){
        .ours = barnesg_clogbarnesgf((barnesg_internal_bothf){z}.ours)}.native;
}
BARNESG_INTERNAL_INLINE double _Complex barnesg_internal_clogbarnesg(double _Complex z) {
    return (barnesg_internal_both){
        .ours = barnesg_clogbarnesg((barnesg_internal_both){z}.ours)}.native;
}
BARNESG_INTERNAL_INLINE long double _Complex barnesg_internal_clogbarnesgl(long double _Complex z) {
    return (barnesg_internal_bothl){
        .ours = barnesg_clogbarnesgl((barnesg_internal_bothl){z}.ours)}.native;
}
#define barnesg_logbarnesgf(...) \
    BARNESG_INTERNAL_CALL(UNARY, barnesg_logbarnesgf, clogbarnesgf, clogbarnesgf, clogbarnesgf, __VA_ARGS__)
#define barnesg_logbarnesg(...) \
    BARNESG_INTERNAL_CALL(UNARY, barnesg_logbarnesg, clogbarnesgf, clogbarnesg, clogbarnesgl, __VA_ARGS__)
#define barnesg_logbarnesgl(...) \
    BARNESG_INTERNAL_CALL(UNARY, barnesg_logbarnesgl, clogbarnesgl, clogbarnesgl, clogbarnesgl, __VA_ARGS__)

BARNESG_INTERNAL_INLINE float _Complex barnesg_internal_cgammaf(float _Complex z) {
    return (barnesg_internal_bothf){
        .ours = barnesg_cgammaf((barnesg_internal_bothf){z}.ours)}.native;
}
BARNESG_INTERNAL_INLINE double _Complex barnesg_internal_cgamma(double _Complex z) {
    return (barnesg_internal_both){
        .ours = barnesg_cgamma((barnesg_internal_both){z}.ours)}.native;
}
BARNESG_INTERNAL_INLINE long double _Complex barnesg_internal_cgammal(long double _Complex z) {
    return (barnesg_internal_bothl){
        .ours = barnesg_cgammal((barnesg_internal_bothl){z}.ours)}.native;
}
#define barnesg_gammaf(...) \
    BARNESG_INTERNAL_CALL(UNARY, barnesg_gammaf, cgammaf, cgammaf, cgammaf, __VA_ARGS__)
#define barnesg_gamma(...) \
    BARNESG_INTERNAL_CALL(UNARY, barnesg_gamma, cgammaf, cgamma, cgammal, __VA_ARGS__)
#define barnesg_gammal(...) \
    BARNESG_INTERNAL_CALL(UNARY, barnesg_gammal, cgammal, cgammal, cgammal, __VA_ARGS__)

BARNESG_INTERNAL_INLINE float _Complex barnesg_internal_cbarnesgf(float _Complex z) {
    return (barnesg_internal_bothf){
        .ours = barnesg_cbarnesgf((barnesg_internal_bothf){z}.ours)}.native;
}
BARNESG_INTERNAL_INLINE double _Complex barnesg_internal_cbarnesg(double _Complex z) {
    return (barnesg_internal_both){
        .ours = barnesg_cbarnesg((barnesg_internal_both){z}.ours)}.native;
}
BARNESG_INTERNAL_INLINE long double _Complex barnesg_internal_cbarnesgl(long double _Complex z) {
    return (barnesg_internal_bothl){
        .ours = barnesg_cbarnesgl((barnesg_internal_bothl){z}.ours)}.native;
}
#define barnesg_barnesgf(...) \
    BARNESG_INTERNAL_CALL(UNARY, barnesg_barnesgf, cbarnesgf, cbarnesgf, cbarnesgf, __VA_ARGS__)
#define barnesg_barnesg(...) \
    BARNESG_INTERNAL_CALL(UNARY, barnesg_barnesg, cbarnesgf, cbarnesg, cbarnesgl, __VA_ARGS__)
#define barnesg_barnesgl(...) \
    BARNESG_INTERNAL_CALL(UNARY, barnesg_barnesgl, cbarnesgl, cbarnesgl, cbarnesgl, __VA_ARGS__)

#define barnesg_gammalnf(...) \
    BARNESG_INTERNAL_CALL(UNARY, barnesg_gammalnf, real_only, real_only, real_only, __VA_ARGS__)
#define barnesg_gammaln(...) \
    BARNESG_INTERNAL_CALL(UNARY, barnesg_gammaln, real_only, real_only, real_only, __VA_ARGS__)
#define barnesg_gammalnl(...) \
    BARNESG_INTERNAL_CALL(UNARY, barnesg_gammalnl, real_only, real_only, real_only, __VA_ARGS__)

#define barnesg_barnesglnf(...) \
    BARNESG_INTERNAL_CALL(UNARY, barnesg_barnesglnf, real_only, real_only, real_only, __VA_ARGS__)
#define barnesg_barnesgln(...) \
    BARNESG_INTERNAL_CALL(UNARY, barnesg_barnesgln, real_only, real_only, real_only, __VA_ARGS__)
#define barnesg_barnesglnl(...) \
    BARNESG_INTERNAL_CALL(UNARY, barnesg_barnesglnl, real_only, real_only, real_only, __VA_ARGS__)

#define barnesg_gammasgnf(...) \
    BARNESG_INTERNAL_CALL(UNARY, barnesg_gammasgnf, real_only, real_only, real_only, __VA_ARGS__)
#define barnesg_gammasgn(...) \
    BARNESG_INTERNAL_CALL(UNARY, barnesg_gammasgn, real_only, real_only, real_only, __VA_ARGS__)
#define barnesg_gammasgnl(...) \
    BARNESG_INTERNAL_CALL(UNARY, barnesg_gammasgnl, real_only, real_only, real_only, __VA_ARGS__)

#define barnesg_barnesgsgnf(...) \
    BARNESG_INTERNAL_CALL(UNARY, barnesg_barnesgsgnf, real_only, real_only, real_only, __VA_ARGS__)
#define barnesg_barnesgsgn(...) \
    BARNESG_INTERNAL_CALL(UNARY, barnesg_barnesgsgn, real_only, real_only, real_only, __VA_ARGS__)
#define barnesg_barnesgsgnl(...) \
    BARNESG_INTERNAL_CALL(UNARY, barnesg_barnesgsgnl, real_only, real_only, real_only, __VA_ARGS__)

BARNESG_INTERNAL_INLINE float _Complex barnesg_internal_cdilogf(float _Complex z) {
    return (barnesg_internal_bothf){
        .ours = barnesg_cdilogf((barnesg_internal_bothf){z}.ours)}.native;
}
BARNESG_INTERNAL_INLINE double _Complex barnesg_internal_cdilog(double _Complex z) {
    return (barnesg_internal_both){
        .ours = barnesg_cdilog((barnesg_internal_both){z}.ours)}.native;
}
BARNESG_INTERNAL_INLINE long double _Complex barnesg_internal_cdilogl(long double _Complex z) {
    return (barnesg_internal_bothl){
        .ours = barnesg_cdilogl((barnesg_internal_bothl){z}.ours)}.native;
}
#define barnesg_dilogf(...) \
    BARNESG_INTERNAL_CALL(UNARY, barnesg_dilogf, cdilogf, cdilogf, cdilogf, __VA_ARGS__)
#define barnesg_dilog(...) \
    BARNESG_INTERNAL_CALL(UNARY, barnesg_dilog, cdilogf, cdilog, cdilogl, __VA_ARGS__)
#define barnesg_dilogl(...) \
    BARNESG_INTERNAL_CALL(UNARY, barnesg_dilogl, cdilogl, cdilogl, cdilogl, __VA_ARGS__)

BARNESG_INTERNAL_INLINE float _Complex barnesg_internal_crgammaf(float _Complex z) {
    return (barnesg_internal_bothf){
        .ours = barnesg_crgammaf((barnesg_internal_bothf){z}.ours)}.native;
}
BARNESG_INTERNAL_INLINE double _Complex barnesg_internal_crgamma(double _Complex z) {
    return (barnesg_internal_both){
        .ours = barnesg_crgamma((barnesg_internal_both){z}.ours)}.native;
}
BARNESG_INTERNAL_INLINE long double _Complex barnesg_internal_crgammal(long double _Complex z) {
    return (barnesg_internal_bothl){
        .ours = barnesg_crgammal((barnesg_internal_bothl){z}.ours)}.native;
}
#define barnesg_rgammaf(...) \
    BARNESG_INTERNAL_CALL(UNARY, barnesg_rgammaf, crgammaf, crgammaf, crgammaf, __VA_ARGS__)
#define barnesg_rgamma(...) \
    BARNESG_INTERNAL_CALL(UNARY, barnesg_rgamma, crgammaf, crgamma, crgammal, __VA_ARGS__)
#define barnesg_rgammal(...) \
    BARNESG_INTERNAL_CALL(UNARY, barnesg_rgammal, crgammal, crgammal, crgammal, __VA_ARGS__)

BARNESG_INTERNAL_INLINE float _Complex barnesg_internal_cdigammaf(float _Complex z) {
    return (barnesg_internal_bothf){
        .ours = barnesg_cdigammaf((barnesg_internal_bothf){z}.ours)}.native;
}
BARNESG_INTERNAL_INLINE double _Complex barnesg_internal_cdigamma(double _Complex z) {
    return (barnesg_internal_both){
        .ours = barnesg_cdigamma((barnesg_internal_both){z}.ours)}.native;
}
BARNESG_INTERNAL_INLINE long double _Complex barnesg_internal_cdigammal(long double _Complex z) {
    return (barnesg_internal_bothl){
        .ours = barnesg_cdigammal((barnesg_internal_bothl){z}.ours)}.native;
}
#define barnesg_digammaf(...) \
    BARNESG_INTERNAL_CALL(UNARY, barnesg_digammaf, cdigammaf, cdigammaf, cdigammaf, __VA_ARGS__)
#define barnesg_digamma(...) \
    BARNESG_INTERNAL_CALL(UNARY, barnesg_digamma, cdigammaf, cdigamma, cdigammal, __VA_ARGS__)
#define barnesg_digammal(...) \
    BARNESG_INTERNAL_CALL(UNARY, barnesg_digammal, cdigammal, cdigammal, cdigammal, __VA_ARGS__)

BARNESG_INTERNAL_INLINE float _Complex barnesg_internal_cpolygammaf(int order, float _Complex z) {
    return (barnesg_internal_bothf){
        .ours = barnesg_cpolygammaf(order, (barnesg_internal_bothf){z}.ours)}.native;
}
BARNESG_INTERNAL_INLINE double _Complex barnesg_internal_cpolygamma(int order, double _Complex z) {
    return (barnesg_internal_both){
        .ours = barnesg_cpolygamma(order, (barnesg_internal_both){z}.ours)}.native;
}
BARNESG_INTERNAL_INLINE long double _Complex barnesg_internal_cpolygammal(int order, long double _Complex z) {
    return (barnesg_internal_bothl){
        .ours = barnesg_cpolygammal(order, (barnesg_internal_bothl){z}.ours)}.native;
}
#define barnesg_polygammaf(...) \
    BARNESG_INTERNAL_CALL(ORDERED, barnesg_polygammaf, cpolygammaf, cpolygammaf, cpolygammaf, __VA_ARGS__)
#define barnesg_polygamma(...) \
    BARNESG_INTERNAL_CALL(ORDERED, barnesg_polygamma, cpolygammaf, cpolygamma, cpolygammal, __VA_ARGS__)
#define barnesg_polygammal(...) \
    BARNESG_INTERNAL_CALL(ORDERED, barnesg_polygammal, cpolygammal, cpolygammal, cpolygammal, __VA_ARGS__)

BARNESG_INTERNAL_INLINE float _Complex barnesg_internal_cdlogbarnesgf(float _Complex z) {
    return (barnesg_internal_bothf){
        .ours = barnesg_cdlogbarnesgf((barnesg_internal_bothf){z}.ours)}.native;
}
BARNESG_INTERNAL_INLINE double _Complex barnesg_internal_cdlogbarnesg(double _Complex z) {
    return (barnesg_internal_both){
        .ours = barnesg_cdlogbarnesg((barnesg_internal_both){z}.ours)}.native;
}
BARNESG_INTERNAL_INLINE long double _Complex barnesg_internal_cdlogbarnesgl(long double _Complex z) {
    return (barnesg_internal_bothl){
        .ours = barnesg_cdlogbarnesgl((barnesg_internal_bothl){z}.ours)}.native;
}
#define barnesg_dlogbarnesgf(...) \
    BARNESG_INTERNAL_CALL(UNARY, barnesg_dlogbarnesgf, cdlogbarnesgf, cdlogbarnesgf, cdlogbarnesgf, __VA_ARGS__)
#define barnesg_dlogbarnesg(...) \
    BARNESG_INTERNAL_CALL(UNARY, barnesg_dlogbarnesg, cdlogbarnesgf, cdlogbarnesg, cdlogbarnesgl, __VA_ARGS__)
#define barnesg_dlogbarnesgl(...) \
    BARNESG_INTERNAL_CALL(UNARY, barnesg_dlogbarnesgl, cdlogbarnesgl, cdlogbarnesgl, cdlogbarnesgl, __VA_ARGS__)

BARNESG_INTERNAL_INLINE float _Complex barnesg_internal_cloggamma_difff(float _Complex z, float _Complex a) {
    return (barnesg_internal_bothf){
        .ours = barnesg_cloggamma_difff((barnesg_internal_bothf){z}.ours, (barnesg_internal_bothf){a}.ours)}.native;
}
BARNESG_INTERNAL_INLINE double _Complex barnesg_internal_cloggamma_diff(double _Complex z, double _Complex a) {
    return (barnesg_internal_both){
        .ours = barnesg_cloggamma_diff((barnesg_internal_both){z}.ours, (barnesg_internal_both){a}.ours)}.native;
}
BARNESG_INTERNAL_INLINE long double _Complex barnesg_internal_cloggamma_diffl(long double _Complex z,
                                                                              long double _Complex a) {
    return (barnesg_internal_bothl){
        .ours = barnesg_cloggamma_diffl((barnesg_internal_bothl){z}.ours, (barnesg_internal_bothl){a}.ours)}.native;
}
#define barnesg_loggamma_difff(...) \
    BARNESG_INTERNAL_CALL(BINARY, barnesg_loggamma_difff, cloggamma_difff, cloggamma_difff, cloggamma_difff, __VA_ARGS__)
#define barnesg_loggamma_diff(...) \
    BARNESG_INTERNAL_CALL(BINARY, barnesg_loggamma_diff, cloggamma_difff, cloggamma_diff, cloggamma_diffl, __VA_ARGS__)
#define barnesg_loggamma_diffl(...) \
    BARNESG_INTERNAL_CALL(BINARY, barnesg_loggamma_diffl, cloggamma_diffl, cloggamma_diffl, cloggamma_diffl, __VA_ARGS__)

BARNESG_INTERNAL_INLINE float _Complex barnesg_internal_cdigamma_difff(float _Complex z, float _Complex a) {
    return (barnesg_internal_bothf){
        .ours = barnesg_cdigamma_difff((barnesg_internal_bothf){z}.ours, (barnesg_internal_bothf){a}.ours)}.native;
}
BARNESG_INTERNAL_INLINE double _Complex barnesg_internal_cdigamma_diff(double _Complex z, double _Complex a) {
    return (barnesg_internal_both){
        .ours = barnesg_cdigamma_diff((barnesg_internal_both){z}.ours, (barnesg_internal_both){a}.ours)}.native;
}
BARNESG_INTERNAL_INLINE long double _Complex barnesg_internal_cdigamma_diffl(long double _Complex z,
                                                                             long double _Complex a) {
    return (barnesg_internal_bothl){
        .ours = barnesg_cdigamma_diffl((barnesg_internal_bothl){z}.ours, (barnesg_internal_bothl){a}.ours)}.native;
}
#define barnesg_digamma_difff(...) \
    BARNESG_INTERNAL_CALL(BINARY, barnesg_digamma_difff, cdigamma_difff, cdigamma_difff, cdigamma_difff, __VA_ARGS__)
#define barnesg_digamma_diff(...) \
    BARNESG_INTERNAL_CALL(BINARY, barnesg_digamma_diff, cdigamma_difff, cdigamma_diff, cdigamma_diffl, __VA_ARGS__)
#define barnesg_digamma_diffl(...) \
    BARNESG_INTERNAL_CALL(BINARY, barnesg_digamma_diffl, cdigamma_diffl, cdigamma_diffl, cdigamma_diffl, __VA_ARGS__)

BARNESG_INTERNAL_INLINE float _Complex barnesg_internal_clogbarnesg_difff(float _Complex z, float _Complex a) {
    return (barnesg_internal_bothf){
        .ours = barnesg_clogbarnesg_difff((barnesg_internal_bothf){z}.ours, (barnesg_internal_bothf){a}.ours)}.native;
}
BARNESG_INTERNAL_INLINE double _Complex barnesg_internal_clogbarnesg_diff(double _Complex z,
                                                                          double _Complex a) {
    return (barnesg_internal_both){
        .ours = barnesg_clogbarnesg_diff((barnesg_internal_both){z}.ours, (barnesg_internal_both){a}.ours)}.native;
}
BARNESG_INTERNAL_INLINE long double _Complex barnesg_internal_clogbarnesg_diffl(long double _Complex z,
                                                                                long double _Complex a) {
    return (barnesg_internal_bothl){
        .ours = barnesg_clogbarnesg_diffl((barnesg_internal_bothl){z}.ours, (barnesg_internal_bothl){a}.ours)}.native;
}
#define barnesg_logbarnesg_difff(...) \
    BARNESG_INTERNAL_CALL(BINARY, barnesg_logbarnesg_difff, clogbarnesg_difff, clogbarnesg_difff, clogbarnesg_difff, __VA_ARGS__)
#define barnesg_logbarnesg_diff(...) \
    BARNESG_INTERNAL_CALL(BINARY, barnesg_logbarnesg_diff, clogbarnesg_difff, clogbarnesg_diff, clogbarnesg_diffl, __VA_ARGS__)
#define barnesg_logbarnesg_diffl(...) \
    BARNESG_INTERNAL_CALL(BINARY, barnesg_logbarnesg_diffl, clogbarnesg_diffl, clogbarnesg_diffl, clogbarnesg_diffl, __VA_ARGS__)

BARNESG_INTERNAL_INLINE float _Complex barnesg_internal_clogbarnesg_diff2f(float _Complex z,
                                                                           float _Complex a,
                                                                           float _Complex b) {
    return (barnesg_internal_bothf){
        .ours = barnesg_clogbarnesg_diff2f((barnesg_internal_bothf){z}.ours, (barnesg_internal_bothf){a}.ours, (barnesg_internal_bothf){b}.ours)}.native;
}
BARNESG_INTERNAL_INLINE double _Complex barnesg_internal_clogbarnesg_diff2(double _Complex z,
                                                                           double _Complex a,
                                                                           double _Complex b) {
    return (barnesg_internal_both){
        .ours = barnesg_clogbarnesg_diff2((barnesg_internal_both){z}.ours, (barnesg_internal_both){a}.ours, (barnesg_internal_both){b}.ours)}.native;
}
BARNESG_INTERNAL_INLINE long double _Complex barnesg_internal_clogbarnesg_diff2l(long double _Complex z,
                                                                                 long double _Complex a,
                                                                                 long double _Complex b) {
    return (barnesg_internal_bothl){
        .ours = barnesg_clogbarnesg_diff2l((barnesg_internal_bothl){z}.ours, (barnesg_internal_bothl){a}.ours, (barnesg_internal_bothl){b}.ours)}.native;
}
#define barnesg_logbarnesg_diff2f(...) \
    BARNESG_INTERNAL_CALL(TERNARY, barnesg_logbarnesg_diff2f, clogbarnesg_diff2f, clogbarnesg_diff2f, clogbarnesg_diff2f, __VA_ARGS__)
#define barnesg_logbarnesg_diff2(...) \
    BARNESG_INTERNAL_CALL(TERNARY, barnesg_logbarnesg_diff2, clogbarnesg_diff2f, clogbarnesg_diff2, clogbarnesg_diff2l, __VA_ARGS__)
#define barnesg_logbarnesg_diff2l(...) \
    BARNESG_INTERNAL_CALL(TERNARY, barnesg_logbarnesg_diff2l, clogbarnesg_diff2l, clogbarnesg_diff2l, clogbarnesg_diff2l, __VA_ARGS__)

BARNESG_INTERNAL_INLINE float _Complex barnesg_internal_cpochf(float _Complex z, float _Complex a) {
    return (barnesg_internal_bothf){
        .ours = barnesg_cpochf((barnesg_internal_bothf){z}.ours, (barnesg_internal_bothf){a}.ours)}.native;
}
BARNESG_INTERNAL_INLINE double _Complex barnesg_internal_cpoch(double _Complex z, double _Complex a) {
    return (barnesg_internal_both){
        .ours = barnesg_cpoch((barnesg_internal_both){z}.ours, (barnesg_internal_both){a}.ours)}.native;
}
BARNESG_INTERNAL_INLINE long double _Complex barnesg_internal_cpochl(long double _Complex z,
                                                                     long double _Complex a) {
    return (barnesg_internal_bothl){
        .ours = barnesg_cpochl((barnesg_internal_bothl){z}.ours, (barnesg_internal_bothl){a}.ours)}.native;
}
#define barnesg_pochf(...) \
    BARNESG_INTERNAL_CALL(BINARY, barnesg_pochf, cpochf, cpochf, cpochf, __VA_ARGS__)
#define barnesg_poch(...) \
    BARNESG_INTERNAL_CALL(BINARY, barnesg_poch, cpochf, cpoch, cpochl, __VA_ARGS__)
#define barnesg_pochl(...) \
    BARNESG_INTERNAL_CALL(BINARY, barnesg_pochl, cpochl, cpochl, cpochl, __VA_ARGS__)

BARNESG_INTERNAL_INLINE float _Complex barnesg_internal_cbetaf(float _Complex p, float _Complex q) {
    return (barnesg_internal_bothf){
        .ours = barnesg_cbetaf((barnesg_internal_bothf){p}.ours, (barnesg_internal_bothf){q}.ours)}.native;
}
BARNESG_INTERNAL_INLINE double _Complex barnesg_internal_cbeta(double _Complex p, double _Complex q) {
    return (barnesg_internal_both){
        .ours = barnesg_cbeta((barnesg_internal_both){p}.ours, (barnesg_internal_both){q}.ours)}.native;
}
BARNESG_INTERNAL_INLINE long double _Complex barnesg_internal_cbetal(long double _Complex p,
                                                                     long double _Complex q) {
    return (barnesg_internal_bothl){
        .ours = barnesg_cbetal((barnesg_internal_bothl){p}.ours, (barnesg_internal_bothl){q}.ours)}.native;
}
#define barnesg_betaf(...) \
    BARNESG_INTERNAL_CALL(BINARY, barnesg_betaf, cbetaf, cbetaf, cbetaf, __VA_ARGS__)
#define barnesg_beta(...) \
    BARNESG_INTERNAL_CALL(BINARY, barnesg_beta, cbetaf, cbeta, cbetal, __VA_ARGS__)
#define barnesg_betal(...) \
    BARNESG_INTERNAL_CALL(BINARY, barnesg_betal, cbetal, cbetal, cbetal, __VA_ARGS__)

#define barnesg_betalnf(...) \
    BARNESG_INTERNAL_CALL(BINARY, barnesg_betalnf, real_only, real_only, real_only, __VA_ARGS__)
#define barnesg_betaln(...) \
    BARNESG_INTERNAL_CALL(BINARY, barnesg_betaln, real_only, real_only, real_only, __VA_ARGS__)
#define barnesg_betalnl(...) \
    BARNESG_INTERNAL_CALL(BINARY, barnesg_betalnl, real_only, real_only, real_only, __VA_ARGS__)

BARNESG_INTERNAL_INLINE float _Complex barnesg_internal_clogbetaf(float _Complex p, float _Complex q) {
    return (barnesg_internal_bothf){
        .ours = barnesg_clogbetaf((barnesg_internal_bothf){p}.ours, (barnesg_internal_bothf){q}.ours)}.native;
}
BARNESG_INTERNAL_INLINE double _Complex barnesg_internal_clogbeta(double _Complex p, double _Complex q) {
    return (barnesg_internal_both){
        .ours = barnesg_clogbeta((barnesg_internal_both){p}.ours, (barnesg_internal_both){q}.ours)}.native;
}
BARNESG_INTERNAL_INLINE long double _Complex barnesg_internal_clogbetal(long double _Complex p,
                                                                        long double _Complex q) {
    return (barnesg_internal_bothl){
        .ours = barnesg_clogbetal((barnesg_internal_bothl){p}.ours, (barnesg_internal_bothl){q}.ours)}.native;
}
#define barnesg_logbetaf(...) \
    BARNESG_INTERNAL_CALL(BINARY, barnesg_logbetaf, clogbetaf, clogbetaf, clogbetaf, __VA_ARGS__)
#define barnesg_logbeta(...) \
    BARNESG_INTERNAL_CALL(BINARY, barnesg_logbeta, clogbetaf, clogbeta, clogbetal, __VA_ARGS__)
#define barnesg_logbetal(...) \
    BARNESG_INTERNAL_CALL(BINARY, barnesg_logbetal, clogbetal, clogbetal, clogbetal, __VA_ARGS__)

BARNESG_INTERNAL_INLINE float _Complex barnesg_internal_cbinomf(float _Complex n, float _Complex k) {
    return (barnesg_internal_bothf){
        .ours = barnesg_cbinomf((barnesg_internal_bothf){n}.ours, (barnesg_internal_bothf){k}.ours)}.native;
}
BARNESG_INTERNAL_INLINE double _Complex barnesg_internal_cbinom(double _Complex n, double _Complex k) {
    return (barnesg_internal_both){
        .ours = barnesg_cbinom((barnesg_internal_both){n}.ours, (barnesg_internal_both){k}.ours)}.native;
}
BARNESG_INTERNAL_INLINE long double _Complex barnesg_internal_cbinoml(long double _Complex n,
                                                                      long double _Complex k) {
    return (barnesg_internal_bothl){
        .ours = barnesg_cbinoml((barnesg_internal_bothl){n}.ours, (barnesg_internal_bothl){k}.ours)}.native;
}
#define barnesg_binomf(...) \
    BARNESG_INTERNAL_CALL(BINARY, barnesg_binomf, cbinomf, cbinomf, cbinomf, __VA_ARGS__)
#define barnesg_binom(...) \
    BARNESG_INTERNAL_CALL(BINARY, barnesg_binom, cbinomf, cbinom, cbinoml, __VA_ARGS__)
#define barnesg_binoml(...) \
    BARNESG_INTERNAL_CALL(BINARY, barnesg_binoml, cbinoml, cbinoml, cbinoml, __VA_ARGS__)

#define barnesg_binomlnf(...) \
    BARNESG_INTERNAL_CALL(BINARY, barnesg_binomlnf, real_only, real_only, real_only, __VA_ARGS__)
#define barnesg_binomln(...) \
    BARNESG_INTERNAL_CALL(BINARY, barnesg_binomln, real_only, real_only, real_only, __VA_ARGS__)
#define barnesg_binomlnl(...) \
    BARNESG_INTERNAL_CALL(BINARY, barnesg_binomlnl, real_only, real_only, real_only, __VA_ARGS__)

BARNESG_INTERNAL_INLINE float _Complex barnesg_internal_cmultigammalnf(float _Complex a, float _Complex d) {
    return (barnesg_internal_bothf){
        .ours = barnesg_cmultigammalnf((barnesg_internal_bothf){a}.ours, (barnesg_internal_bothf){d}.ours)}.native;
}
BARNESG_INTERNAL_INLINE double _Complex barnesg_internal_cmultigammaln(double _Complex a, double _Complex d) {
    return (barnesg_internal_both){
        .ours = barnesg_cmultigammaln((barnesg_internal_both){a}.ours, (barnesg_internal_both){d}.ours)}.native;
}
BARNESG_INTERNAL_INLINE long double _Complex barnesg_internal_cmultigammalnl(long double _Complex a,
                                                                             long double _Complex d) {
    return (barnesg_internal_bothl){
        .ours = barnesg_cmultigammalnl((barnesg_internal_bothl){a}.ours, (barnesg_internal_bothl){d}.ours)}.native;
}
#define barnesg_multigammalnf(...) \
    BARNESG_INTERNAL_CALL(BINARY, barnesg_multigammalnf, cmultigammalnf, cmultigammalnf, cmultigammalnf, __VA_ARGS__)
#define barnesg_multigammaln(...) \
    BARNESG_INTERNAL_CALL(BINARY, barnesg_multigammaln, cmultigammalnf, cmultigammaln, cmultigammalnl, __VA_ARGS__)
#define barnesg_multigammalnl(...) \
    BARNESG_INTERNAL_CALL(BINARY, barnesg_multigammalnl, cmultigammalnl, cmultigammalnl, cmultigammalnl, __VA_ARGS__)

#define barnesg_gammaln_remainderf(...) \
    BARNESG_INTERNAL_CALL(UNARY, barnesg_gammaln_remainderf, real_only, real_only, real_only, __VA_ARGS__)
#define barnesg_gammaln_remainder(...) \
    BARNESG_INTERNAL_CALL(UNARY, barnesg_gammaln_remainder, real_only, real_only, real_only, __VA_ARGS__)
#define barnesg_gammaln_remainderl(...) \
    BARNESG_INTERNAL_CALL(UNARY, barnesg_gammaln_remainderl, real_only, real_only, real_only, __VA_ARGS__)

#define barnesg_digamma_remainderf(...) \
    BARNESG_INTERNAL_CALL(UNARY, barnesg_digamma_remainderf, real_only, real_only, real_only, __VA_ARGS__)
#define barnesg_digamma_remainder(...) \
    BARNESG_INTERNAL_CALL(UNARY, barnesg_digamma_remainder, real_only, real_only, real_only, __VA_ARGS__)
#define barnesg_digamma_remainderl(...) \
    BARNESG_INTERNAL_CALL(UNARY, barnesg_digamma_remainderl, real_only, real_only, real_only, __VA_ARGS__)

#define barnesg_poissonlnf(...) \
    BARNESG_INTERNAL_CALL(BINARY, barnesg_poissonlnf, real_only, real_only, real_only, __VA_ARGS__)
#define barnesg_poissonln(...) \
    BARNESG_INTERNAL_CALL(BINARY, barnesg_poissonln, real_only, real_only, real_only, __VA_ARGS__)
#define barnesg_poissonlnl(...) \
    BARNESG_INTERNAL_CALL(BINARY, barnesg_poissonlnl, real_only, real_only, real_only, __VA_ARGS__)

BARNESG_INTERNAL_INLINE float _Complex barnesg_internal_clogdoublegammaf(float _Complex z, float _Complex b) {
    return (barnesg_internal_bothf){
        .ours = barnesg_clogdoublegammaf((barnesg_internal_bothf){z}.ours, (barnesg_internal_bothf){b}.ours)}.native;
}
BARNESG_INTERNAL_INLINE double _Complex barnesg_internal_clogdoublegamma(double _Complex z,
                                                                         double _Complex b) {
    return (barnesg_internal_both){
        .ours = barnesg_clogdoublegamma((barnesg_internal_both){z}.ours, (barnesg_internal_both){b}.ours)}.native;
}
BARNESG_INTERNAL_INLINE long double _Complex barnesg_internal_clogdoublegammal(long double _Complex z,
                                                                               long double _Complex b) {
    return (barnesg_internal_bothl){
        .ours = barnesg_clogdoublegammal((barnesg_internal_bothl){z}.ours, (barnesg_internal_bothl){b}.ours)}.native;
}
#define barnesg_logdoublegammaf(...) \
    BARNESG_INTERNAL_CALL(BINARY, barnesg_logdoublegammaf, clogdoublegammaf, clogdoublegammaf, clogdoublegammaf, __VA_ARGS__)
#define barnesg_logdoublegamma(...) \
    BARNESG_INTERNAL_CALL(BINARY, barnesg_logdoublegamma, clogdoublegammaf, clogdoublegamma, clogdoublegammal, __VA_ARGS__)
#define barnesg_logdoublegammal(...) \
    BARNESG_INTERNAL_CALL(BINARY, barnesg_logdoublegammal, clogdoublegammal, clogdoublegammal, clogdoublegammal, __VA_ARGS__)

BARNESG_INTERNAL_INLINE float _Complex barnesg_internal_clogdoublesinef(float _Complex z, float _Complex b) {
    return (barnesg_internal_bothf){
        .ours = barnesg_clogdoublesinef((barnesg_internal_bothf){z}.ours, (barnesg_internal_bothf){b}.ours)}.native;
}
BARNESG_INTERNAL_INLINE double _Complex barnesg_internal_clogdoublesine(double _Complex z, double _Complex b) {
    return (barnesg_internal_both){
        .ours = barnesg_clogdoublesine((barnesg_internal_both){z}.ours, (barnesg_internal_both){b}.ours)}.native;
}
BARNESG_INTERNAL_INLINE long double _Complex barnesg_internal_clogdoublesinel(long double _Complex z,
                                                                              long double _Complex b) {
    return (barnesg_internal_bothl){
        .ours = barnesg_clogdoublesinel((barnesg_internal_bothl){z}.ours, (barnesg_internal_bothl){b}.ours)}.native;
}
#define barnesg_logdoublesinef(...) \
    BARNESG_INTERNAL_CALL(BINARY, barnesg_logdoublesinef, clogdoublesinef, clogdoublesinef, clogdoublesinef, __VA_ARGS__)
#define barnesg_logdoublesine(...) \
    BARNESG_INTERNAL_CALL(BINARY, barnesg_logdoublesine, clogdoublesinef, clogdoublesine, clogdoublesinel, __VA_ARGS__)
#define barnesg_logdoublesinel(...) \
    BARNESG_INTERNAL_CALL(BINARY, barnesg_logdoublesinel, clogdoublesinel, clogdoublesinel, clogdoublesinel, __VA_ARGS__)

BARNESG_INTERNAL_INLINE float _Complex barnesg_internal_clogupsilonf(float _Complex z, float _Complex b) {
    return (barnesg_internal_bothf){
        .ours = barnesg_clogupsilonf((barnesg_internal_bothf){z}.ours, (barnesg_internal_bothf){b}.ours)}.native;
}
BARNESG_INTERNAL_INLINE double _Complex barnesg_internal_clogupsilon(double _Complex z, double _Complex b) {
    return (barnesg_internal_both){
        .ours = barnesg_clogupsilon((barnesg_internal_both){z}.ours, (barnesg_internal_both){b}.ours)}.native;
}
BARNESG_INTERNAL_INLINE long double _Complex barnesg_internal_clogupsilonl(long double _Complex z,
                                                                           long double _Complex b) {
    return (barnesg_internal_bothl){
        .ours = barnesg_clogupsilonl((barnesg_internal_bothl){z}.ours, (barnesg_internal_bothl){b}.ours)}.native;
}
#define barnesg_logupsilonf(...) \
    BARNESG_INTERNAL_CALL(BINARY, barnesg_logupsilonf, clogupsilonf, clogupsilonf, clogupsilonf, __VA_ARGS__)
#define barnesg_logupsilon(...) \
    BARNESG_INTERNAL_CALL(BINARY, barnesg_logupsilon, clogupsilonf, clogupsilon, clogupsilonl, __VA_ARGS__)
#define barnesg_logupsilonl(...) \
    BARNESG_INTERNAL_CALL(BINARY, barnesg_logupsilonl, clogupsilonl, clogupsilonl, clogupsilonl, __VA_ARGS__)

BARNESG_INTERNAL_INLINE float _Complex barnesg_internal_clogdoublebarnesgf(float _Complex z,
                                                                           float _Complex tau) {
    return (barnesg_internal_bothf){
        .ours = barnesg_clogdoublebarnesgf((barnesg_internal_bothf){z}.ours, (barnesg_internal_bothf){tau}.ours)}.native;
}
BARNESG_INTERNAL_INLINE double _Complex barnesg_internal_clogdoublebarnesg(double _Complex z,
                                                                           double _Complex tau) {
    return (barnesg_internal_both){
        .ours = barnesg_clogdoublebarnesg((barnesg_internal_both){z}.ours, (barnesg_internal_both){tau}.ours)}.native;
}
BARNESG_INTERNAL_INLINE long double _Complex barnesg_internal_clogdoublebarnesgl(long double _Complex z,
                                                                                 long double _Complex tau) {
    return (barnesg_internal_bothl){
        .ours = barnesg_clogdoublebarnesgl((barnesg_internal_bothl){z}.ours, (barnesg_internal_bothl){tau}.ours)}.native;
}
#define barnesg_logdoublebarnesgf(...) \
    BARNESG_INTERNAL_CALL(BINARY, barnesg_logdoublebarnesgf, clogdoublebarnesgf, clogdoublebarnesgf, clogdoublebarnesgf, __VA_ARGS__)
#define barnesg_logdoublebarnesg(...) \
    BARNESG_INTERNAL_CALL(BINARY, barnesg_logdoublebarnesg, clogdoublebarnesgf, clogdoublebarnesg, clogdoublebarnesgl, __VA_ARGS__)
#define barnesg_logdoublebarnesgl(...) \
    BARNESG_INTERNAL_CALL(BINARY, barnesg_logdoublebarnesgl, clogdoublebarnesgl, clogdoublebarnesgl, clogdoublebarnesgl, __VA_ARGS__)

#endif

/* End of the generated part. */

#ifdef __cplusplus
}
#endif

#endif
