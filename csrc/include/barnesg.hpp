// barnesg for C++17. Generated from python/tablegen/catalogue.py. Do not edit.
//
// Each function is overloaded for float, double and long double, and if it has a complex form, for
// std::complex of each. As in <cmath>, an integer counts as a double, and mixed arguments take the widest
// precision. The result is complex if any argument is.
//
// The overloads that take pointers are the _array forms of barnesg.h, which also says how all of them treat
// flags, rounding modes and the stack.
#ifndef BARNESG_HPP
#define BARNESG_HPP

#include <complex>
#include <cstddef>
#include <type_traits>

#include "barnesg.h"

// A shared object does not export those that the compiler leaves out of line.
#if defined(__GNUC__) && !defined(_WIN32)
#pragma GCC visibility push(hidden)
#endif

namespace barnesg {
namespace detail {

// The precision that an argument counts as. Other types have none, and so match no template.
template <class T, class = void> struct precision {};
template <class T> struct precision<T, std::enable_if_t<std::is_integral_v<T>>> { using type = double; };
template <> struct precision<float> { using type = float; };
template <> struct precision<double> { using type = double; };
template <> struct precision<long double> { using type = long double; };
template <class T> struct precision<std::complex<T>> : precision<T> {};

template <class T> inline constexpr bool is_complex = false;
template <class T> inline constexpr bool is_complex<std::complex<T>> = true;

template <class... T> using widest = std::common_type_t<typename precision<T>::type...>;
template <class... T> using real = std::enable_if_t<!(is_complex<T> || ...), widest<T...>>;
template <class... T>
using promoted = std::conditional_t<(is_complex<T> || ...), std::complex<widest<T...>>, widest<T...>>;

template <class To, class From> To as(From x) noexcept {
    using part = widest<To>;
    if constexpr (is_complex<From>) return To(static_cast<part>(x.real()), static_cast<part>(x.imag()));
    else return To(static_cast<part>(x));
}

inline barnesg_complexf to_c(std::complex<float> z) noexcept { return {z.real(), z.imag()}; }
inline barnesg_complexf *to_c(std::complex<float> *z) noexcept {
    return reinterpret_cast<barnesg_complexf *>(z);
}
inline const barnesg_complexf *to_c(const std::complex<float> *z) noexcept {
    return reinterpret_cast<const barnesg_complexf *>(z);
}
inline std::complex<float> from_c(barnesg_complexf z) noexcept { return {z.re, z.im}; }

inline barnesg_complex to_c(std::complex<double> z) noexcept { return {z.real(), z.imag()}; }
inline barnesg_complex *to_c(std::complex<double> *z) noexcept {
    return reinterpret_cast<barnesg_complex *>(z);
}
inline const barnesg_complex *to_c(const std::complex<double> *z) noexcept {
    return reinterpret_cast<const barnesg_complex *>(z);
}
inline std::complex<double> from_c(barnesg_complex z) noexcept { return {z.re, z.im}; }

inline barnesg_complexl to_c(std::complex<long double> z) noexcept { return {z.real(), z.imag()}; }
inline barnesg_complexl *to_c(std::complex<long double> *z) noexcept {
    return reinterpret_cast<barnesg_complexl *>(z);
}
inline const barnesg_complexl *to_c(const std::complex<long double> *z) noexcept {
    return reinterpret_cast<const barnesg_complexl *>(z);
}
inline std::complex<long double> from_c(barnesg_complexl z) noexcept { return {z.re, z.im}; }

} // namespace detail

// ln Gamma(z), continued analytically off (-inf, 0]. NaN for real x < 0.
inline float loggamma(float z) noexcept {
    return barnesg_loggammaf(z);
}
inline void loggamma(const float *z, float *out, std::size_t length) noexcept {
    barnesg_loggammaf_array(z, out, length);
}
inline double loggamma(double z) noexcept {
    return barnesg_loggamma(z);
}
inline void loggamma(const double *z, double *out, std::size_t length) noexcept {
    barnesg_loggamma_array(z, out, length);
}
inline long double loggamma(long double z) noexcept {
    return barnesg_loggammal(z);
}
inline void loggamma(const long double *z, long double *out, std::size_t length) noexcept {
    barnesg_loggammal_array(z, out, length);
}
inline std::complex<float> loggamma(std::complex<float> z) noexcept {
    return detail::from_c(barnesg_cloggammaf(detail::to_c(z)));
}
inline void loggamma(const std::complex<float> *z, std::complex<float> *out, std::size_t length) noexcept {
    barnesg_cloggammaf_array(detail::to_c(z), detail::to_c(out), length);
}
inline std::complex<double> loggamma(std::complex<double> z) noexcept {
    return detail::from_c(barnesg_cloggamma(detail::to_c(z)));
}
inline void loggamma(const std::complex<double> *z, std::complex<double> *out, std::size_t length) noexcept {
    barnesg_cloggamma_array(detail::to_c(z), detail::to_c(out), length);
}
inline std::complex<long double> loggamma(std::complex<long double> z) noexcept {
    return detail::from_c(barnesg_cloggammal(detail::to_c(z)));
}
inline void loggamma(const std::complex<long double> *z, std::complex<long double> *out, std::size_t length) noexcept {
    barnesg_cloggammal_array(detail::to_c(z), detail::to_c(out), length);
}
template <class Z, class T = detail::promoted<Z>>
T loggamma(Z z) noexcept {
    return ::barnesg::loggamma(detail::as<T>(z));
}

// ln G(z), continued analytically off (-inf, 0]. NaN for real x < 0.
inline float logbarnesg(float z) noexcept {
    return barnesg_logbarnesgf(z);
}
inline void logbarnesg(const float *z, float *out, std::size_t length) noexcept {
    barnesg_logbarnesgf_array(z, out, length);
}
inline double logbarnesg(double z) noexcept {
    return barnesg_logbarnesg(z);
}
inline void logbarnesg(const double *z, double *out, std::size_t length) noexcept {
    barnesg_logbarnesg_array(z, out, length);
}
inline long double logbarnesg(long double z) noexcept {
    return barnesg_logbarnesgl(z);
}
inline void logbarnesg(const long double *z, long double *out, std::size_t length) noexcept {
    barnesg_logbarnesgl_array(z, out, length);
}
inline std::complex<float> logbarnesg(std::complex<float> z) noexcept {
    return detail::from_c(barnesg_clogbarnesgf(detail::to_c(z)));
}
inline void logbarnesg(const std::complex<float> *z, std::complex<float> *out, std::size_t length) noexcept {
    barnesg_clogbarnesgf_array(detail::to_c(z), detail::to_c(out), length);
}
inline std::complex<double> logbarnesg(std::complex<double> z) noexcept {
    return detail::from_c(barnesg_clogbarnesg(detail::to_c(z)));
}
inline void logbarnesg(const std::complex<double> *z, std::complex<double> *out, std::size_t length) noexcept {
    barnesg_clogbarnesg_array(detail::to_c(z), detail::to_c(out), length);
}
inline std::complex<long double> logbarnesg(std::complex<long double> z) noexcept {
    return detail::from_c(barnesg_clogbarnesgl(detail::to_c(z)));
}
inline void logbarnesg(const std::complex<long double> *z, std::complex<long double> *out,
                       std::size_t length) noexcept {
    barnesg_clogbarnesgl_array(detail::to_c(z), detail::to_c(out), length);
}
template <class Z, class T = detail::promoted<Z>>
T logbarnesg(Z z) noexcept {
    return ::barnesg::logbarnesg(detail::as<T>(z));
}

// Gamma(z).
inline float gamma(float z) noexcept {
    return barnesg_gammaf(z);
}
inline void gamma(const float *z, float *out, std::size_t length) noexcept {
    barnesg_gammaf_array(z, out, length);
}
inline double gamma(double z) noexcept {
    return barnesg_gamma(z);
}
inline void gamma(const double *z, double *out, std::size_t length) noexcept {
    barnesg_gamma_array(z, out, length);
}
inline long double gamma(long double z) noexcept {
    return barnesg_gammal(z);
}
inline void gamma(const long double *z, long double *out, std::size_t length) noexcept {
    barnesg_gammal_array(z, out, length);
}
inline std::complex<float> gamma(std::complex<float> z) noexcept {
    return detail::from_c(barnesg_cgammaf(detail::to_c(z)));
}
inline void gamma(const std::complex<float> *z, std::complex<float> *out, std::size_t length) noexcept {
    barnesg_cgammaf_array(detail::to_c(z), detail::to_c(out), length);
}
inline std::complex<double> gamma(std::complex<double> z) noexcept {
    return detail::from_c(barnesg_cgamma(detail::to_c(z)));
}
inline void gamma(const std::complex<double> *z, std::complex<double> *out, std::size_t length) noexcept {
    barnesg_cgamma_array(detail::to_c(z), detail::to_c(out), length);
}
inline std::complex<long double> gamma(std::complex<long double> z) noexcept {
    return detail::from_c(barnesg_cgammal(detail::to_c(z)));
}
inline void gamma(const std::complex<long double> *z, std::complex<long double> *out, std::size_t length) noexcept {
    barnesg_cgammal_array(detail::to_c(z), detail::to_c(out), length);
}
template <class Z, class T = detail::promoted<Z>>
T gamma(Z z) noexcept {
    return ::barnesg::gamma(detail::as<T>(z));
}

// G(z).
inline float barnesg(float z) noexcept {
    return barnesg_barnesgf(z);
}
inline void barnesg(const float *z, float *out, std::size_t length) noexcept {
    barnesg_barnesgf_array(z, out, length);
}
inline double barnesg(double z) noexcept {
    return barnesg_barnesg(z);
}
inline void barnesg(const double *z, double *out, std::size_t length) noexcept {
    barnesg_barnesg_array(z, out, length);
}
inline long double barnesg(long double z) noexcept {
    return barnesg_barnesgl(z);
}
inline void barnesg(const long double *z, long double *out, std::size_t length) noexcept {
    barnesg_barnesgl_array(z, out, length);
}
inline std::complex<float> barnesg(std::complex<float> z) noexcept {
    return detail::from_c(barnesg_cbarnesgf(detail::to_c(z)));
}
inline void barnesg(const std::complex<float> *z, std::complex<float> *out, std::size_t length) noexcept {
    barnesg_cbarnesgf_array(detail::to_c(z), detail::to_c(out), length);
}
inline std::complex<double> barnesg(std::complex<double> z) noexcept {
    return detail::from_c(barnesg_cbarnesg(detail::to_c(z)));
}
inline void barnesg(const std::complex<double> *z, std::complex<double> *out, std::size_t length) noexcept {
    barnesg_cbarnesg_array(detail::to_c(z), detail::to_c(out), length);
}
inline std::complex<long double> barnesg(std::complex<long double> z) noexcept {
    return detail::from_c(barnesg_cbarnesgl(detail::to_c(z)));
}
inline void barnesg(const std::complex<long double> *z, std::complex<long double> *out, std::size_t length) noexcept {
    barnesg_cbarnesgl_array(detail::to_c(z), detail::to_c(out), length);
}
template <class Z, class T = detail::promoted<Z>>
T barnesg(Z z) noexcept {
    return ::barnesg::barnesg(detail::as<T>(z));
}

// ln |Gamma(x)|.
inline float gammaln(float x) noexcept {
    return barnesg_gammalnf(x);
}
inline void gammaln(const float *x, float *out, std::size_t length) noexcept {
    barnesg_gammalnf_array(x, out, length);
}
inline double gammaln(double x) noexcept {
    return barnesg_gammaln(x);
}
inline void gammaln(const double *x, double *out, std::size_t length) noexcept {
    barnesg_gammaln_array(x, out, length);
}
inline long double gammaln(long double x) noexcept {
    return barnesg_gammalnl(x);
}
inline void gammaln(const long double *x, long double *out, std::size_t length) noexcept {
    barnesg_gammalnl_array(x, out, length);
}
template <class X, class T = detail::real<X>>
T gammaln(X x) noexcept {
    return ::barnesg::gammaln(detail::as<T>(x));
}

// ln |G(x)|.
inline float barnesgln(float x) noexcept {
    return barnesg_barnesglnf(x);
}
inline void barnesgln(const float *x, float *out, std::size_t length) noexcept {
    barnesg_barnesglnf_array(x, out, length);
}
inline double barnesgln(double x) noexcept {
    return barnesg_barnesgln(x);
}
inline void barnesgln(const double *x, double *out, std::size_t length) noexcept {
    barnesg_barnesgln_array(x, out, length);
}
inline long double barnesgln(long double x) noexcept {
    return barnesg_barnesglnl(x);
}
inline void barnesgln(const long double *x, long double *out, std::size_t length) noexcept {
    barnesg_barnesglnl_array(x, out, length);
}
template <class X, class T = detail::real<X>>
T barnesgln(X x) noexcept {
    return ::barnesg::barnesgln(detail::as<T>(x));
}

// The sign of Gamma(x).
inline float gammasgn(float x) noexcept {
    return barnesg_gammasgnf(x);
}
inline void gammasgn(const float *x, float *out, std::size_t length) noexcept {
    barnesg_gammasgnf_array(x, out, length);
}
inline double gammasgn(double x) noexcept {
    return barnesg_gammasgn(x);
}
inline void gammasgn(const double *x, double *out, std::size_t length) noexcept {
    barnesg_gammasgn_array(x, out, length);
}
inline long double gammasgn(long double x) noexcept {
    return barnesg_gammasgnl(x);
}
inline void gammasgn(const long double *x, long double *out, std::size_t length) noexcept {
    barnesg_gammasgnl_array(x, out, length);
}
template <class X, class T = detail::real<X>>
T gammasgn(X x) noexcept {
    return ::barnesg::gammasgn(detail::as<T>(x));
}

// The sign of G(x), which is 0 at its zeros.
inline float barnesgsgn(float x) noexcept {
    return barnesg_barnesgsgnf(x);
}
inline void barnesgsgn(const float *x, float *out, std::size_t length) noexcept {
    barnesg_barnesgsgnf_array(x, out, length);
}
inline double barnesgsgn(double x) noexcept {
    return barnesg_barnesgsgn(x);
}
inline void barnesgsgn(const double *x, double *out, std::size_t length) noexcept {
    barnesg_barnesgsgn_array(x, out, length);
}
inline long double barnesgsgn(long double x) noexcept {
    return barnesg_barnesgsgnl(x);
}
inline void barnesgsgn(const long double *x, long double *out, std::size_t length) noexcept {
    barnesg_barnesgsgnl_array(x, out, length);
}
template <class X, class T = detail::real<X>>
T barnesgsgn(X x) noexcept {
    return ::barnesg::barnesgsgn(detail::as<T>(x));
}

// Li2(z), cut along [1, inf). NaN for real x > 1.
inline float dilog(float z) noexcept {
    return barnesg_dilogf(z);
}
inline void dilog(const float *z, float *out, std::size_t length) noexcept {
    barnesg_dilogf_array(z, out, length);
}
inline double dilog(double z) noexcept {
    return barnesg_dilog(z);
}
inline void dilog(const double *z, double *out, std::size_t length) noexcept {
    barnesg_dilog_array(z, out, length);
}
inline long double dilog(long double z) noexcept {
    return barnesg_dilogl(z);
}
inline void dilog(const long double *z, long double *out, std::size_t length) noexcept {
    barnesg_dilogl_array(z, out, length);
}
inline std::complex<float> dilog(std::complex<float> z) noexcept {
    return detail::from_c(barnesg_cdilogf(detail::to_c(z)));
}
inline void dilog(const std::complex<float> *z, std::complex<float> *out, std::size_t length) noexcept {
    barnesg_cdilogf_array(detail::to_c(z), detail::to_c(out), length);
}
inline std::complex<double> dilog(std::complex<double> z) noexcept {
    return detail::from_c(barnesg_cdilog(detail::to_c(z)));
}
inline void dilog(const std::complex<double> *z, std::complex<double> *out, std::size_t length) noexcept {
    barnesg_cdilog_array(detail::to_c(z), detail::to_c(out), length);
}
inline std::complex<long double> dilog(std::complex<long double> z) noexcept {
    return detail::from_c(barnesg_cdilogl(detail::to_c(z)));
}
inline void dilog(const std::complex<long double> *z, std::complex<long double> *out, std::size_t length) noexcept {
    barnesg_cdilogl_array(detail::to_c(z), detail::to_c(out), length);
}
template <class Z, class T = detail::promoted<Z>>
T dilog(Z z) noexcept {
    return ::barnesg::dilog(detail::as<T>(z));
}

// 1/Gamma(z).
inline float rgamma(float z) noexcept {
    return barnesg_rgammaf(z);
}
inline void rgamma(const float *z, float *out, std::size_t length) noexcept {
    barnesg_rgammaf_array(z, out, length);
}
inline double rgamma(double z) noexcept {
    return barnesg_rgamma(z);
}
inline void rgamma(const double *z, double *out, std::size_t length) noexcept {
    barnesg_rgamma_array(z, out, length);
}
inline long double rgamma(long double z) noexcept {
    return barnesg_rgammal(z);
}
inline void rgamma(const long double *z, long double *out, std::size_t length) noexcept {
    barnesg_rgammal_array(z, out, length);
}
inline std::complex<float> rgamma(std::complex<float> z) noexcept {
    return detail::from_c(barnesg_crgammaf(detail::to_c(z)));
}
inline void rgamma(const std::complex<float> *z, std::complex<float> *out, std::size_t length) noexcept {
    barnesg_crgammaf_array(detail::to_c(z), detail::to_c(out), length);
}
inline std::complex<double> rgamma(std::complex<double> z) noexcept {
    return detail::from_c(barnesg_crgamma(detail::to_c(z)));
}
inline void rgamma(const std::complex<double> *z, std::complex<double> *out, std::size_t length) noexcept {
    barnesg_crgamma_array(detail::to_c(z), detail::to_c(out), length);
}
inline std::complex<long double> rgamma(std::complex<long double> z) noexcept {
    return detail::from_c(barnesg_crgammal(detail::to_c(z)));
}
inline void rgamma(const std::complex<long double> *z, std::complex<long double> *out, std::size_t length) noexcept {
    barnesg_crgammal_array(detail::to_c(z), detail::to_c(out), length);
}
template <class Z, class T = detail::promoted<Z>>
T rgamma(Z z) noexcept {
    return ::barnesg::rgamma(detail::as<T>(z));
}

// psi(z) = Gamma'(z)/Gamma(z).
inline float digamma(float z) noexcept {
    return barnesg_digammaf(z);
}
inline void digamma(const float *z, float *out, std::size_t length) noexcept {
    barnesg_digammaf_array(z, out, length);
}
inline double digamma(double z) noexcept {
    return barnesg_digamma(z);
}
inline void digamma(const double *z, double *out, std::size_t length) noexcept {
    barnesg_digamma_array(z, out, length);
}
inline long double digamma(long double z) noexcept {
    return barnesg_digammal(z);
}
inline void digamma(const long double *z, long double *out, std::size_t length) noexcept {
    barnesg_digammal_array(z, out, length);
}
inline std::complex<float> digamma(std::complex<float> z) noexcept {
    return detail::from_c(barnesg_cdigammaf(detail::to_c(z)));
}
inline void digamma(const std::complex<float> *z, std::complex<float> *out, std::size_t length) noexcept {
    barnesg_cdigammaf_array(detail::to_c(z), detail::to_c(out), length);
}
inline std::complex<double> digamma(std::complex<double> z) noexcept {
    return detail::from_c(barnesg_cdigamma(detail::to_c(z)));
}
inline void digamma(const std::complex<double> *z, std::complex<double> *out, std::size_t length) noexcept {
    barnesg_cdigamma_array(detail::to_c(z), detail::to_c(out), length);
}
inline std::complex<long double> digamma(std::complex<long double> z) noexcept {
    return detail::from_c(barnesg_cdigammal(detail::to_c(z)));
}
inline void digamma(const std::complex<long double> *z, std::complex<long double> *out, std::size_t length) noexcept {
    barnesg_cdigammal_array(detail::to_c(z), detail::to_c(out), length);
}
template <class Z, class T = detail::promoted<Z>>
T digamma(Z z) noexcept {
    return ::barnesg::digamma(detail::as<T>(z));
}

// The derivative of psi(z) of this order, from 0 to 20. NaN for any other.
inline float polygamma(int order, float z) noexcept {
    return barnesg_polygammaf(order, z);
}
inline void polygamma(const int *order, std::ptrdiff_t order_step, const float *z, std::ptrdiff_t z_step,
                      float *out, std::size_t length) noexcept {
    barnesg_polygammaf_array(order, order_step, z, z_step, out, length);
}
inline double polygamma(int order, double z) noexcept {
    return barnesg_polygamma(order, z);
}
inline void polygamma(const int *order, std::ptrdiff_t order_step, const double *z, std::ptrdiff_t z_step,
                      double *out, std::size_t length) noexcept {
    barnesg_polygamma_array(order, order_step, z, z_step, out, length);
}
inline long double polygamma(int order, long double z) noexcept {
    return barnesg_polygammal(order, z);
}
inline void polygamma(const int *order, std::ptrdiff_t order_step,
                      const long double *z, std::ptrdiff_t z_step, long double *out, std::size_t length) noexcept {
    barnesg_polygammal_array(order, order_step, z, z_step, out, length);
}
inline std::complex<float> polygamma(int order, std::complex<float> z) noexcept {
    return detail::from_c(barnesg_cpolygammaf(order, detail::to_c(z)));
}
inline void polygamma(const int *order, std::ptrdiff_t order_step,
                      const std::complex<float> *z, std::ptrdiff_t z_step, std::complex<float> *out,
                      std::size_t length) noexcept {
    barnesg_cpolygammaf_array(order, order_step, detail::to_c(z), z_step, detail::to_c(out), length);
}
inline std::complex<double> polygamma(int order, std::complex<double> z) noexcept {
    return detail::from_c(barnesg_cpolygamma(order, detail::to_c(z)));
}
inline void polygamma(const int *order, std::ptrdiff_t order_step,
                      const std::complex<double> *z, std::ptrdiff_t z_step, std::complex<double> *out,
                      std::size_t length) noexcept {
    barnesg_cpolygamma_array(order, order_step, detail::to_c(z), z_step, detail::to_c(out), length);
}
inline std::complex<long double> polygamma(int order, std::complex<long double> z) noexcept {
    return detail::from_c(barnesg_cpolygammal(order, detail::to_c(z)));
}
inline void polygamma(const int *order, std::ptrdiff_t order_step,
                      const std::complex<long double> *z, std::ptrdiff_t z_step,
                      std::complex<long double> *out, std::size_t length) noexcept {
    barnesg_cpolygammal_array(order, order_step, detail::to_c(z), z_step, detail::to_c(out), length);
}
template <class Z, class T = detail::promoted<Z>>
T polygamma(int order, Z z) noexcept {
    return ::barnesg::polygamma(order, detail::as<T>(z));
}
// An order is an integer. This also catches arguments that are swapped.
template <class N, class Z> std::enable_if_t<std::is_floating_point_v<N>> polygamma(N, Z) = delete;

// G'(z)/G(z).
inline float dlogbarnesg(float z) noexcept {
    return barnesg_dlogbarnesgf(z);
}
inline void dlogbarnesg(const float *z, float *out, std::size_t length) noexcept {
    barnesg_dlogbarnesgf_array(z, out, length);
}
inline double dlogbarnesg(double z) noexcept {
    return barnesg_dlogbarnesg(z);
}
inline void dlogbarnesg(const double *z, double *out, std::size_t length) noexcept {
    barnesg_dlogbarnesg_array(z, out, length);
}
inline long double dlogbarnesg(long double z) noexcept {
    return barnesg_dlogbarnesgl(z);
}
inline void dlogbarnesg(const long double *z, long double *out, std::size_t length) noexcept {
    barnesg_dlogbarnesgl_array(z, out, length);
}
inline std::complex<float> dlogbarnesg(std::complex<float> z) noexcept {
    return detail::from_c(barnesg_cdlogbarnesgf(detail::to_c(z)));
}
inline void dlogbarnesg(const std::complex<float> *z, std::complex<float> *out, std::size_t length) noexcept {
    barnesg_cdlogbarnesgf_array(detail::to_c(z), detail::to_c(out), length);
}
inline std::complex<double> dlogbarnesg(std::complex<double> z) noexcept {
    return detail::from_c(barnesg_cdlogbarnesg(detail::to_c(z)));
}
inline void dlogbarnesg(const std::complex<double> *z, std::complex<double> *out, std::size_t length) noexcept {
    barnesg_cdlogbarnesg_array(detail::to_c(z), detail::to_c(out), length);
}
inline std::complex<long double> dlogbarnesg(std::complex<long double> z) noexcept {
    return detail::from_c(barnesg_cdlogbarnesgl(detail::to_c(z)));
}
inline void dlogbarnesg(const std::complex<long double> *z, std::complex<long double> *out,
                        std::size_t length) noexcept {
    barnesg_cdlogbarnesgl_array(detail::to_c(z), detail::to_c(out), length);
}
template <class Z, class T = detail::promoted<Z>>
T dlogbarnesg(Z z) noexcept {
    return ::barnesg::dlogbarnesg(detail::as<T>(z));
}

// ln Gamma(z + a) - ln Gamma(z), without cancellation.
inline float loggamma_diff(float z, float a) noexcept {
    return barnesg_loggamma_difff(z, a);
}
inline void loggamma_diff(const float *z, std::ptrdiff_t z_step, const float *a, std::ptrdiff_t a_step,
                          float *out, std::size_t length) noexcept {
    barnesg_loggamma_difff_array(z, z_step, a, a_step, out, length);
}
inline double loggamma_diff(double z, double a) noexcept {
    return barnesg_loggamma_diff(z, a);
}
inline void loggamma_diff(const double *z, std::ptrdiff_t z_step, const double *a, std::ptrdiff_t a_step,
                          double *out, std::size_t length) noexcept {
    barnesg_loggamma_diff_array(z, z_step, a, a_step, out, length);
}
inline long double loggamma_diff(long double z, long double a) noexcept {
    return barnesg_loggamma_diffl(z, a);
}
inline void loggamma_diff(const long double *z, std::ptrdiff_t z_step,
                          const long double *a, std::ptrdiff_t a_step, long double *out, std::size_t length) noexcept {
    barnesg_loggamma_diffl_array(z, z_step, a, a_step, out, length);
}
inline std::complex<float> loggamma_diff(std::complex<float> z, std::complex<float> a) noexcept {
    return detail::from_c(barnesg_cloggamma_difff(detail::to_c(z), detail::to_c(a)));
}
inline void loggamma_diff(const std::complex<float> *z, std::ptrdiff_t z_step,
                          const std::complex<float> *a, std::ptrdiff_t a_step, std::complex<float> *out,
                          std::size_t length) noexcept {
    barnesg_cloggamma_difff_array(detail::to_c(z), z_step, detail::to_c(a), a_step, detail::to_c(out), length);
}
inline std::complex<double> loggamma_diff(std::complex<double> z, std::complex<double> a) noexcept {
    return detail::from_c(barnesg_cloggamma_diff(detail::to_c(z), detail::to_c(a)));
}
inline void loggamma_diff(const std::complex<double> *z, std::ptrdiff_t z_step,
                          const std::complex<double> *a, std::ptrdiff_t a_step, std::complex<double> *out,
                          std::size_t length) noexcept {
    barnesg_cloggamma_diff_array(detail::to_c(z), z_step, detail::to_c(a), a_step, detail::to_c(out), length);
}
inline std::complex<long double> loggamma_diff(std::complex<long double> z, std::complex<long double> a) noexcept {
    return detail::from_c(barnesg_cloggamma_diffl(detail::to_c(z), detail::to_c(a)));
}
inline void loggamma_diff(const std::complex<long double> *z, std::ptrdiff_t z_step,
                          const std::complex<long double> *a, std::ptrdiff_t a_step,
                          std::complex<long double> *out, std::size_t length) noexcept {
    barnesg_cloggamma_diffl_array(detail::to_c(z), z_step, detail::to_c(a), a_step, detail::to_c(out), length);
}
template <class Z, class A, class T = detail::promoted<Z, A>>
T loggamma_diff(Z z, A a) noexcept {
    return ::barnesg::loggamma_diff(detail::as<T>(z), detail::as<T>(a));
}

// psi(z + a) - psi(z), without cancellation.
inline float digamma_diff(float z, float a) noexcept {
    return barnesg_digamma_difff(z, a);
}
inline void digamma_diff(const float *z, std::ptrdiff_t z_step, const float *a, std::ptrdiff_t a_step,
                         float *out, std::size_t length) noexcept {
    barnesg_digamma_difff_array(z, z_step, a, a_step, out, length);
}
inline double digamma_diff(double z, double a) noexcept {
    return barnesg_digamma_diff(z, a);
}
inline void digamma_diff(const double *z, std::ptrdiff_t z_step, const double *a, std::ptrdiff_t a_step,
                         double *out, std::size_t length) noexcept {
    barnesg_digamma_diff_array(z, z_step, a, a_step, out, length);
}
inline long double digamma_diff(long double z, long double a) noexcept {
    return barnesg_digamma_diffl(z, a);
}
inline void digamma_diff(const long double *z, std::ptrdiff_t z_step,
                         const long double *a, std::ptrdiff_t a_step, long double *out, std::size_t length) noexcept {
    barnesg_digamma_diffl_array(z, z_step, a, a_step, out, length);
}
inline std::complex<float> digamma_diff(std::complex<float> z, std::complex<float> a) noexcept {
    return detail::from_c(barnesg_cdigamma_difff(detail::to_c(z), detail::to_c(a)));
}
inline void digamma_diff(const std::complex<float> *z, std::ptrdiff_t z_step,
                         const std::complex<float> *a, std::ptrdiff_t a_step, std::complex<float> *out,
                         std::size_t length) noexcept {
    barnesg_cdigamma_difff_array(detail::to_c(z), z_step, detail::to_c(a), a_step, detail::to_c(out), length);
}
inline std::complex<double> digamma_diff(std::complex<double> z, std::complex<double> a) noexcept {
    return detail::from_c(barnesg_cdigamma_diff(detail::to_c(z), detail::to_c(a)));
}
inline void digamma_diff(const std::complex<double> *z, std::ptrdiff_t z_step,
                         const std::complex<double> *a, std::ptrdiff_t a_step, std::complex<double> *out,
                         std::size_t length) noexcept {
    barnesg_cdigamma_diff_array(detail::to_c(z), z_step, detail::to_c(a), a_step, detail::to_c(out), length);
}
inline std::complex<long double> digamma_diff(std::complex<long double> z, std::complex<long double> a) noexcept {
    return detail::from_c(barnesg_cdigamma_diffl(detail::to_c(z), detail::to_c(a)));
}
inline void digamma_diff(const std::complex<long double> *z, std::ptrdiff_t z_step,
                         const std::complex<long double> *a, std::ptrdiff_t a_step,
                         std::complex<long double> *out, std::size_t length) noexcept {
    barnesg_cdigamma_diffl_array(detail::to_c(z), z_step, detail::to_c(a), a_step, detail::to_c(out), length);
}
template <class Z, class A, class T = detail::promoted<Z, A>>
T digamma_diff(Z z, A a) noexcept {
    return ::barnesg::digamma_diff(detail::as<T>(z), detail::as<T>(a));
}

// ln G(z + a) - ln G(z), without cancellation.
inline float logbarnesg_diff(float z, float a) noexcept {
    return barnesg_logbarnesg_difff(z, a);
}
inline void logbarnesg_diff(const float *z, std::ptrdiff_t z_step, const float *a, std::ptrdiff_t a_step,
                            float *out, std::size_t length) noexcept {
    barnesg_logbarnesg_difff_array(z, z_step, a, a_step, out, length);
}
inline double logbarnesg_diff(double z, double a) noexcept {
    return barnesg_logbarnesg_diff(z, a);
}
inline void logbarnesg_diff(const double *z, std::ptrdiff_t z_step, const double *a, std::ptrdiff_t a_step,
                            double *out, std::size_t length) noexcept {
    barnesg_logbarnesg_diff_array(z, z_step, a, a_step, out, length);
}
inline long double logbarnesg_diff(long double z, long double a) noexcept {
    return barnesg_logbarnesg_diffl(z, a);
}
inline void logbarnesg_diff(const long double *z, std::ptrdiff_t z_step,
                            const long double *a, std::ptrdiff_t a_step, long double *out,
                            std::size_t length) noexcept {
    barnesg_logbarnesg_diffl_array(z, z_step, a, a_step, out, length);
}
inline std::complex<float> logbarnesg_diff(std::complex<float> z, std::complex<float> a) noexcept {
    return detail::from_c(barnesg_clogbarnesg_difff(detail::to_c(z), detail::to_c(a)));
}
inline void logbarnesg_diff(const std::complex<float> *z, std::ptrdiff_t z_step,
                            const std::complex<float> *a, std::ptrdiff_t a_step, std::complex<float> *out,
                            std::size_t length) noexcept {
    barnesg_clogbarnesg_difff_array(detail::to_c(z), z_step, detail::to_c(a), a_step, detail::to_c(out), length);
}
inline std::complex<double> logbarnesg_diff(std::complex<double> z, std::complex<double> a) noexcept {
    return detail::from_c(barnesg_clogbarnesg_diff(detail::to_c(z), detail::to_c(a)));
}
inline void logbarnesg_diff(const std::complex<double> *z, std::ptrdiff_t z_step,
                            const std::complex<double> *a, std::ptrdiff_t a_step, std::complex<double> *out,
                            std::size_t length) noexcept {
    barnesg_clogbarnesg_diff_array(detail::to_c(z), z_step, detail::to_c(a), a_step, detail::to_c(out), length);
}
inline std::complex<long double> logbarnesg_diff(std::complex<long double> z, std::complex<long double> a) noexcept {
    return detail::from_c(barnesg_clogbarnesg_diffl(detail::to_c(z), detail::to_c(a)));
}
inline void logbarnesg_diff(const std::complex<long double> *z, std::ptrdiff_t z_step,
                            const std::complex<long double> *a, std::ptrdiff_t a_step,
                            std::complex<long double> *out, std::size_t length) noexcept {
    barnesg_clogbarnesg_diffl_array(detail::to_c(z), z_step, detail::to_c(a), a_step, detail::to_c(out), length);
}
template <class Z, class A, class T = detail::promoted<Z, A>>
T logbarnesg_diff(Z z, A a) noexcept {
    return ::barnesg::logbarnesg_diff(detail::as<T>(z), detail::as<T>(a));
}

// ln G(z + a + b) - ln G(z + a) - ln G(z + b) + ln G(z), without cancellation.
inline float logbarnesg_diff2(float z, float a, float b) noexcept {
    return barnesg_logbarnesg_diff2f(z, a, b);
}
inline void logbarnesg_diff2(const float *z, std::ptrdiff_t z_step, const float *a, std::ptrdiff_t a_step,
                             const float *b, std::ptrdiff_t b_step, float *out, std::size_t length) noexcept {
    barnesg_logbarnesg_diff2f_array(z, z_step, a, a_step, b, b_step, out, length);
}
inline double logbarnesg_diff2(double z, double a, double b) noexcept {
    return barnesg_logbarnesg_diff2(z, a, b);
}
inline void logbarnesg_diff2(const double *z, std::ptrdiff_t z_step, const double *a, std::ptrdiff_t a_step,
                             const double *b, std::ptrdiff_t b_step, double *out, std::size_t length) noexcept {
    barnesg_logbarnesg_diff2_array(z, z_step, a, a_step, b, b_step, out, length);
}
inline long double logbarnesg_diff2(long double z, long double a, long double b) noexcept {
    return barnesg_logbarnesg_diff2l(z, a, b);
}
inline void logbarnesg_diff2(const long double *z, std::ptrdiff_t z_step,
                             const long double *a, std::ptrdiff_t a_step,
                             const long double *b, std::ptrdiff_t b_step, long double *out,
                             std::size_t length) noexcept {
    barnesg_logbarnesg_diff2l_array(z, z_step, a, a_step, b, b_step, out, length);
}
inline std::complex<float> logbarnesg_diff2(std::complex<float> z, std::complex<float> a,
                                            std::complex<float> b) noexcept {
    return detail::from_c(barnesg_clogbarnesg_diff2f(detail::to_c(z), detail::to_c(a), detail::to_c(b)));
}
inline void logbarnesg_diff2(const std::complex<float> *z, std::ptrdiff_t z_step,
                             const std::complex<float> *a, std::ptrdiff_t a_step,
                             const std::complex<float> *b, std::ptrdiff_t b_step, std::complex<float> *out,
                             std::size_t length) noexcept {
    barnesg_clogbarnesg_diff2f_array(detail::to_c(z), z_step, detail::to_c(a), a_step, detail::to_c(b), b_step, detail::to_c(out), length);
}
inline std::complex<double> logbarnesg_diff2(std::complex<double> z, std::complex<double> a,
                                             std::complex<double> b) noexcept {
    return detail::from_c(barnesg_clogbarnesg_diff2(detail::to_c(z), detail::to_c(a), detail::to_c(b)));
}
inline void logbarnesg_diff2(const std::complex<double> *z, std::ptrdiff_t z_step,
                             const std::complex<double> *a, std::ptrdiff_t a_step,
                             const std::complex<double> *b, std::ptrdiff_t b_step, std::complex<double> *out,
                             std::size_t length) noexcept {
    barnesg_clogbarnesg_diff2_array(detail::to_c(z), z_step, detail::to_c(a), a_step, detail::to_c(b), b_step, detail::to_c(out), length);
}
inline std::complex<long double> logbarnesg_diff2(std::complex<long double> z, std::complex<long double> a,
                                                  std::complex<long double> b) noexcept {
    return detail::from_c(barnesg_clogbarnesg_diff2l(detail::to_c(z), detail::to_c(a), detail::to_c(b)));
}
inline void logbarnesg_diff2(const std::complex<long double> *z, std::ptrdiff_t z_step,
                             const std::complex<long double> *a, std::ptrdiff_t a_step,
                             const std::complex<long double> *b, std::ptrdiff_t b_step,
                             std::complex<long double> *out, std::size_t length) noexcept {
    barnesg_clogbarnesg_diff2l_array(detail::to_c(z), z_step, detail::to_c(a), a_step, detail::to_c(b), b_step, detail::to_c(out), length);
}
template <class Z, class A, class B, class T = detail::promoted<Z, A, B>>
T logbarnesg_diff2(Z z, A a, B b) noexcept {
    return ::barnesg::logbarnesg_diff2(detail::as<T>(z), detail::as<T>(a), detail::as<T>(b));
}

// The Pochhammer symbol, Gamma(z + a)/Gamma(z).
inline float poch(float z, float a) noexcept {
    return barnesg_pochf(z, a);
}
inline void poch(const float *z, std::ptrdiff_t z_step, const float *a, std::ptrdiff_t a_step, float *out,
                 std::size_t length) noexcept {
    barnesg_pochf_array(z, z_step, a, a_step, out, length);
}
inline double poch(double z, double a) noexcept {
    return barnesg_poch(z, a);
}
inline void poch(const double *z, std::ptrdiff_t z_step, const double *a, std::ptrdiff_t a_step, double *out,
                 std::size_t length) noexcept {
    barnesg_poch_array(z, z_step, a, a_step, out, length);
}
inline long double poch(long double z, long double a) noexcept {
    return barnesg_pochl(z, a);
}
inline void poch(const long double *z, std::ptrdiff_t z_step, const long double *a, std::ptrdiff_t a_step,
                 long double *out, std::size_t length) noexcept {
    barnesg_pochl_array(z, z_step, a, a_step, out, length);
}
inline std::complex<float> poch(std::complex<float> z, std::complex<float> a) noexcept {
    return detail::from_c(barnesg_cpochf(detail::to_c(z), detail::to_c(a)));
}
inline void poch(const std::complex<float> *z, std::ptrdiff_t z_step,
                 const std::complex<float> *a, std::ptrdiff_t a_step, std::complex<float> *out,
                 std::size_t length) noexcept {
    barnesg_cpochf_array(detail::to_c(z), z_step, detail::to_c(a), a_step, detail::to_c(out), length);
}
inline std::complex<double> poch(std::complex<double> z, std::complex<double> a) noexcept {
    return detail::from_c(barnesg_cpoch(detail::to_c(z), detail::to_c(a)));
}
inline void poch(const std::complex<double> *z, std::ptrdiff_t z_step,
                 const std::complex<double> *a, std::ptrdiff_t a_step, std::complex<double> *out,
                 std::size_t length) noexcept {
    barnesg_cpoch_array(detail::to_c(z), z_step, detail::to_c(a), a_step, detail::to_c(out), length);
}
inline std::complex<long double> poch(std::complex<long double> z, std::complex<long double> a) noexcept {
    return detail::from_c(barnesg_cpochl(detail::to_c(z), detail::to_c(a)));
}
inline void poch(const std::complex<long double> *z, std::ptrdiff_t z_step,
                 const std::complex<long double> *a, std::ptrdiff_t a_step, std::complex<long double> *out,
                 std::size_t length) noexcept {
    barnesg_cpochl_array(detail::to_c(z), z_step, detail::to_c(a), a_step, detail::to_c(out), length);
}
template <class Z, class A, class T = detail::promoted<Z, A>>
T poch(Z z, A a) noexcept {
    return ::barnesg::poch(detail::as<T>(z), detail::as<T>(a));
}

// B(p, q) = Gamma(p) Gamma(q)/Gamma(p + q).
inline float beta(float p, float q) noexcept {
    return barnesg_betaf(p, q);
}
inline void beta(const float *p, std::ptrdiff_t p_step, const float *q, std::ptrdiff_t q_step, float *out,
                 std::size_t length) noexcept {
    barnesg_betaf_array(p, p_step, q, q_step, out, length);
}
inline double beta(double p, double q) noexcept {
    return barnesg_beta(p, q);
}
inline void beta(const double *p, std::ptrdiff_t p_step, const double *q, std::ptrdiff_t q_step, double *out,
                 std::size_t length) noexcept {
    barnesg_beta_array(p, p_step, q, q_step, out, length);
}
inline long double beta(long double p, long double q) noexcept {
    return barnesg_betal(p, q);
}
inline void beta(const long double *p, std::ptrdiff_t p_step, const long double *q, std::ptrdiff_t q_step,
                 long double *out, std::size_t length) noexcept {
    barnesg_betal_array(p, p_step, q, q_step, out, length);
}
inline std::complex<float> beta(std::complex<float> p, std::complex<float> q) noexcept {
    return detail::from_c(barnesg_cbetaf(detail::to_c(p), detail::to_c(q)));
}
inline void beta(const std::complex<float> *p, std::ptrdiff_t p_step,
                 const std::complex<float> *q, std::ptrdiff_t q_step, std::complex<float> *out,
                 std::size_t length) noexcept {
    barnesg_cbetaf_array(detail::to_c(p), p_step, detail::to_c(q), q_step, detail::to_c(out), length);
}
inline std::complex<double> beta(std::complex<double> p, std::complex<double> q) noexcept {
    return detail::from_c(barnesg_cbeta(detail::to_c(p), detail::to_c(q)));
}
inline void beta(const std::complex<double> *p, std::ptrdiff_t p_step,
                 const std::complex<double> *q, std::ptrdiff_t q_step, std::complex<double> *out,
                 std::size_t length) noexcept {
    barnesg_cbeta_array(detail::to_c(p), p_step, detail::to_c(q), q_step, detail::to_c(out), length);
}
inline std::complex<long double> beta(std::complex<long double> p, std::complex<long double> q) noexcept {
    return detail::from_c(barnesg_cbetal(detail::to_c(p), detail::to_c(q)));
}
inline void beta(const std::complex<long double> *p, std::ptrdiff_t p_step,
                 const std::complex<long double> *q, std::ptrdiff_t q_step, std::complex<long double> *out,
                 std::size_t length) noexcept {
    barnesg_cbetal_array(detail::to_c(p), p_step, detail::to_c(q), q_step, detail::to_c(out), length);
}
template <class P, class Q, class T = detail::promoted<P, Q>>
T beta(P p, Q q) noexcept {
    return ::barnesg::beta(detail::as<T>(p), detail::as<T>(q));
}

// ln |B(p, q)|.
inline float betaln(float p, float q) noexcept {
    return barnesg_betalnf(p, q);
}
inline void betaln(const float *p, std::ptrdiff_t p_step, const float *q, std::ptrdiff_t q_step, float *out,
                   std::size_t length) noexcept {
    barnesg_betalnf_array(p, p_step, q, q_step, out, length);
}
inline double betaln(double p, double q) noexcept {
    return barnesg_betaln(p, q);
}
inline void betaln(const double *p, std::ptrdiff_t p_step, const double *q, std::ptrdiff_t q_step,
                   double *out, std::size_t length) noexcept {
    barnesg_betaln_array(p, p_step, q, q_step, out, length);
}
inline long double betaln(long double p, long double q) noexcept {
    return barnesg_betalnl(p, q);
}
inline void betaln(const long double *p, std::ptrdiff_t p_step, const long double *q, std::ptrdiff_t q_step,
                   long double *out, std::size_t length) noexcept {
    barnesg_betalnl_array(p, p_step, q, q_step, out, length);
}
template <class P, class Q, class T = detail::real<P, Q>>
T betaln(P p, Q q) noexcept {
    return ::barnesg::betaln(detail::as<T>(p), detail::as<T>(q));
}

// ln Gamma(p) + ln Gamma(q) - ln Gamma(p + q). NaN for real p < 0 or q < 0.
inline float logbeta(float p, float q) noexcept {
    return barnesg_logbetaf(p, q);
}
inline void logbeta(const float *p, std::ptrdiff_t p_step, const float *q, std::ptrdiff_t q_step, float *out,
                    std::size_t length) noexcept {
    barnesg_logbetaf_array(p, p_step, q, q_step, out, length);
}
inline double logbeta(double p, double q) noexcept {
    return barnesg_logbeta(p, q);
}
inline void logbeta(const double *p, std::ptrdiff_t p_step, const double *q, std::ptrdiff_t q_step,
                    double *out, std::size_t length) noexcept {
    barnesg_logbeta_array(p, p_step, q, q_step, out, length);
}
inline long double logbeta(long double p, long double q) noexcept {
    return barnesg_logbetal(p, q);
}
inline void logbeta(const long double *p, std::ptrdiff_t p_step, const long double *q, std::ptrdiff_t q_step,
                    long double *out, std::size_t length) noexcept {
    barnesg_logbetal_array(p, p_step, q, q_step, out, length);
}
inline std::complex<float> logbeta(std::complex<float> p, std::complex<float> q) noexcept {
    return detail::from_c(barnesg_clogbetaf(detail::to_c(p), detail::to_c(q)));
}
inline void logbeta(const std::complex<float> *p, std::ptrdiff_t p_step,
                    const std::complex<float> *q, std::ptrdiff_t q_step, std::complex<float> *out,
                    std::size_t length) noexcept {
    barnesg_clogbetaf_array(detail::to_c(p), p_step, detail::to_c(q), q_step, detail::to_c(out), length);
}
inline std::complex<double> logbeta(std::complex<double> p, std::complex<double> q) noexcept {
    return detail::from_c(barnesg_clogbeta(detail::to_c(p), detail::to_c(q)));
}
inline void logbeta(const std::complex<double> *p, std::ptrdiff_t p_step,
                    const std::complex<double> *q, std::ptrdiff_t q_step, std::complex<double> *out,
                    std::size_t length) noexcept {
    barnesg_clogbeta_array(detail::to_c(p), p_step, detail::to_c(q), q_step, detail::to_c(out), length);
}
inline std::complex<long double> logbeta(std::complex<long double> p, std::complex<long double> q) noexcept {
    return detail::from_c(barnesg_clogbetal(detail::to_c(p), detail::to_c(q)));
}
inline void logbeta(const std::complex<long double> *p, std::ptrdiff_t p_step,
                    const std::complex<long double> *q, std::ptrdiff_t q_step,
                    std::complex<long double> *out, std::size_t length) noexcept {
    barnesg_clogbetal_array(detail::to_c(p), p_step, detail::to_c(q), q_step, detail::to_c(out), length);
}
template <class P, class Q, class T = detail::promoted<P, Q>>
T logbeta(P p, Q q) noexcept {
    return ::barnesg::logbeta(detail::as<T>(p), detail::as<T>(q));
}

// The binomial coefficient, Gamma(n + 1)/(Gamma(k + 1) Gamma(n - k + 1)).
inline float binom(float n, float k) noexcept {
    return barnesg_binomf(n, k);
}
inline void binom(const float *n, std::ptrdiff_t n_step, const float *k, std::ptrdiff_t k_step, float *out,
                  std::size_t length) noexcept {
    barnesg_binomf_array(n, n_step, k, k_step, out, length);
}
inline double binom(double n, double k) noexcept {
    return barnesg_binom(n, k);
}
inline void binom(const double *n, std::ptrdiff_t n_step, const double *k, std::ptrdiff_t k_step,
                  double *out, std::size_t length) noexcept {
    barnesg_binom_array(n, n_step, k, k_step, out, length);
}
inline long double binom(long double n, long double k) noexcept {
    return barnesg_binoml(n, k);
}
inline void binom(const long double *n, std::ptrdiff_t n_step, const long double *k, std::ptrdiff_t k_step,
                  long double *out, std::size_t length) noexcept {
    barnesg_binoml_array(n, n_step, k, k_step, out, length);
}
inline std::complex<float> binom(std::complex<float> n, std::complex<float> k) noexcept {
    return detail::from_c(barnesg_cbinomf(detail::to_c(n), detail::to_c(k)));
}
inline void binom(const std::complex<float> *n, std::ptrdiff_t n_step,
                  const std::complex<float> *k, std::ptrdiff_t k_step, std::complex<float> *out,
                  std::size_t length) noexcept {
    barnesg_cbinomf_array(detail::to_c(n), n_step, detail::to_c(k), k_step, detail::to_c(out), length);
}
inline std::complex<double> binom(std::complex<double> n, std::complex<double> k) noexcept {
    return detail::from_c(barnesg_cbinom(detail::to_c(n), detail::to_c(k)));
}
inline void binom(const std::complex<double> *n, std::ptrdiff_t n_step,
                  const std::complex<double> *k, std::ptrdiff_t k_step, std::complex<double> *out,
                  std::size_t length) noexcept {
    barnesg_cbinom_array(detail::to_c(n), n_step, detail::to_c(k), k_step, detail::to_c(out), length);
}
inline std::complex<long double> binom(std::complex<long double> n, std::complex<long double> k) noexcept {
    return detail::from_c(barnesg_cbinoml(detail::to_c(n), detail::to_c(k)));
}
inline void binom(const std::complex<long double> *n, std::ptrdiff_t n_step,
                  const std::complex<long double> *k, std::ptrdiff_t k_step, std::complex<long double> *out,
                  std::size_t length) noexcept {
    barnesg_cbinoml_array(detail::to_c(n), n_step, detail::to_c(k), k_step, detail::to_c(out), length);
}
template <class N, class K, class T = detail::promoted<N, K>>
T binom(N n, K k) noexcept {
    return ::barnesg::binom(detail::as<T>(n), detail::as<T>(k));
}

// ln |binom(n, k)|.
inline float binomln(float n, float k) noexcept {
    return barnesg_binomlnf(n, k);
}
inline void binomln(const float *n, std::ptrdiff_t n_step, const float *k, std::ptrdiff_t k_step, float *out,
                    std::size_t length) noexcept {
    barnesg_binomlnf_array(n, n_step, k, k_step, out, length);
}
inline double binomln(double n, double k) noexcept {
    return barnesg_binomln(n, k);
}
inline void binomln(const double *n, std::ptrdiff_t n_step, const double *k, std::ptrdiff_t k_step,
                    double *out, std::size_t length) noexcept {
    barnesg_binomln_array(n, n_step, k, k_step, out, length);
}
inline long double binomln(long double n, long double k) noexcept {
    return barnesg_binomlnl(n, k);
}
inline void binomln(const long double *n, std::ptrdiff_t n_step, const long double *k, std::ptrdiff_t k_step,
                    long double *out, std::size_t length) noexcept {
    barnesg_binomlnl_array(n, n_step, k, k_step, out, length);
}
template <class N, class K, class T = detail::real<N, K>>
T binomln(N n, K k) noexcept {
    return ::barnesg::binomln(detail::as<T>(n), detail::as<T>(k));
}

// The logarithm of the multivariate gamma function of dimension d = 1, 2, ... NaN for any other.
inline float multigammaln(float a, float d) noexcept {
    return barnesg_multigammalnf(a, d);
}
inline void multigammaln(const float *a, std::ptrdiff_t a_step, const float *d, std::ptrdiff_t d_step,
                         float *out, std::size_t length) noexcept {
    barnesg_multigammalnf_array(a, a_step, d, d_step, out, length);
}
inline double multigammaln(double a, double d) noexcept {
    return barnesg_multigammaln(a, d);
}
inline void multigammaln(const double *a, std::ptrdiff_t a_step, const double *d, std::ptrdiff_t d_step,
                         double *out, std::size_t length) noexcept {
    barnesg_multigammaln_array(a, a_step, d, d_step, out, length);
}
inline long double multigammaln(long double a, long double d) noexcept {
    return barnesg_multigammalnl(a, d);
}
inline void multigammaln(const long double *a, std::ptrdiff_t a_step,
                         const long double *d, std::ptrdiff_t d_step, long double *out, std::size_t length) noexcept {
    barnesg_multigammalnl_array(a, a_step, d, d_step, out, length);
}
inline std::complex<float> multigammaln(std::complex<float> a, std::complex<float> d) noexcept {
    return detail::from_c(barnesg_cmultigammalnf(detail::to_c(a), detail::to_c(d)));
}
inline void multigammaln(const std::complex<float> *a, std::ptrdiff_t a_step,
                         const std::complex<float> *d, std::ptrdiff_t d_step, std::complex<float> *out,
                         std::size_t length) noexcept {
    barnesg_cmultigammalnf_array(detail::to_c(a), a_step, detail::to_c(d), d_step, detail::to_c(out), length);
}
inline std::complex<double> multigammaln(std::complex<double> a, std::complex<double> d) noexcept {
    return detail::from_c(barnesg_cmultigammaln(detail::to_c(a), detail::to_c(d)));
}
inline void multigammaln(const std::complex<double> *a, std::ptrdiff_t a_step,
                         const std::complex<double> *d, std::ptrdiff_t d_step, std::complex<double> *out,
                         std::size_t length) noexcept {
    barnesg_cmultigammaln_array(detail::to_c(a), a_step, detail::to_c(d), d_step, detail::to_c(out), length);
}
inline std::complex<long double> multigammaln(std::complex<long double> a, std::complex<long double> d) noexcept {
    return detail::from_c(barnesg_cmultigammalnl(detail::to_c(a), detail::to_c(d)));
}
inline void multigammaln(const std::complex<long double> *a, std::ptrdiff_t a_step,
                         const std::complex<long double> *d, std::ptrdiff_t d_step,
                         std::complex<long double> *out, std::size_t length) noexcept {
    barnesg_cmultigammalnl_array(detail::to_c(a), a_step, detail::to_c(d), d_step, detail::to_c(out), length);
}
template <class A, class D, class T = detail::promoted<A, D>>
T multigammaln(A a, D d) noexcept {
    return ::barnesg::multigammaln(detail::as<T>(a), detail::as<T>(d));
}

// ln Gamma(x) - (x - 1/2) ln x + x - (ln 2 pi)/2, without cancellation. NaN for x < 0.
inline float gammaln_remainder(float x) noexcept {
    return barnesg_gammaln_remainderf(x);
}
inline void gammaln_remainder(const float *x, float *out, std::size_t length) noexcept {
    barnesg_gammaln_remainderf_array(x, out, length);
}
inline double gammaln_remainder(double x) noexcept {
    return barnesg_gammaln_remainder(x);
}
inline void gammaln_remainder(const double *x, double *out, std::size_t length) noexcept {
    barnesg_gammaln_remainder_array(x, out, length);
}
inline long double gammaln_remainder(long double x) noexcept {
    return barnesg_gammaln_remainderl(x);
}
inline void gammaln_remainder(const long double *x, long double *out, std::size_t length) noexcept {
    barnesg_gammaln_remainderl_array(x, out, length);
}
template <class X, class T = detail::real<X>>
T gammaln_remainder(X x) noexcept {
    return ::barnesg::gammaln_remainder(detail::as<T>(x));
}

// psi(x) - ln x, without cancellation. NaN for x < 0.
inline float digamma_remainder(float x) noexcept {
    return barnesg_digamma_remainderf(x);
}
inline void digamma_remainder(const float *x, float *out, std::size_t length) noexcept {
    barnesg_digamma_remainderf_array(x, out, length);
}
inline double digamma_remainder(double x) noexcept {
    return barnesg_digamma_remainder(x);
}
inline void digamma_remainder(const double *x, double *out, std::size_t length) noexcept {
    barnesg_digamma_remainder_array(x, out, length);
}
inline long double digamma_remainder(long double x) noexcept {
    return barnesg_digamma_remainderl(x);
}
inline void digamma_remainder(const long double *x, long double *out, std::size_t length) noexcept {
    barnesg_digamma_remainderl_array(x, out, length);
}
template <class X, class T = detail::real<X>>
T digamma_remainder(X x) noexcept {
    return ::barnesg::digamma_remainder(detail::as<T>(x));
}

// k ln(mean) - mean - ln Gamma(k + 1), the Poisson log-probability, without cancellation.
inline float poissonln(float k, float mean) noexcept {
    return barnesg_poissonlnf(k, mean);
}
inline void poissonln(const float *k, std::ptrdiff_t k_step, const float *mean, std::ptrdiff_t mean_step,
                      float *out, std::size_t length) noexcept {
    barnesg_poissonlnf_array(k, k_step, mean, mean_step, out, length);
}
inline double poissonln(double k, double mean) noexcept {
    return barnesg_poissonln(k, mean);
}
inline void poissonln(const double *k, std::ptrdiff_t k_step, const double *mean, std::ptrdiff_t mean_step,
                      double *out, std::size_t length) noexcept {
    barnesg_poissonln_array(k, k_step, mean, mean_step, out, length);
}
inline long double poissonln(long double k, long double mean) noexcept {
    return barnesg_poissonlnl(k, mean);
}
inline void poissonln(const long double *k, std::ptrdiff_t k_step,
                      const long double *mean, std::ptrdiff_t mean_step, long double *out,
                      std::size_t length) noexcept {
    barnesg_poissonlnl_array(k, k_step, mean, mean_step, out, length);
}
template <class K, class Mean, class T = detail::real<K, Mean>>
T poissonln(K k, Mean mean) noexcept {
    return ::barnesg::poissonln(detail::as<T>(k), detail::as<T>(mean));
}

// ln Gamma_b(z), the double gamma function with periods b and 1/b, for Re b > 0.
inline float logdoublegamma(float z, float b) noexcept {
    return barnesg_logdoublegammaf(z, b);
}
inline void logdoublegamma(const float *z, std::ptrdiff_t z_step, const float *b, std::ptrdiff_t b_step,
                           float *out, std::size_t length) noexcept {
    barnesg_logdoublegammaf_array(z, z_step, b, b_step, out, length);
}
inline double logdoublegamma(double z, double b) noexcept {
    return barnesg_logdoublegamma(z, b);
}
inline void logdoublegamma(const double *z, std::ptrdiff_t z_step, const double *b, std::ptrdiff_t b_step,
                           double *out, std::size_t length) noexcept {
    barnesg_logdoublegamma_array(z, z_step, b, b_step, out, length);
}
inline long double logdoublegamma(long double z, long double b) noexcept {
    return barnesg_logdoublegammal(z, b);
}
inline void logdoublegamma(const long double *z, std::ptrdiff_t z_step,
                           const long double *b, std::ptrdiff_t b_step, long double *out, std::size_t length) noexcept {
    barnesg_logdoublegammal_array(z, z_step, b, b_step, out, length);
}
inline std::complex<float> logdoublegamma(std::complex<float> z, std::complex<float> b) noexcept {
    return detail::from_c(barnesg_clogdoublegammaf(detail::to_c(z), detail::to_c(b)));
}
inline void logdoublegamma(const std::complex<float> *z, std::ptrdiff_t z_step,
                           const std::complex<float> *b, std::ptrdiff_t b_step, std::complex<float> *out,
                           std::size_t length) noexcept {
    barnesg_clogdoublegammaf_array(detail::to_c(z), z_step, detail::to_c(b), b_step, detail::to_c(out), length);
}
inline std::complex<double> logdoublegamma(std::complex<double> z, std::complex<double> b) noexcept {
    return detail::from_c(barnesg_clogdoublegamma(detail::to_c(z), detail::to_c(b)));
}
inline void logdoublegamma(const std::complex<double> *z, std::ptrdiff_t z_step,
                           const std::complex<double> *b, std::ptrdiff_t b_step, std::complex<double> *out,
                           std::size_t length) noexcept {
    barnesg_clogdoublegamma_array(detail::to_c(z), z_step, detail::to_c(b), b_step, detail::to_c(out), length);
}
inline std::complex<long double> logdoublegamma(std::complex<long double> z, std::complex<long double> b) noexcept {
    return detail::from_c(barnesg_clogdoublegammal(detail::to_c(z), detail::to_c(b)));
}
inline void logdoublegamma(const std::complex<long double> *z, std::ptrdiff_t z_step,
                           const std::complex<long double> *b, std::ptrdiff_t b_step,
                           std::complex<long double> *out, std::size_t length) noexcept {
    barnesg_clogdoublegammal_array(detail::to_c(z), z_step, detail::to_c(b), b_step, detail::to_c(out), length);
}
template <class Z, class B, class T = detail::promoted<Z, B>>
T logdoublegamma(Z z, B b) noexcept {
    return ::barnesg::logdoublegamma(detail::as<T>(z), detail::as<T>(b));
}

// ln S_b(z) = ln Gamma_b(z) - ln Gamma_b(b + 1/b - z), the double sine function.
inline float logdoublesine(float z, float b) noexcept {
    return barnesg_logdoublesinef(z, b);
}
inline void logdoublesine(const float *z, std::ptrdiff_t z_step, const float *b, std::ptrdiff_t b_step,
                          float *out, std::size_t length) noexcept {
    barnesg_logdoublesinef_array(z, z_step, b, b_step, out, length);
}
inline double logdoublesine(double z, double b) noexcept {
    return barnesg_logdoublesine(z, b);
}
inline void logdoublesine(const double *z, std::ptrdiff_t z_step, const double *b, std::ptrdiff_t b_step,
                          double *out, std::size_t length) noexcept {
    barnesg_logdoublesine_array(z, z_step, b, b_step, out, length);
}
inline long double logdoublesine(long double z, long double b) noexcept {
    return barnesg_logdoublesinel(z, b);
}
inline void logdoublesine(const long double *z, std::ptrdiff_t z_step,
                          const long double *b, std::ptrdiff_t b_step, long double *out, std::size_t length) noexcept {
    barnesg_logdoublesinel_array(z, z_step, b, b_step, out, length);
}
inline std::complex<float> logdoublesine(std::complex<float> z, std::complex<float> b) noexcept {
    return detail::from_c(barnesg_clogdoublesinef(detail::to_c(z), detail::to_c(b)));
}
inline void logdoublesine(const std::complex<float> *z, std::ptrdiff_t z_step,
                          const std::complex<float> *b, std::ptrdiff_t b_step, std::complex<float> *out,
                          std::size_t length) noexcept {
    barnesg_clogdoublesinef_array(detail::to_c(z), z_step, detail::to_c(b), b_step, detail::to_c(out), length);
}
inline std::complex<double> logdoublesine(std::complex<double> z, std::complex<double> b) noexcept {
    return detail::from_c(barnesg_clogdoublesine(detail::to_c(z), detail::to_c(b)));
}
inline void logdoublesine(const std::complex<double> *z, std::ptrdiff_t z_step,
                          const std::complex<double> *b, std::ptrdiff_t b_step, std::complex<double> *out,
                          std::size_t length) noexcept {
    barnesg_clogdoublesine_array(detail::to_c(z), z_step, detail::to_c(b), b_step, detail::to_c(out), length);
}
inline std::complex<long double> logdoublesine(std::complex<long double> z, std::complex<long double> b) noexcept {
    return detail::from_c(barnesg_clogdoublesinel(detail::to_c(z), detail::to_c(b)));
}
inline void logdoublesine(const std::complex<long double> *z, std::ptrdiff_t z_step,
                          const std::complex<long double> *b, std::ptrdiff_t b_step,
                          std::complex<long double> *out, std::size_t length) noexcept {
    barnesg_clogdoublesinel_array(detail::to_c(z), z_step, detail::to_c(b), b_step, detail::to_c(out), length);
}
template <class Z, class B, class T = detail::promoted<Z, B>>
T logdoublesine(Z z, B b) noexcept {
    return ::barnesg::logdoublesine(detail::as<T>(z), detail::as<T>(b));
}

// ln Upsilon_b(z) = -ln Gamma_b(z) - ln Gamma_b(b + 1/b - z).
inline float logupsilon(float z, float b) noexcept {
    return barnesg_logupsilonf(z, b);
}
inline void logupsilon(const float *z, std::ptrdiff_t z_step, const float *b, std::ptrdiff_t b_step,
                       float *out, std::size_t length) noexcept {
    barnesg_logupsilonf_array(z, z_step, b, b_step, out, length);
}
inline double logupsilon(double z, double b) noexcept {
    return barnesg_logupsilon(z, b);
}
inline void logupsilon(const double *z, std::ptrdiff_t z_step, const double *b, std::ptrdiff_t b_step,
                       double *out, std::size_t length) noexcept {
    barnesg_logupsilon_array(z, z_step, b, b_step, out, length);
}
inline long double logupsilon(long double z, long double b) noexcept {
    return barnesg_logupsilonl(z, b);
}
inline void logupsilon(const long double *z, std::ptrdiff_t z_step,
                       const long double *b, std::ptrdiff_t b_step, long double *out, std::size_t length) noexcept {
    barnesg_logupsilonl_array(z, z_step, b, b_step, out, length);
}
inline std::complex<float> logupsilon(std::complex<float> z, std::complex<float> b) noexcept {
    return detail::from_c(barnesg_clogupsilonf(detail::to_c(z), detail::to_c(b)));
}
inline void logupsilon(const std::complex<float> *z, std::ptrdiff_t z_step,
                       const std::complex<float> *b, std::ptrdiff_t b_step, std::complex<float> *out,
                       std::size_t length) noexcept {
    barnesg_clogupsilonf_array(detail::to_c(z), z_step, detail::to_c(b), b_step, detail::to_c(out), length);
}
inline std::complex<double> logupsilon(std::complex<double> z, std::complex<double> b) noexcept {
    return detail::from_c(barnesg_clogupsilon(detail::to_c(z), detail::to_c(b)));
}
inline void logupsilon(const std::complex<double> *z, std::ptrdiff_t z_step,
                       const std::complex<double> *b, std::ptrdiff_t b_step, std::complex<double> *out,
                       std::size_t length) noexcept {
    barnesg_clogupsilon_array(detail::to_c(z), z_step, detail::to_c(b), b_step, detail::to_c(out), length);
}
inline std::complex<long double> logupsilon(std::complex<long double> z, std::complex<long double> b) noexcept {
    return detail::from_c(barnesg_clogupsilonl(detail::to_c(z), detail::to_c(b)));
}
inline void logupsilon(const std::complex<long double> *z, std::ptrdiff_t z_step,
                       const std::complex<long double> *b, std::ptrdiff_t b_step,
                       std::complex<long double> *out, std::size_t length) noexcept {
    barnesg_clogupsilonl_array(detail::to_c(z), z_step, detail::to_c(b), b_step, detail::to_c(out), length);
}
template <class Z, class B, class T = detail::promoted<Z, B>>
T logupsilon(Z z, B b) noexcept {
    return ::barnesg::logupsilon(detail::as<T>(z), detail::as<T>(b));
}

// ln G(z; tau), where G(z + 1; tau) = Gamma(z/tau) G(z; tau), for tau off (-inf, 0].
inline float logdoublebarnesg(float z, float tau) noexcept {
    return barnesg_logdoublebarnesgf(z, tau);
}
inline void logdoublebarnesg(const float *z, std::ptrdiff_t z_step,
                             const float *tau, std::ptrdiff_t tau_step, float *out, std::size_t length) noexcept {
    barnesg_logdoublebarnesgf_array(z, z_step, tau, tau_step, out, length);
}
inline double logdoublebarnesg(double z, double tau) noexcept {
    return barnesg_logdoublebarnesg(z, tau);
}
inline void logdoublebarnesg(const double *z, std::ptrdiff_t z_step,
                             const double *tau, std::ptrdiff_t tau_step, double *out, std::size_t length) noexcept {
    barnesg_logdoublebarnesg_array(z, z_step, tau, tau_step, out, length);
}
inline long double logdoublebarnesg(long double z, long double tau) noexcept {
    return barnesg_logdoublebarnesgl(z, tau);
}
inline void logdoublebarnesg(const long double *z, std::ptrdiff_t z_step,
                             const long double *tau, std::ptrdiff_t tau_step, long double *out,
                             std::size_t length) noexcept {
    barnesg_logdoublebarnesgl_array(z, z_step, tau, tau_step, out, length);
}
inline std::complex<float> logdoublebarnesg(std::complex<float> z, std::complex<float> tau) noexcept {
    return detail::from_c(barnesg_clogdoublebarnesgf(detail::to_c(z), detail::to_c(tau)));
}
inline void logdoublebarnesg(const std::complex<float> *z, std::ptrdiff_t z_step,
                             const std::complex<float> *tau, std::ptrdiff_t tau_step,
                             std::complex<float> *out, std::size_t length) noexcept {
    barnesg_clogdoublebarnesgf_array(detail::to_c(z), z_step, detail::to_c(tau), tau_step, detail::to_c(out), length);
}
inline std::complex<double> logdoublebarnesg(std::complex<double> z, std::complex<double> tau) noexcept {
    return detail::from_c(barnesg_clogdoublebarnesg(detail::to_c(z), detail::to_c(tau)));
}
inline void logdoublebarnesg(const std::complex<double> *z, std::ptrdiff_t z_step,
                             const std::complex<double> *tau, std::ptrdiff_t tau_step,
                             std::complex<double> *out, std::size_t length) noexcept {
    barnesg_clogdoublebarnesg_array(detail::to_c(z), z_step, detail::to_c(tau), tau_step, detail::to_c(out), length);
}
inline std::complex<long double> logdoublebarnesg(std::complex<long double> z, std::complex<long double> tau) noexcept {
    return detail::from_c(barnesg_clogdoublebarnesgl(detail::to_c(z), detail::to_c(tau)));
}
inline void logdoublebarnesg(const std::complex<long double> *z, std::ptrdiff_t z_step,
                             const std::complex<long double> *tau, std::ptrdiff_t tau_step,
                             std::complex<long double> *out, std::size_t length) noexcept {
    barnesg_clogdoublebarnesgl_array(detail::to_c(z), z_step, detail::to_c(tau), tau_step, detail::to_c(out), length);
}
template <class Z, class Tau, class T = detail::promoted<Z, Tau>>
T logdoublebarnesg(Z z, Tau tau) noexcept {
    return ::barnesg::logdoublebarnesg(detail::as<T>(z), detail::as<T>(tau));
}

} // namespace barnesg

#if defined(__GNUC__) && !defined(_WIN32)
#pragma GCC visibility pop
#endif

#endif
