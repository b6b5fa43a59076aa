! barnesg for Fortran 2008. Generated from python/tablegen/catalogue.py. Do not edit.
!
! Compile this file with your program, and link the C library. Each function is generic and elemental, for
! real and, if it has a complex form, complex arguments in single and double precision. Its arguments must
! have one type and kind, but an order is an integer.
!
! If each argument is a scalar or has rank one, the arrays go to the C library in one call, which uses SIMD.
! Such a call is not elemental, so a WHERE mask does not keep it from evaluating every element.
!
! barnesg.h says how the functions treat flags, rounding modes and the stack.
module barnesg
  use, intrinsic :: iso_c_binding, only: c_double, c_double_complex, c_float, c_float_complex, c_int, &
      c_intptr_t, c_size_t
  implicit none
  private

  ! The steps for an array and for a scalar. Fortran 2008 has no kind for ptrdiff_t, and this is as wide.
  integer(c_intptr_t), parameter :: next = 1, same = 0

  ! ln Gamma(z), continued analytically off (-inf, 0]. NaN for real x < 0.
  public :: barnesg_loggamma
  interface barnesg_loggamma
    module procedure loggammaf_0, loggammaf_1, loggamma_0, loggamma_1, cloggammaf_0, cloggammaf_1, &
        cloggamma_0, cloggamma_1
  end interface

  ! ln G(z), continued analytically off (-inf, 0]. NaN for real x < 0.
  public :: barnesg_logbarnesg
  interface barnesg_logbarnesg
    module procedure logbarnesgf_0, logbarnesgf_1, logbarnesg_0, logbarnesg_1, clogbarnesgf_0, &
        clogbarnesgf_1, clogbarnesg_0, clogbarnesg_1
  end interface

  ! Gamma(z).
  public :: barnesg_gamma
  interface barnesg_gamma
    module procedure gammaf_0, gammaf_1, gamma_0, gamma_1, cgammaf_0, cgammaf_1, cgamma_0, cgamma_1
  end interface

  ! G(z).
  public :: barnesg_barnesg
  interface barnesg_barnesg
    module procedure barnesgf_0, barnesgf_1, barnesg_0, barnesg_1, cbarnesgf_0, cbarnesgf_1, cbarnesg_0, &
        cbarnesg_1
  end interface

  ! ln |Gamma(x)|.
  public :: barnesg_gammaln
  interface barnesg_gammaln
    module procedure gammalnf_0, gammalnf_1, gammaln_0, gammaln_1
  end interface

  ! ln |G(x)|.
  public :: barnesg_barnesgln
  interface barnesg_barnesgln
    module procedure barnesglnf_0, barnesglnf_1, barnesgln_0, barnesgln_1
  end interface

  ! The sign of Gamma(x).
  public :: barnesg_gammasgn
  interface barnesg_gammasgn
    module procedure gammasgnf_0, gammasgnf_1, gammasgn_0, gammasgn_1
  end interface

  ! The sign of G(x), which is 0 at its zeros.
  public :: barnesg_barnesgsgn
  interface barnesg_barnesgsgn
    module procedure barnesgsgnf_0, barnesgsgnf_1, barnesgsgn_0, barnesgsgn_1
  end interface

  ! Li2(z), cut along [1, inf). NaN for real x > 1.
  public :: barnesg_dilog
  interface barnesg_dilog
    module procedure dilogf_0, dilogf_1, dilog_0, dilog_1, cdilogf_0, cdilogf_1, cdilog_0, cdilog_1
  end interface

  ! 1/Gamma(z).
  public :: barnesg_rgamma
  interface barnesg_rgamma
    module procedure rgammaf_0, rgammaf_1, rgamma_0, rgamma_1, crgammaf_0, crgammaf_1, crgamma_0, crgamma_1
  end interface

  ! psi(z) = Gamma'(z)/Gamma(z).
  public :: barnesg_digamma
  interface barnesg_digamma
    module procedure digammaf_0, digammaf_1, digamma_0, digamma_1, cdigammaf_0, cdigammaf_1, cdigamma_0, &
        cdigamma_1
  end interface

  ! The derivative of psi(z) of this order, from 0 to 20. NaN for any other.
  public :: barnesg_polygamma
  interface barnesg_polygamma
    module procedure polygammaf_00, polygammaf_01, polygammaf_10, polygammaf_11, polygamma_00, polygamma_01, &
        polygamma_10, polygamma_11, cpolygammaf_00, cpolygammaf_01, cpolygammaf_10, cpolygammaf_11, &
        cpolygamma_00, cpolygamma_01, cpolygamma_10, cpolygamma_11
  end interface

  ! G'(z)/G(z).
  public :: barnesg_dlogbarnesg
  interface barnesg_dlogbarnesg
    module procedure dlogbarnesgf_0, dlogbarnesgf_1, dlogbarnesg_0, dlogbarnesg_1, cdlogbarnesgf_0, &
        cdlogbarnesgf_1, cdlogbarnesg_0, cdlogbarnesg_1
  end interface

  ! ln Gamma(z + a) - ln Gamma(z), without cancellation.
  public :: barnesg_loggamma_diff
  interface barnesg_loggamma_diff
    module procedure loggamma_difff_00, loggamma_difff_01, loggamma_difff_10, loggamma_difff_11, &
        loggamma_diff_00, loggamma_diff_01, loggamma_diff_10, loggamma_diff_11, cloggamma_difff_00, &
        cloggamma_difff_01, cloggamma_difff_10, cloggamma_difff_11, cloggamma_diff_00, cloggamma_diff_01, &
        cloggamma_diff_10, cloggamma_diff_11
  end interface

  ! psi(z + a) - psi(z), without cancellation.
  public :: barnesg_digamma_diff
  interface barnesg_digamma_diff
    module procedure digamma_difff_00, digamma_difff_01, digamma_difff_10, digamma_difff_11, &
        digamma_diff_00, digamma_diff_01, digamma_diff_10, digamma_diff_11, cdigamma_difff_00, &
        cdigamma_difff_01, cdigamma_difff_10, cdigamma_difff_11, cdigamma_diff_00, cdigamma_diff_01, &
        cdigamma_diff_10, cdigamma_diff_11
  end interface

  ! ln G(z + a) - ln G(z), without cancellation.
  public :: barnesg_logbarnesg_diff
  interface barnesg_logbarnesg_diff
    module procedure logbarnesg_difff_00, logbarnesg_difff_01, logbarnesg_difff_10, logbarnesg_difff_11, &
        logbarnesg_diff_00, logbarnesg_diff_01, logbarnesg_diff_10, logbarnesg_diff_11, &
        clogbarnesg_difff_00, clogbarnesg_difff_01, clogbarnesg_difff_10, clogbarnesg_difff_11, &
        clogbarnesg_diff_00, clogbarnesg_diff_01, clogbarnesg_diff_10, clogbarnesg_diff_11
  end interface

  ! ln G(z + a + b) - ln G(z + a) - ln G(z + b) + ln G(z), without cancellation.
  public :: barnesg_logbarnesg_diff2
  interface barnesg_logbarnesg_diff2
    module procedure logbarnesg_diff2f_000, logbarnesg_diff2f_001, logbarnesg_diff2f_010, &
        logbarnesg_diff2f_011, logbarnesg_diff2f_100, logbarnesg_diff2f_101, logbarnesg_diff2f_110, &
        logbarnesg_diff2f_111, logbarnesg_diff2_000, logbarnesg_diff2_001, logbarnesg_diff2_010, &
        logbarnesg_diff2_011, logbarnesg_diff2_100, logbarnesg_diff2_101, logbarnesg_diff2_110, &
        logbarnesg_diff2_111, clogbarnesg_diff2f_000, clogbarnesg_diff2f_001, clogbarnesg_diff2f_010, &
        clogbarnesg_diff2f_011, clogbarnesg_diff2f_100, clogbarnesg_diff2f_101, clogbarnesg_diff2f_110, &
        clogbarnesg_diff2f_111, clogbarnesg_diff2_000, clogbarnesg_diff2_001, clogbarnesg_diff2_010, &
        clogbarnesg_diff2_011, clogbarnesg_diff2_100, clogbarnesg_diff2_101, clogbarnesg_diff2_110, &
        clogbarnesg_diff2_111
  end interface

  ! The Pochhammer symbol, Gamma(z + a)/Gamma(z).
  public :: barnesg_poch
  interface barnesg_poch
    module procedure pochf_00, pochf_01, pochf_10, pochf_11, poch_00, poch_01, poch_10, poch_11, cpochf_00, &
        cpochf_01, cpochf_10, cpochf_11, cpoch_00, cpoch_01, cpoch_10, cpoch_11
  end interface

  ! B(p, q) = Gamma(p) Gamma(q)/Gamma(p + q).
  public :: barnesg_beta
  interface barnesg_beta
    module procedure betaf_00, betaf_01, betaf_10, betaf_11, beta_00, beta_01, beta_10, beta_11, cbetaf_00, &
        cbetaf_01, cbetaf_10, cbetaf_11, cbeta_00, cbeta_01, cbeta_10, cbeta_11
  end interface

  ! ln |B(p, q)|.
  public :: barnesg_betaln
  interface barnesg_betaln
    module procedure betalnf_00, betalnf_01, betalnf_10, betalnf_11, betaln_00, betaln_01, betaln_10, &
        betaln_11
  end interface

  ! ln Gamma(p) + ln Gamma(q) - ln Gamma(p + q). NaN for real p < 0 or q < 0.
  public :: barnesg_logbeta
  interface barnesg_logbeta
    module procedure logbetaf_00, logbetaf_01, logbetaf_10, logbetaf_11, logbeta_00, logbeta_01, logbeta_10, &
        logbeta_11, clogbetaf_00, clogbetaf_01, clogbetaf_10, clogbetaf_11, clogbeta_00, clogbeta_01, &
        clogbeta_10, clogbeta_11
  end interface

  ! The binomial coefficient, Gamma(n + 1)/(Gamma(k + 1) Gamma(n - k + 1)).
  public :: barnesg_binom
  interface barnesg_binom
    module procedure binomf_00, binomf_01, binomf_10, binomf_11, binom_00, binom_01, binom_10, binom_11, &
        cbinomf_00, cbinomf_01, cbinomf_10, cbinomf_11, cbinom_00, cbinom_01, cbinom_10, cbinom_11
  end interface

  ! ln |binom(n, k)|.
  public :: barnesg_binomln
  interface barnesg_binomln
    module procedure binomlnf_00, binomlnf_01, binomlnf_10, binomlnf_11, binomln_00, binomln_01, binomln_10, &
        binomln_11
  end interface

  ! The logarithm of the multivariate gamma function of dimension d = 1, 2, ... NaN for any other.
  public :: barnesg_multigammaln
  interface barnesg_multigammaln
    module procedure multigammalnf_00, multigammalnf_01, multigammalnf_10, multigammalnf_11, &
        multigammaln_00, multigammaln_01, multigammaln_10, multigammaln_11, cmultigammalnf_00, &
        cmultigammalnf_01, cmultigammalnf_10, cmultigammalnf_11, cmultigammaln_00, cmultigammaln_01, &
        cmultigammaln_10, cmultigammaln_11
  end interface

  ! ln Gamma(x) - (x - 1/2) ln x + x - (ln 2 pi)/2, without cancellation. NaN for x < 0.
  public :: barnesg_gammaln_remainder
  interface barnesg_gammaln_remainder
    module procedure gammaln_remainderf_0, gammaln_remainderf_1, gammaln_remainder_0, gammaln_remainder_1
  end interface

  ! psi(x) - ln x, without cancellation. NaN for x < 0.
  public :: barnesg_digamma_remainder
  interface barnesg_digamma_remainder
    module procedure digamma_remainderf_0, digamma_remainderf_1, digamma_remainder_0, digamma_remainder_1
  end interface

  ! k ln(mean) - mean - ln Gamma(k + 1), the Poisson log-probability, without cancellation.
  public :: barnesg_poissonln
  interface barnesg_poissonln
    module procedure poissonlnf_00, poissonlnf_01, poissonlnf_10, poissonlnf_11, poissonln_00, poissonln_01, &
        poissonln_10, poissonln_11
  end interface

  ! ln Gamma_b(z), the double gamma function with periods b and 1/b, for Re b > 0.
  public :: barnesg_logdoublegamma
  interface barnesg_logdoublegamma
    module procedure logdoublegammaf_00, logdoublegammaf_01, logdoublegammaf_10, logdoublegammaf_11, &
        logdoublegamma_00, logdoublegamma_01, logdoublegamma_10, logdoublegamma_11, clogdoublegammaf_00, &
        clogdoublegammaf_01, clogdoublegammaf_10, clogdoublegammaf_11, clogdoublegamma_00, &
        clogdoublegamma_01, clogdoublegamma_10, clogdoublegamma_11
  end interface

  ! ln S_b(z) = ln Gamma_b(z) - ln Gamma_b(b + 1/b - z), the double sine function.
  public :: barnesg_logdoublesine
  interface barnesg_logdoublesine
    module procedure logdoublesinef_00, logdoublesinef_01, logdoublesinef_10, logdoublesinef_11, &
        logdoublesine_00, logdoublesine_01, logdoublesine_10, logdoublesine_11, clogdoublesinef_00, &
        clogdoublesinef_01, clogdoublesinef_10, clogdoublesinef_11, clogdoublesine_00, clogdoublesine_01, &
        clogdoublesine_10, clogdoublesine_11
  end interface

  ! ln Upsilon_b(z) = -ln Gamma_b(z) - ln Gamma_b(b + 1/b - z).
  public :: barnesg_logupsilon
  interface barnesg_logupsilon
    module procedure logupsilonf_00, logupsilonf_01, logupsilonf_10, logupsilonf_11, logupsilon_00, &
        logupsilon_01, logupsilon_10, logupsilon_11, clogupsilonf_00, clogupsilonf_01, clogupsilonf_10, &
        clogupsilonf_11, clogupsilon_00, clogupsilon_01, clogupsilon_10, clogupsilon_11
  end interface

  ! ln G(z; tau), where G(z + 1; tau) = Gamma(z/tau) G(z; tau), for tau off (-inf, 0].
  public :: barnesg_logdoublebarnesg
  interface barnesg_logdoublebarnesg
    module procedure logdoublebarnesgf_00, logdoublebarnesgf_01, logdoublebarnesgf_10, logdoublebarnesgf_11, &
        logdoublebarnesg_00, logdoublebarnesg_01, logdoublebarnesg_10, logdoublebarnesg_11, &
        clogdoublebarnesgf_00, clogdoublebarnesgf_01, clogdoublebarnesgf_10, clogdoublebarnesgf_11, &
        clogdoublebarnesg_00, clogdoublebarnesg_01, clogdoublebarnesg_10, clogdoublebarnesg_11
  end interface

  interface
    pure subroutine barnesg_loggammaf_array(z, f, length) bind(c)
      import
      real(c_float), intent(in) :: z(*)
      real(c_float), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_loggamma_array(z, f, length) bind(c)
      import
      real(c_double), intent(in) :: z(*)
      real(c_double), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_cloggammaf_array(z, f, length) bind(c)
      import
      complex(c_float_complex), intent(in) :: z(*)
      complex(c_float_complex), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_cloggamma_array(z, f, length) bind(c)
      import
      complex(c_double_complex), intent(in) :: z(*)
      complex(c_double_complex), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_logbarnesgf_array(z, f, length) bind(c)
      import
      real(c_float), intent(in) :: z(*)
      real(c_float), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_logbarnesg_array(z, f, length) bind(c)
      import
      real(c_double), intent(in) :: z(*)
      real(c_double), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_clogbarnesgf_array(z, f, length) bind(c)
      import
      complex(c_float_complex), intent(in) :: z(*)
      complex(c_float_complex), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_clogbarnesg_array(z, f, length) bind(c)
      import
      complex(c_double_complex), intent(in) :: z(*)
      complex(c_double_complex), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_gammaf_array(z, f, length) bind(c)
      import
      real(c_float), intent(in) :: z(*)
      real(c_float), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_gamma_array(z, f, length) bind(c)
      import
      real(c_double), intent(in) :: z(*)
      real(c_double), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_cgammaf_array(z, f, length) bind(c)
      import
      complex(c_float_complex), intent(in) :: z(*)
      complex(c_float_complex), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_cgamma_array(z, f, length) bind(c)
      import
      complex(c_double_complex), intent(in) :: z(*)
      complex(c_double_complex), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_barnesgf_array(z, f, length) bind(c)
      import
      real(c_float), intent(in) :: z(*)
      real(c_float), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_barnesg_array(z, f, length) bind(c)
      import
      real(c_double), intent(in) :: z(*)
      real(c_double), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_cbarnesgf_array(z, f, length) bind(c)
      import
      complex(c_float_complex), intent(in) :: z(*)
      complex(c_float_complex), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_cbarnesg_array(z, f, length) bind(c)
      import
      complex(c_double_complex), intent(in) :: z(*)
      complex(c_double_complex), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_gammalnf_array(x, f, length) bind(c)
      import
      real(c_float), intent(in) :: x(*)
      real(c_float), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_gammaln_array(x, f, length) bind(c)
      import
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_barnesglnf_array(x, f, length) bind(c)
      import
      real(c_float), intent(in) :: x(*)
      real(c_float), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_barnesgln_array(x, f, length) bind(c)
      import
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_gammasgnf_array(x, f, length) bind(c)
      import
      real(c_float), intent(in) :: x(*)
      real(c_float), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_gammasgn_array(x, f, length) bind(c)
      import
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_barnesgsgnf_array(x, f, length) bind(c)
      import
      real(c_float), intent(in) :: x(*)
      real(c_float), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_barnesgsgn_array(x, f, length) bind(c)
      import
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_dilogf_array(z, f, length) bind(c)
      import
      real(c_float), intent(in) :: z(*)
      real(c_float), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_dilog_array(z, f, length) bind(c)
      import
      real(c_double), intent(in) :: z(*)
      real(c_double), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_cdilogf_array(z, f, length) bind(c)
      import
      complex(c_float_complex), intent(in) :: z(*)
      complex(c_float_complex), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_cdilog_array(z, f, length) bind(c)
      import
      complex(c_double_complex), intent(in) :: z(*)
      complex(c_double_complex), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_rgammaf_array(z, f, length) bind(c)
      import
      real(c_float), intent(in) :: z(*)
      real(c_float), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_rgamma_array(z, f, length) bind(c)
      import
      real(c_double), intent(in) :: z(*)
      real(c_double), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_crgammaf_array(z, f, length) bind(c)
      import
      complex(c_float_complex), intent(in) :: z(*)
      complex(c_float_complex), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_crgamma_array(z, f, length) bind(c)
      import
      complex(c_double_complex), intent(in) :: z(*)
      complex(c_double_complex), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_digammaf_array(z, f, length) bind(c)
      import
      real(c_float), intent(in) :: z(*)
      real(c_float), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_digamma_array(z, f, length) bind(c)
      import
      real(c_double), intent(in) :: z(*)
      real(c_double), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_cdigammaf_array(z, f, length) bind(c)
      import
      complex(c_float_complex), intent(in) :: z(*)
      complex(c_float_complex), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_cdigamma_array(z, f, length) bind(c)
      import
      complex(c_double_complex), intent(in) :: z(*)
      complex(c_double_complex), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_polygammaf_array(order, order_step, z, z_step, f, length) bind(c)
      import
      integer(c_int), intent(in) :: order(*)
      real(c_float), intent(in) :: z(*)
      integer(c_intptr_t), value :: order_step, z_step
      real(c_float), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_polygamma_array(order, order_step, z, z_step, f, length) bind(c)
      import
      integer(c_int), intent(in) :: order(*)
      real(c_double), intent(in) :: z(*)
      integer(c_intptr_t), value :: order_step, z_step
      real(c_double), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_cpolygammaf_array(order, order_step, z, z_step, f, length) bind(c)
      import
      integer(c_int), intent(in) :: order(*)
      complex(c_float_complex), intent(in) :: z(*)
      integer(c_intptr_t), value :: order_step, z_step
      complex(c_float_complex), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_cpolygamma_array(order, order_step, z, z_step, f, length) bind(c)
      import
      integer(c_int), intent(in) :: order(*)
      complex(c_double_complex), intent(in) :: z(*)
      integer(c_intptr_t), value :: order_step, z_step
      complex(c_double_complex), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_dlogbarnesgf_array(z, f, length) bind(c)
      import
      real(c_float), intent(in) :: z(*)
      real(c_float), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_dlogbarnesg_array(z, f, length) bind(c)
      import
      real(c_double), intent(in) :: z(*)
      real(c_double), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_cdlogbarnesgf_array(z, f, length) bind(c)
      import
      complex(c_float_complex), intent(in) :: z(*)
      complex(c_float_complex), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_cdlogbarnesg_array(z, f, length) bind(c)
      import
      complex(c_double_complex), intent(in) :: z(*)
      complex(c_double_complex), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_loggamma_difff_array(z, z_step, a, a_step, f, length) bind(c)
      import
      real(c_float), intent(in) :: z(*)
      real(c_float), intent(in) :: a(*)
      integer(c_intptr_t), value :: z_step, a_step
      real(c_float), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_loggamma_diff_array(z, z_step, a, a_step, f, length) bind(c)
      import
      real(c_double), intent(in) :: z(*)
      real(c_double), intent(in) :: a(*)
      integer(c_intptr_t), value :: z_step, a_step
      real(c_double), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_cloggamma_difff_array(z, z_step, a, a_step, f, length) bind(c)
      import
      complex(c_float_complex), intent(in) :: z(*)
      complex(c_float_complex), intent(in) :: a(*)
      integer(c_intptr_t), value :: z_step, a_step
      complex(c_float_complex), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_cloggamma_diff_array(z, z_step, a, a_step, f, length) bind(c)
      import
      complex(c_double_complex), intent(in) :: z(*)
      complex(c_double_complex), intent(in) :: a(*)
      integer(c_intptr_t), value :: z_step, a_step
      complex(c_double_complex), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_digamma_difff_array(z, z_step, a, a_step, f, length) bind(c)
      import
      real(c_float), intent(in) :: z(*)
      real(c_float), intent(in) :: a(*)
      integer(c_intptr_t), value :: z_step, a_step
      real(c_float), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_digamma_diff_array(z, z_step, a, a_step, f, length) bind(c)
      import
      real(c_double), intent(in) :: z(*)
      real(c_double), intent(in) :: a(*)
      integer(c_intptr_t), value :: z_step, a_step
      real(c_double), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_cdigamma_difff_array(z, z_step, a, a_step, f, length) bind(c)
      import
      complex(c_float_complex), intent(in) :: z(*)
      complex(c_float_complex), intent(in) :: a(*)
      integer(c_intptr_t), value :: z_step, a_step
      complex(c_float_complex), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_cdigamma_diff_array(z, z_step, a, a_step, f, length) bind(c)
      import
      complex(c_double_complex), intent(in) :: z(*)
      complex(c_double_complex), intent(in) :: a(*)
      integer(c_intptr_t), value :: z_step, a_step
      complex(c_double_complex), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_logbarnesg_difff_array(z, z_step, a, a_step, f, length) bind(c)
      import
      real(c_float), intent(in) :: z(*)
      real(c_float), intent(in) :: a(*)
      integer(c_intptr_t), value :: z_step, a_step
      real(c_float), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_logbarnesg_diff_array(z, z_step, a, a_step, f, length) bind(c)
      import
      real(c_double), intent(in) :: z(*)
      real(c_double), intent(in) :: a(*)
      integer(c_intptr_t), value :: z_step, a_step
      real(c_double), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_clogbarnesg_difff_array(z, z_step, a, a_step, f, length) bind(c)
      import
      complex(c_float_complex), intent(in) :: z(*)
      complex(c_float_complex), intent(in) :: a(*)
      integer(c_intptr_t), value :: z_step, a_step
      complex(c_float_complex), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_clogbarnesg_diff_array(z, z_step, a, a_step, f, length) bind(c)
      import
      complex(c_double_complex), intent(in) :: z(*)
      complex(c_double_complex), intent(in) :: a(*)
      integer(c_intptr_t), value :: z_step, a_step
      complex(c_double_complex), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_logbarnesg_diff2f_array(z, z_step, a, a_step, b, b_step, f, length) bind(c)
      import
      real(c_float), intent(in) :: z(*)
      real(c_float), intent(in) :: a(*)
      real(c_float), intent(in) :: b(*)
      integer(c_intptr_t), value :: z_step, a_step, b_step
      real(c_float), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_logbarnesg_diff2_array(z, z_step, a, a_step, b, b_step, f, length) bind(c)
      import
      real(c_double), intent(in) :: z(*)
      real(c_double), intent(in) :: a(*)
      real(c_double), intent(in) :: b(*)
      integer(c_intptr_t), value :: z_step, a_step, b_step
      real(c_double), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_clogbarnesg_diff2f_array(z, z_step, a, a_step, b, b_step, f, length) bind(c)
      import
      complex(c_float_complex), intent(in) :: z(*)
      complex(c_float_complex), intent(in) :: a(*)
      complex(c_float_complex), intent(in) :: b(*)
      integer(c_intptr_t), value :: z_step, a_step, b_step
      complex(c_float_complex), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_clogbarnesg_diff2_array(z, z_step, a, a_step, b, b_step, f, length) bind(c)
      import
      complex(c_double_complex), intent(in) :: z(*)
      complex(c_double_complex), intent(in) :: a(*)
      complex(c_double_complex), intent(in) :: b(*)
      integer(c_intptr_t), value :: z_step, a_step, b_step
      complex(c_double_complex), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_pochf_array(z, z_step, a, a_step, f, length) bind(c)
      import
      real(c_float), intent(in) :: z(*)
      real(c_float), intent(in) :: a(*)
      integer(c_intptr_t), value :: z_step, a_step
      real(c_float), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_poch_array(z, z_step, a, a_step, f, length) bind(c)
      import
      real(c_double), intent(in) :: z(*)
      real(c_double), intent(in) :: a(*)
      integer(c_intptr_t), value :: z_step, a_step
      real(c_double), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_cpochf_array(z, z_step, a, a_step, f, length) bind(c)
      import
      complex(c_float_complex), intent(in) :: z(*)
      complex(c_float_complex), intent(in) :: a(*)
      integer(c_intptr_t), value :: z_step, a_step
      complex(c_float_complex), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_cpoch_array(z, z_step, a, a_step, f, length) bind(c)
      import
      complex(c_double_complex), intent(in) :: z(*)
      complex(c_double_complex), intent(in) :: a(*)
      integer(c_intptr_t), value :: z_step, a_step
      complex(c_double_complex), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_betaf_array(p, p_step, q, q_step, f, length) bind(c)
      import
      real(c_float), intent(in) :: p(*)
      real(c_float), intent(in) :: q(*)
      integer(c_intptr_t), value :: p_step, q_step
      real(c_float), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_beta_array(p, p_step, q, q_step, f, length) bind(c)
      import
      real(c_double), intent(in) :: p(*)
      real(c_double), intent(in) :: q(*)
      integer(c_intptr_t), value :: p_step, q_step
      real(c_double), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_cbetaf_array(p, p_step, q, q_step, f, length) bind(c)
      import
      complex(c_float_complex), intent(in) :: p(*)
      complex(c_float_complex), intent(in) :: q(*)
      integer(c_intptr_t), value :: p_step, q_step
      complex(c_float_complex), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_cbeta_array(p, p_step, q, q_step, f, length) bind(c)
      import
      complex(c_double_complex), intent(in) :: p(*)
      complex(c_double_complex), intent(in) :: q(*)
      integer(c_intptr_t), value :: p_step, q_step
      complex(c_double_complex), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_betalnf_array(p, p_step, q, q_step, f, length) bind(c)
      import
      real(c_float), intent(in) :: p(*)
      real(c_float), intent(in) :: q(*)
      integer(c_intptr_t), value :: p_step, q_step
      real(c_float), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_betaln_array(p, p_step, q, q_step, f, length) bind(c)
      import
      real(c_double), intent(in) :: p(*)
      real(c_double), intent(in) :: q(*)
      integer(c_intptr_t), value :: p_step, q_step
      real(c_double), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_logbetaf_array(p, p_step, q, q_step, f, length) bind(c)
      import
      real(c_float), intent(in) :: p(*)
      real(c_float), intent(in) :: q(*)
      integer(c_intptr_t), value :: p_step, q_step
      real(c_float), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_logbeta_array(p, p_step, q, q_step, f, length) bind(c)
      import
      real(c_double), intent(in) :: p(*)
      real(c_double), intent(in) :: q(*)
      integer(c_intptr_t), value :: p_step, q_step
      real(c_double), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_clogbetaf_array(p, p_step, q, q_step, f, length) bind(c)
      import
      complex(c_float_complex), intent(in) :: p(*)
      complex(c_float_complex), intent(in) :: q(*)
      integer(c_intptr_t), value :: p_step, q_step
      complex(c_float_complex), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_clogbeta_array(p, p_step, q, q_step, f, length) bind(c)
      import
      complex(c_double_complex), intent(in) :: p(*)
      complex(c_double_complex), intent(in) :: q(*)
      integer(c_intptr_t), value :: p_step, q_step
      complex(c_double_complex), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_binomf_array(n, n_step, k, k_step, f, length) bind(c)
      import
      real(c_float), intent(in) :: n(*)
      real(c_float), intent(in) :: k(*)
      integer(c_intptr_t), value :: n_step, k_step
      real(c_float), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_binom_array(n, n_step, k, k_step, f, length) bind(c)
      import
      real(c_double), intent(in) :: n(*)
      real(c_double), intent(in) :: k(*)
      integer(c_intptr_t), value :: n_step, k_step
      real(c_double), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_cbinomf_array(n, n_step, k, k_step, f, length) bind(c)
      import
      complex(c_float_complex), intent(in) :: n(*)
      complex(c_float_complex), intent(in) :: k(*)
      integer(c_intptr_t), value :: n_step, k_step
      complex(c_float_complex), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_cbinom_array(n, n_step, k, k_step, f, length) bind(c)
      import
      complex(c_double_complex), intent(in) :: n(*)
      complex(c_double_complex), intent(in) :: k(*)
      integer(c_intptr_t), value :: n_step, k_step
      complex(c_double_complex), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_binomlnf_array(n, n_step, k, k_step, f, length) bind(c)
      import
      real(c_float), intent(in) :: n(*)
      real(c_float), intent(in) :: k(*)
      integer(c_intptr_t), value :: n_step, k_step
      real(c_float), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_binomln_array(n, n_step, k, k_step, f, length) bind(c)
      import
      real(c_double), intent(in) :: n(*)
      real(c_double), intent(in) :: k(*)
      integer(c_intptr_t), value :: n_step, k_step
      real(c_double), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_multigammalnf_array(a, a_step, d, d_step, f, length) bind(c)
      import
      real(c_float), intent(in) :: a(*)
      real(c_float), intent(in) :: d(*)
      integer(c_intptr_t), value :: a_step, d_step
      real(c_float), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_multigammaln_array(a, a_step, d, d_step, f, length) bind(c)
      import
      real(c_double), intent(in) :: a(*)
      real(c_double), intent(in) :: d(*)
      integer(c_intptr_t), value :: a_step, d_step
      real(c_double), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_cmultigammalnf_array(a, a_step, d, d_step, f, length) bind(c)
      import
      complex(c_float_complex), intent(in) :: a(*)
      complex(c_float_complex), intent(in) :: d(*)
      integer(c_intptr_t), value :: a_step, d_step
      complex(c_float_complex), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_cmultigammaln_array(a, a_step, d, d_step, f, length) bind(c)
      import
      complex(c_double_complex), intent(in) :: a(*)
      complex(c_double_complex), intent(in) :: d(*)
      integer(c_intptr_t), value :: a_step, d_step
      complex(c_double_complex), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_gammaln_remainderf_array(x, f, length) bind(c)
      import
      real(c_float), intent(in) :: x(*)
      real(c_float), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_gammaln_remainder_array(x, f, length) bind(c)
      import
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_digamma_remainderf_array(x, f, length) bind(c)
      import
      real(c_float), intent(in) :: x(*)
      real(c_float), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_digamma_remainder_array(x, f, length) bind(c)
      import
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_poissonlnf_array(k, k_step, mean, mean_step, f, length) bind(c)
      import
      real(c_float), intent(in) :: k(*)
      real(c_float), intent(in) :: mean(*)
      integer(c_intptr_t), value :: k_step, mean_step
      real(c_float), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_poissonln_array(k, k_step, mean, mean_step, f, length) bind(c)
      import
      real(c_double), intent(in) :: k(*)
      real(c_double), intent(in) :: mean(*)
      integer(c_intptr_t), value :: k_step, mean_step
      real(c_double), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_logdoublegammaf_array(z, z_step, b, b_step, f, length) bind(c)
      import
      real(c_float), intent(in) :: z(*)
      real(c_float), intent(in) :: b(*)
      integer(c_intptr_t), value :: z_step, b_step
      real(c_float), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_logdoublegamma_array(z, z_step, b, b_step, f, length) bind(c)
      import
      real(c_double), intent(in) :: z(*)
      real(c_double), intent(in) :: b(*)
      integer(c_intptr_t), value :: z_step, b_step
      real(c_double), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_clogdoublegammaf_array(z, z_step, b, b_step, f, length) bind(c)
      import
      complex(c_float_complex), intent(in) :: z(*)
      complex(c_float_complex), intent(in) :: b(*)
      integer(c_intptr_t), value :: z_step, b_step
      complex(c_float_complex), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_clogdoublegamma_array(z, z_step, b, b_step, f, length) bind(c)
      import
      complex(c_double_complex), intent(in) :: z(*)
      complex(c_double_complex), intent(in) :: b(*)
      integer(c_intptr_t), value :: z_step, b_step
      complex(c_double_complex), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_logdoublesinef_array(z, z_step, b, b_step, f, length) bind(c)
      import
      real(c_float), intent(in) :: z(*)
      real(c_float), intent(in) :: b(*)
      integer(c_intptr_t), value :: z_step, b_step
      real(c_float), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_logdoublesine_array(z, z_step, b, b_step, f, length) bind(c)
      import
      real(c_double), intent(in) :: z(*)
      real(c_double), intent(in) :: b(*)
      integer(c_intptr_t), value :: z_step, b_step
      real(c_double), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_clogdoublesinef_array(z, z_step, b, b_step, f, length) bind(c)
      import
      complex(c_float_complex), intent(in) :: z(*)
      complex(c_float_complex), intent(in) :: b(*)
      integer(c_intptr_t), value :: z_step, b_step
      complex(c_float_complex), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_clogdoublesine_array(z, z_step, b, b_step, f, length) bind(c)
      import
      complex(c_double_complex), intent(in) :: z(*)
      complex(c_double_complex), intent(in) :: b(*)
      integer(c_intptr_t), value :: z_step, b_step
      complex(c_double_complex), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_logupsilonf_array(z, z_step, b, b_step, f, length) bind(c)
      import
      real(c_float), intent(in) :: z(*)
      real(c_float), intent(in) :: b(*)
      integer(c_intptr_t), value :: z_step, b_step
      real(c_float), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_logupsilon_array(z, z_step, b, b_step, f, length) bind(c)
      import
      real(c_double), intent(in) :: z(*)
      real(c_double), intent(in) :: b(*)
      integer(c_intptr_t), value :: z_step, b_step
      real(c_double), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_clogupsilonf_array(z, z_step, b, b_step, f, length) bind(c)
      import
      complex(c_float_complex), intent(in) :: z(*)
      complex(c_float_complex), intent(in) :: b(*)
      integer(c_intptr_t), value :: z_step, b_step
      complex(c_float_complex), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_clogupsilon_array(z, z_step, b, b_step, f, length) bind(c)
      import
      complex(c_double_complex), intent(in) :: z(*)
      complex(c_double_complex), intent(in) :: b(*)
      integer(c_intptr_t), value :: z_step, b_step
      complex(c_double_complex), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_logdoublebarnesgf_array(z, z_step, tau, tau_step, f, length) bind(c)
      import
      real(c_float), intent(in) :: z(*)
      real(c_float), intent(in) :: tau(*)
      integer(c_intptr_t), value :: z_step, tau_step
      real(c_float), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_logdoublebarnesg_array(z, z_step, tau, tau_step, f, length) bind(c)
      import
      real(c_double), intent(in) :: z(*)
      real(c_double), intent(in) :: tau(*)
      integer(c_intptr_t), value :: z_step, tau_step
      real(c_double), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_clogdoublebarnesgf_array(z, z_step, tau, tau_step, f, length) bind(c)
      import
      complex(c_float_complex), intent(in) :: z(*)
      complex(c_float_complex), intent(in) :: tau(*)
      integer(c_intptr_t), value :: z_step, tau_step
      complex(c_float_complex), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine

    pure subroutine barnesg_clogdoublebarnesg_array(z, z_step, tau, tau_step, f, length) bind(c)
      import
      complex(c_double_complex), intent(in) :: z(*)
      complex(c_double_complex), intent(in) :: tau(*)
      integer(c_intptr_t), value :: z_step, tau_step
      complex(c_double_complex), intent(out) :: f(*)
      integer(c_size_t), value :: length
    end subroutine
  end interface

contains

  elemental function loggammaf_0(z) result(f)
    real(c_float), intent(in) :: z
    real(c_float) :: f, one(1)
    call barnesg_loggammaf_array([z], one, 1_c_size_t)
    f = one(1)
  end function

  pure function loggammaf_1(z) result(f)
    real(c_float), intent(in) :: z(:)
    real(c_float) :: f(size(z, kind=c_size_t))
    call barnesg_loggammaf_array(z, f, size(f, kind=c_size_t))
  end function

  elemental function loggamma_0(z) result(f)
    real(c_double), intent(in) :: z
    real(c_double) :: f, one(1)
    call barnesg_loggamma_array([z], one, 1_c_size_t)
    f = one(1)
  end function

  pure function loggamma_1(z) result(f)
    real(c_double), intent(in) :: z(:)
    real(c_double) :: f(size(z, kind=c_size_t))
    call barnesg_loggamma_array(z, f, size(f, kind=c_size_t))
  end function

  elemental function cloggammaf_0(z) result(f)
    complex(c_float_complex), intent(in) :: z
    complex(c_float_complex) :: f, one(1)
    call barnesg_cloggammaf_array([z], one, 1_c_size_t)
    f = one(1)
  end function

  pure function cloggammaf_1(z) result(f)
    complex(c_float_complex), intent(in) :: z(:)
    complex(c_float_complex) :: f(size(z, kind=c_size_t))
    call barnesg_cloggammaf_array(z, f, size(f, kind=c_size_t))
  end function

  elemental function cloggamma_0(z) result(f)
    complex(c_double_complex), intent(in) :: z
    complex(c_double_complex) :: f, one(1)
    call barnesg_cloggamma_array([z], one, 1_c_size_t)
    f = one(1)
  end function

  pure function cloggamma_1(z) result(f)
    complex(c_double_complex), intent(in) :: z(:)
    complex(c_double_complex) :: f(size(z, kind=c_size_t))
    call barnesg_cloggamma_array(z, f, size(f, kind=c_size_t))
  end function

  elemental function logbarnesgf_0(z) result(f)
    real(c_float), intent(in) :: z
    real(c_float) :: f, one(1)
    call barnesg_logbarnesgf_array([z], one, 1_c_size_t)
    f = one(1)
  end function

  pure function logbarnesgf_1(z) result(f)
    real(c_float), intent(in) :: z(:)
    real(c_float) :: f(size(z, kind=c_size_t))
    call barnesg_logbarnesgf_array(z, f, size(f, kind=c_size_t))
  end function

  elemental function logbarnesg_0(z) result(f)
    real(c_double), intent(in) :: z
    real(c_double) :: f, one(1)
    call barnesg_logbarnesg_array([z], one, 1_c_size_t)
    f = one(1)
  end function

  pure function logbarnesg_1(z) result(f)
    real(c_double), intent(in) :: z(:)
    real(c_double) :: f(size(z, kind=c_size_t))
    call barnesg_logbarnesg_array(z, f, size(f, kind=c_size_t))
  end function

  elemental function clogbarnesgf_0(z) result(f)
    complex(c_float_complex), intent(in) :: z
    complex(c_float_complex) :: f, one(1)
    call barnesg_clogbarnesgf_array([z], one, 1_c_size_t)
    f = one(1)
  end function

  pure function clogbarnesgf_1(z) result(f)
    complex(c_float_complex), intent(in) :: z(:)
    complex(c_float_complex) :: f(size(z, kind=c_size_t))
    call barnesg_clogbarnesgf_array(z, f, size(f, kind=c_size_t))
  end function

  elemental function clogbarnesg_0(z) result(f)
    complex(c_double_complex), intent(in) :: z
    complex(c_double_complex) :: f, one(1)
    call barnesg_clogbarnesg_array([z], one, 1_c_size_t)
    f = one(1)
  end function

  pure function clogbarnesg_1(z) result(f)
    complex(c_double_complex), intent(in) :: z(:)
    complex(c_double_complex) :: f(size(z, kind=c_size_t))
    call barnesg_clogbarnesg_array(z, f, size(f, kind=c_size_t))
  end function

  elemental function gammaf_0(z) result(f)
    real(c_float), intent(in) :: z
    real(c_float) :: f, one(1)
    call barnesg_gammaf_array([z], one, 1_c_size_t)
    f = one(1)
  end function

  pure function gammaf_1(z) result(f)
    real(c_float), intent(in) :: z(:)
    real(c_float) :: f(size(z, kind=c_size_t))
    call barnesg_gammaf_array(z, f, size(f, kind=c_size_t))
  end function

  elemental function gamma_0(z) result(f)
    real(c_double), intent(in) :: z
    real(c_double) :: f, one(1)
    call barnesg_gamma_array([z], one, 1_c_size_t)
    f = one(1)
  end function

  pure function gamma_1(z) result(f)
    real(c_double), intent(in) :: z(:)
    real(c_double) :: f(size(z, kind=c_size_t))
    call barnesg_gamma_array(z, f, size(f, kind=c_size_t))
  end function

  elemental function cgammaf_0(z) result(f)
    complex(c_float_complex), intent(in) :: z
    complex(c_float_complex) :: f, one(1)
    call barnesg_cgammaf_array([z], one, 1_c_size_t)
    f = one(1)
  end function

  pure function cgammaf_1(z) result(f)
    complex(c_float_complex), intent(in) :: z(:)
    complex(c_float_complex) :: f(size(z, kind=c_size_t))
    call barnesg_cgammaf_array(z, f, size(f, kind=c_size_t))
  end function

  elemental function cgamma_0(z) result(f)
    complex(c_double_complex), intent(in) :: z
    complex(c_double_complex) :: f, one(1)
    call barnesg_cgamma_array([z], one, 1_c_size_t)
    f = one(1)
  end function

  pure function cgamma_1(z) result(f)
    complex(c_double_complex), intent(in) :: z(:)
    complex(c_double_complex) :: f(size(z, kind=c_size_t))
    call barnesg_cgamma_array(z, f, size(f, kind=c_size_t))
  end function

  elemental function barnesgf_0(z) result(f)
    real(c_float), intent(in) :: z
    real(c_float) :: f, one(1)
    call barnesg_barnesgf_array([z], one, 1_c_size_t)
    f = one(1)
  end function

  pure function barnesgf_1(z) result(f)
    real(c_float), intent(in) :: z(:)
    real(c_float) :: f(size(z, kind=c_size_t))
    call barnesg_barnesgf_array(z, f, size(f, kind=c_size_t))
  end function

  elemental function barnesg_0(z) result(f)
    real(c_double), intent(in) :: z
    real(c_double) :: f, one(1)
    call barnesg_barnesg_array([z], one, 1_c_size_t)
    f = one(1)
  end function

  pure function barnesg_1(z) result(f)
    real(c_double), intent(in) :: z(:)
    real(c_double) :: f(size(z, kind=c_size_t))
    call barnesg_barnesg_array(z, f, size(f, kind=c_size_t))
  end function

  elemental function cbarnesgf_0(z) result(f)
    complex(c_float_complex), intent(in) :: z
    complex(c_float_complex) :: f, one(1)
    call barnesg_cbarnesgf_array([z], one, 1_c_size_t)
    f = one(1)
  end function

  pure function cbarnesgf_1(z) result(f)
    complex(c_float_complex), intent(in) :: z(:)
    complex(c_float_complex) :: f(size(z, kind=c_size_t))
    call barnesg_cbarnesgf_array(z, f, size(f, kind=c_size_t))
  end function

  elemental function cbarnesg_0(z) result(f)
    complex(c_double_complex), intent(in) :: z
    complex(c_double_complex) :: f, one(1)
    call barnesg_cbarnesg_array([z], one, 1_c_size_t)
    f = one(1)
  end function

  pure function cbarnesg_1(z) result(f)
    complex(c_double_complex), intent(in) :: z(:)
    complex(c_double_complex) :: f(size(z, kind=c_size_t))
    call barnesg_cbarnesg_array(z, f, size(f, kind=c_size_t))
  end function

  elemental function gammalnf_0(x) result(f)
    real(c_float), intent(in) :: x
    real(c_float) :: f, one(1)
    call barnesg_gammalnf_array([x], one, 1_c_size_t)
    f = one(1)
  end function

  pure function gammalnf_1(x) result(f)
    real(c_float), intent(in) :: x(:)
    real(c_float) :: f(size(x, kind=c_size_t))
    call barnesg_gammalnf_array(x, f, size(f, kind=c_size_t))
  end function

  elemental function gammaln_0(x) result(f)
    real(c_double), intent(in) :: x
    real(c_double) :: f, one(1)
    call barnesg_gammaln_array([x], one, 1_c_size_t)
    f = one(1)
  end function

  pure function gammaln_1(x) result(f)
    real(c_double), intent(in) :: x(:)
    real(c_double) :: f(size(x, kind=c_size_t))
    call barnesg_gammaln_array(x, f, size(f, kind=c_size_t))
  end function

  elemental function barnesglnf_0(x) result(f)
    real(c_float), intent(in) :: x
    real(c_float) :: f, one(1)
    call barnesg_barnesglnf_array([x], one, 1_c_size_t)
    f = one(1)
  end function

  pure function barnesglnf_1(x) result(f)
    real(c_float), intent(in) :: x(:)
    real(c_float) :: f(size(x, kind=c_size_t))
    call barnesg_barnesglnf_array(x, f, size(f, kind=c_size_t))
  end function

  elemental function barnesgln_0(x) result(f)
    real(c_double), intent(in) :: x
    real(c_double) :: f, one(1)
    call barnesg_barnesgln_array([x], one, 1_c_size_t)
    f = one(1)
  end function

  pure function barnesgln_1(x) result(f)
    real(c_double), intent(in) :: x(:)
    real(c_double) :: f(size(x, kind=c_size_t))
    call barnesg_barnesgln_array(x, f, size(f, kind=c_size_t))
  end function

  elemental function gammasgnf_0(x) result(f)
    real(c_float), intent(in) :: x
    real(c_float) :: f, one(1)
    call barnesg_gammasgnf_array([x], one, 1_c_size_t)
    f = one(1)
  end function

  pure function gammasgnf_1(x) result(f)
    real(c_float), intent(in) :: x(:)
    real(c_float) :: f(size(x, kind=c_size_t))
    call barnesg_gammasgnf_array(x, f, size(f, kind=c_size_t))
  end function

  elemental function gammasgn_0(x) result(f)
    real(c_double), intent(in) :: x
    real(c_double) :: f, one(1)
    call barnesg_gammasgn_array([x], one, 1_c_size_t)
    f = one(1)
  end function

  pure function gammasgn_1(x) result(f)
    real(c_double), intent(in) :: x(:)
    real(c_double) :: f(size(x, kind=c_size_t))
    call barnesg_gammasgn_array(x, f, size(f, kind=c_size_t))
  end function

  elemental function barnesgsgnf_0(x) result(f)
    real(c_float), intent(in) :: x
    real(c_float) :: f, one(1)
    call barnesg_barnesgsgnf_array([x], one, 1_c_size_t)
    f = one(1)
  end function

  pure function barnesgsgnf_1(x) result(f)
    real(c_float), intent(in) :: x(:)
    real(c_float) :: f(size(x, kind=c_size_t))
    call barnesg_barnesgsgnf_array(x, f, size(f, kind=c_size_t))
  end function

  elemental function barnesgsgn_0(x) result(f)
    real(c_double), intent(in) :: x
    real(c_double) :: f, one(1)
    call barnesg_barnesgsgn_array([x], one, 1_c_size_t)
    f = one(1)
  end function

  pure function barnesgsgn_1(x) result(f)
    real(c_double), intent(in) :: x(:)
    real(c_double) :: f(size(x, kind=c_size_t))
    call barnesg_barnesgsgn_array(x, f, size(f, kind=c_size_t))
  end function

  elemental function dilogf_0(z) result(f)
    real(c_float), intent(in) :: z
    real(c_float) :: f, one(1)
    call barnesg_dilogf_array([z], one, 1_c_size_t)
    f = one(1)
  end function

  pure function dilogf_1(z) result(f)
    real(c_float), intent(in) :: z(:)
    real(c_float) :: f(size(z, kind=c_size_t))
    call barnesg_dilogf_array(z, f, size(f, kind=c_size_t))
  end function

  elemental function dilog_0(z) result(f)
    real(c_double), intent(in) :: z
    real(c_double) :: f, one(1)
    call barnesg_dilog_array([z], one, 1_c_size_t)
    f = one(1)
  end function

  pure function dilog_1(z) result(f)
    real(c_double), intent(in) :: z(:)
    real(c_double) :: f(size(z, kind=c_size_t))
    call barnesg_dilog_array(z, f, size(f, kind=c_size_t))
  end function

  elemental function cdilogf_0(z) result(f)
    complex(c_float_complex), intent(in) :: z
    complex(c_float_complex) :: f, one(1)
    call barnesg_cdilogf_array([z], one, 1_c_size_t)
    f = one(1)
  end function

  pure function cdilogf_1(z) result(f)
    complex(c_float_complex), intent(in) :: z(:)
    complex(c_float_complex) :: f(size(z, kind=c_size_t))
    call barnesg_cdilogf_array(z, f, size(f, kind=c_size_t))
  end function

  elemental function cdilog_0(z) result(f)
    complex(c_double_complex), intent(in) :: z
    complex(c_double_complex) :: f, one(1)
    call barnesg_cdilog_array([z], one, 1_c_size_t)
    f = one(1)
  end function

  pure function cdilog_1(z) result(f)
    complex(c_double_complex), intent(in) :: z(:)
    complex(c_double_complex) :: f(size(z, kind=c_size_t))
    call barnesg_cdilog_array(z, f, size(f, kind=c_size_t))
  end function

  elemental function rgammaf_0(z) result(f)
    real(c_float), intent(in) :: z
    real(c_float) :: f, one(1)
    call barnesg_rgammaf_array([z], one, 1_c_size_t)
    f = one(1)
  end function

  pure function rgammaf_1(z) result(f)
    real(c_float), intent(in) :: z(:)
    real(c_float) :: f(size(z, kind=c_size_t))
    call barnesg_rgammaf_array(z, f, size(f, kind=c_size_t))
  end function

  elemental function rgamma_0(z) result(f)
    real(c_double), intent(in) :: z
    real(c_double) :: f, one(1)
    call barnesg_rgamma_array([z], one, 1_c_size_t)
    f = one(1)
  end function

  pure function rgamma_1(z) result(f)
    real(c_double), intent(in) :: z(:)
    real(c_double) :: f(size(z, kind=c_size_t))
    call barnesg_rgamma_array(z, f, size(f, kind=c_size_t))
  end function

  elemental function crgammaf_0(z) result(f)
    complex(c_float_complex), intent(in) :: z
    complex(c_float_complex) :: f, one(1)
    call barnesg_crgammaf_array([z], one, 1_c_size_t)
    f = one(1)
  end function

  pure function crgammaf_1(z) result(f)
    complex(c_float_complex), intent(in) :: z(:)
    complex(c_float_complex) :: f(size(z, kind=c_size_t))
    call barnesg_crgammaf_array(z, f, size(f, kind=c_size_t))
  end function

  elemental function crgamma_0(z) result(f)
    complex(c_double_complex), intent(in) :: z
    complex(c_double_complex) :: f, one(1)
    call barnesg_crgamma_array([z], one, 1_c_size_t)
    f = one(1)
  end function

  pure function crgamma_1(z) result(f)
    complex(c_double_complex), intent(in) :: z(:)
    complex(c_double_complex) :: f(size(z, kind=c_size_t))
    call barnesg_crgamma_array(z, f, size(f, kind=c_size_t))
  end function

  elemental function digammaf_0(z) result(f)
    real(c_float), intent(in) :: z
    real(c_float) :: f, one(1)
    call barnesg_digammaf_array([z], one, 1_c_size_t)
    f = one(1)
  end function

  pure function digammaf_1(z) result(f)
    real(c_float), intent(in) :: z(:)
    real(c_float) :: f(size(z, kind=c_size_t))
    call barnesg_digammaf_array(z, f, size(f, kind=c_size_t))
  end function

  elemental function digamma_0(z) result(f)
    real(c_double), intent(in) :: z
    real(c_double) :: f, one(1)
    call barnesg_digamma_array([z], one, 1_c_size_t)
    f = one(1)
  end function

  pure function digamma_1(z) result(f)
    real(c_double), intent(in) :: z(:)
    real(c_double) :: f(size(z, kind=c_size_t))
    call barnesg_digamma_array(z, f, size(f, kind=c_size_t))
  end function

  elemental function cdigammaf_0(z) result(f)
    complex(c_float_complex), intent(in) :: z
    complex(c_float_complex) :: f, one(1)
    call barnesg_cdigammaf_array([z], one, 1_c_size_t)
    f = one(1)
  end function

  pure function cdigammaf_1(z) result(f)
    complex(c_float_complex), intent(in) :: z(:)
    complex(c_float_complex) :: f(size(z, kind=c_size_t))
    call barnesg_cdigammaf_array(z, f, size(f, kind=c_size_t))
  end function

  elemental function cdigamma_0(z) result(f)
    complex(c_double_complex), intent(in) :: z
    complex(c_double_complex) :: f, one(1)
    call barnesg_cdigamma_array([z], one, 1_c_size_t)
    f = one(1)
  end function

  pure function cdigamma_1(z) result(f)
    complex(c_double_complex), intent(in) :: z(:)
    complex(c_double_complex) :: f(size(z, kind=c_size_t))
    call barnesg_cdigamma_array(z, f, size(f, kind=c_size_t))
  end function

  elemental function polygammaf_00(order, z) result(f)
    integer(c_int), intent(in) :: order
    real(c_float), intent(in) :: z
    real(c_float) :: f, one(1)
    call barnesg_polygammaf_array([order], same, [z], same, one, 1_c_size_t)
    f = one(1)
  end function

  pure function polygammaf_01(order, z) result(f)
    integer(c_int), intent(in) :: order
    real(c_float), intent(in) :: z(:)
    real(c_float) :: f(size(z, kind=c_size_t))
    call barnesg_polygammaf_array([order], same, z, next, f, size(f, kind=c_size_t))
  end function

  pure function polygammaf_10(order, z) result(f)
    integer(c_int), intent(in) :: order(:)
    real(c_float), intent(in) :: z
    real(c_float) :: f(size(order, kind=c_size_t))
    call barnesg_polygammaf_array(order, next, [z], same, f, size(f, kind=c_size_t))
  end function

  pure function polygammaf_11(order, z) result(f)
    integer(c_int), intent(in) :: order(:)
    real(c_float), intent(in) :: z(:)
    real(c_float) :: f(min(size(order, kind=c_size_t), size(z, kind=c_size_t)))
    call barnesg_polygammaf_array(order, next, z, next, f, size(f, kind=c_size_t))
  end function

  elemental function polygamma_00(order, z) result(f)
    integer(c_int), intent(in) :: order
    real(c_double), intent(in) :: z
    real(c_double) :: f, one(1)
    call barnesg_polygamma_array([order], same, [z], same, one, 1_c_size_t)
    f = one(1)
  end function

  pure function polygamma_01(order, z) result(f)
    integer(c_int), intent(in) :: order
    real(c_double), intent(in) :: z(:)
    real(c_double) :: f(size(z, kind=c_size_t))
    call barnesg_polygamma_array([order], same, z, next, f, size(f, kind=c_size_t))
  end function

  pure function polygamma_10(order, z) result(f)
    integer(c_int), intent(in) :: order(:)
    real(c_double), intent(in) :: z
    real(c_double) :: f(size(order, kind=c_size_t))
    call barnesg_polygamma_array(order, next, [z], same, f, size(f, kind=c_size_t))
  end function

  pure function polygamma_11(order, z) result(f)
    integer(c_int), intent(in) :: order(:)
    real(c_double), intent(in) :: z(:)
    real(c_double) :: f(min(size(order, kind=c_size_t), size(z, kind=c_size_t)))
    call barnesg_polygamma_array(order, next, z, next, f, size(f, kind=c_size_t))
  end function

  elemental function cpolygammaf_00(order, z) result(f)
    integer(c_int), intent(in) :: order
    complex(c_float_complex), intent(in) :: z
    complex(c_float_complex) :: f, one(1)
    call barnesg_cpolygammaf_array([order], same, [z], same, one, 1_c_size_t)
    f = one(1)
  end function

  pure function cpolygammaf_01(order, z) result(f)
    integer(c_int), intent(in) :: order
    complex(c_float_complex), intent(in) :: z(:)
    complex(c_float_complex) :: f(size(z, kind=c_size_t))
    call barnesg_cpolygammaf_array([order], same, z, next, f, size(f, kind=c_size_t))
  end function

  pure function cpolygammaf_10(order, z) result(f)
    integer(c_int), intent(in) :: order(:)
    complex(c_float_complex), intent(in) :: z
    complex(c_float_complex) :: f(size(order, kind=c_size_t))
    call barnesg_cpolygammaf_array(order, next, [z], same, f, size(f, kind=c_size_t))
  end function

  pure function cpolygammaf_11(order, z) result(f)
    integer(c_int), intent(in) :: order(:)
    complex(c_float_complex), intent(in) :: z(:)
    complex(c_float_complex) :: f(min(size(order, kind=c_size_t), size(z, kind=c_size_t)))
    call barnesg_cpolygammaf_array(order, next, z, next, f, size(f, kind=c_size_t))
  end function

  elemental function cpolygamma_00(order, z) result(f)
    integer(c_int), intent(in) :: order
    complex(c_double_complex), intent(in) :: z
    complex(c_double_complex) :: f, one(1)
    call barnesg_cpolygamma_array([order], same, [z], same, one, 1_c_size_t)
    f = one(1)
  end function

  pure function cpolygamma_01(order, z) result(f)
    integer(c_int), intent(in) :: order
    complex(c_double_complex), intent(in) :: z(:)
    complex(c_double_complex) :: f(size(z, kind=c_size_t))
    call barnesg_cpolygamma_array([order], same, z, next, f, size(f, kind=c_size_t))
  end function

  pure function cpolygamma_10(order, z) result(f)
    integer(c_int), intent(in) :: order(:)
    complex(c_double_complex), intent(in) :: z
    complex(c_double_complex) :: f(size(order, kind=c_size_t))
    call barnesg_cpolygamma_array(order, next, [z], same, f, size(f, kind=c_size_t))
  end function

  pure function cpolygamma_11(order, z) result(f)
    integer(c_int), intent(in) :: order(:)
    complex(c_double_complex), intent(in) :: z(:)
    complex(c_double_complex) :: f(min(size(order, kind=c_size_t), size(z, kind=c_size_t)))
    call barnesg_cpolygamma_array(order, next, z, next, f, size(f, kind=c_size_t))
  end function

  elemental function dlogbarnesgf_0(z) result(f)
    real(c_float), intent(in) :: z
    real(c_float) :: f, one(1)
    call barnesg_dlogbarnesgf_array([z], one, 1_c_size_t)
    f = one(1)
  end function

  pure function dlogbarnesgf_1(z) result(f)
    real(c_float), intent(in) :: z(:)
    real(c_float) :: f(size(z, kind=c_size_t))
    call barnesg_dlogbarnesgf_array(z, f, size(f, kind=c_size_t))
  end function

  elemental function dlogbarnesg_0(z) result(f)
    real(c_double), intent(in) :: z
    real(c_double) :: f, one(1)
    call barnesg_dlogbarnesg_array([z], one, 1_c_size_t)
    f = one(1)
  end function

  pure function dlogbarnesg_1(z) result(f)
    real(c_double), intent(in) :: z(:)
    real(c_double) :: f(size(z, kind=c_size_t))
    call barnesg_dlogbarnesg_array(z, f, size(f, kind=c_size_t))
  end function

  elemental function cdlogbarnesgf_0(z) result(f)
    complex(c_float_complex), intent(in) :: z
    complex(c_float_complex) :: f, one(1)
    call barnesg_cdlogbarnesgf_array([z], one, 1_c_size_t)
    f = one(1)
  end function

  pure function cdlogbarnesgf_1(z) result(f)
    complex(c_float_complex), intent(in) :: z(:)
    complex(c_float_complex) :: f(size(z, kind=c_size_t))
    call barnesg_cdlogbarnesgf_array(z, f, size(f, kind=c_size_t))
  end function

  elemental function cdlogbarnesg_0(z) result(f)
    complex(c_double_complex), intent(in) :: z
    complex(c_double_complex) :: f, one(1)
    call barnesg_cdlogbarnesg_array([z], one, 1_c_size_t)
    f = one(1)
  end function

  pure function cdlogbarnesg_1(z) result(f)
    complex(c_double_complex), intent(in) :: z(:)
    complex(c_double_complex) :: f(size(z, kind=c_size_t))
    call barnesg_cdlogbarnesg_array(z, f, size(f, kind=c_size_t))
  end function

  elemental function loggamma_difff_00(z, a) result(f)
    real(c_float), intent(in) :: z
    real(c_float), intent(in) :: a
    real(c_float) :: f, one(1)
    call barnesg_loggamma_difff_array([z], same, [a], same, one, 1_c_size_t)
    f = one(1)
  end function

  pure function loggamma_difff_01(z, a) result(f)
    real(c_float), intent(in) :: z
    real(c_float), intent(in) :: a(:)
    real(c_float) :: f(size(a, kind=c_size_t))
    call barnesg_loggamma_difff_array([z], same, a, next, f, size(f, kind=c_size_t))
  end function

  pure function loggamma_difff_10(z, a) result(f)
    real(c_float), intent(in) :: z(:)
    real(c_float), intent(in) :: a
    real(c_float) :: f(size(z, kind=c_size_t))
    call barnesg_loggamma_difff_array(z, next, [a], same, f, size(f, kind=c_size_t))
  end function

  pure function loggamma_difff_11(z, a) result(f)
    real(c_float), intent(in) :: z(:)
    real(c_float), intent(in) :: a(:)
    real(c_float) :: f(min(size(z, kind=c_size_t), size(a, kind=c_size_t)))
    call barnesg_loggamma_difff_array(z, next, a, next, f, size(f, kind=c_size_t))
  end function

  elemental function loggamma_diff_00(z, a) result(f)
    real(c_double), intent(in) :: z
    real(c_double), intent(in) :: a
    real(c_double) :: f, one(1)
    call barnesg_loggamma_diff_array([z], same, [a], same, one, 1_c_size_t)
    f = one(1)
  end function

  pure function loggamma_diff_01(z, a) result(f)
    real(c_double), intent(in) :: z
    real(c_double), intent(in) :: a(:)
    real(c_double) :: f(size(a, kind=c_size_t))
    call barnesg_loggamma_diff_array([z], same, a, next, f, size(f, kind=c_size_t))
  end function

  pure function loggamma_diff_10(z, a) result(f)
    real(c_double), intent(in) :: z(:)
    real(c_double), intent(in) :: a
    real(c_double) :: f(size(z, kind=c_size_t))
    call barnesg_loggamma_diff_array(z, next, [a], same, f, size(f, kind=c_size_t))
  end function

  pure function loggamma_diff_11(z, a) result(f)
    real(c_double), intent(in) :: z(:)
    real(c_double), intent(in) :: a(:)
    real(c_double) :: f(min(size(z, kind=c_size_t), size(a, kind=c_size_t)))
    call barnesg_loggamma_diff_array(z, next, a, next, f, size(f, kind=c_size_t))
  end function

  elemental function cloggamma_difff_00(z, a) result(f)
    complex(c_float_complex), intent(in) :: z
    complex(c_float_complex), intent(in) :: a
    complex(c_float_complex) :: f, one(1)
    call barnesg_cloggamma_difff_array([z], same, [a], same, one, 1_c_size_t)
    f = one(1)
  end function

  pure function cloggamma_difff_01(z, a) result(f)
    complex(c_float_complex), intent(in) :: z
    complex(c_float_complex), intent(in) :: a(:)
    complex(c_float_complex) :: f(size(a, kind=c_size_t))
    call barnesg_cloggamma_difff_array([z], same, a, next, f, size(f, kind=c_size_t))
  end function

  pure function cloggamma_difff_10(z, a) result(f)
    complex(c_float_complex), intent(in) :: z(:)
    complex(c_float_complex), intent(in) :: a
    complex(c_float_complex) :: f(size(z, kind=c_size_t))
    call barnesg_cloggamma_difff_array(z, next, [a], same, f, size(f, kind=c_size_t))
  end function

  pure function cloggamma_difff_11(z, a) result(f)
    complex(c_float_complex), intent(in) :: z(:)
    complex(c_float_complex), intent(in) :: a(:)
    complex(c_float_complex) :: f(min(size(z, kind=c_size_t), size(a, kind=c_size_t)))
    call barnesg_cloggamma_difff_array(z, next, a, next, f, size(f, kind=c_size_t))
  end function

  elemental function cloggamma_diff_00(z, a) result(f)
    complex(c_double_complex), intent(in) :: z
    complex(c_double_complex), intent(in) :: a
    complex(c_double_complex) :: f, one(1)
    call barnesg_cloggamma_diff_array([z], same, [a], same, one, 1_c_size_t)
    f = one(1)
  end function

  pure function cloggamma_diff_01(z, a) result(f)
    complex(c_double_complex), intent(in) :: z
    complex(c_double_complex), intent(in) :: a(:)
    complex(c_double_complex) :: f(size(a, kind=c_size_t))
    call barnesg_cloggamma_diff_array([z], same, a, next, f, size(f, kind=c_size_t))
  end function

  pure function cloggamma_diff_10(z, a) result(f)
    complex(c_double_complex), intent(in) :: z(:)
    complex(c_double_complex), intent(in) :: a
    complex(c_double_complex) :: f(size(z, kind=c_size_t))
    call barnesg_cloggamma_diff_array(z, next, [a], same, f, size(f, kind=c_size_t))
  end function

  pure function cloggamma_diff_11(z, a) result(f)
    complex(c_double_complex), intent(in) :: z(:)
    complex(c_double_complex), intent(in) :: a(:)
    complex(c_double_complex) :: f(min(size(z, kind=c_size_t), size(a, kind=c_size_t)))
    call barnesg_cloggamma_diff_array(z, next, a, next, f, size(f, kind=c_size_t))
  end function

  elemental function digamma_difff_00(z, a) result(f)
    real(c_float), intent(in) :: z
    real(c_float), intent(in) :: a
    real(c_float) :: f, one(1)
    call barnesg_digamma_difff_array([z], same, [a], same, one, 1_c_size_t)
    f = one(1)
  end function

  pure function digamma_difff_01(z, a) result(f)
    real(c_float), intent(in) :: z
    real(c_float), intent(in) :: a(:)
    real(c_float) :: f(size(a, kind=c_size_t))
    call barnesg_digamma_difff_array([z], same, a, next, f, size(f, kind=c_size_t))
  end function

  pure function digamma_difff_10(z, a) result(f)
    real(c_float), intent(in) :: z(:)
    real(c_float), intent(in) :: a
    real(c_float) :: f(size(z, kind=c_size_t))
    call barnesg_digamma_difff_array(z, next, [a], same, f, size(f, kind=c_size_t))
  end function

  pure function digamma_difff_11(z, a) result(f)
    real(c_float), intent(in) :: z(:)
    real(c_float), intent(in) :: a(:)
    real(c_float) :: f(min(size(z, kind=c_size_t), size(a, kind=c_size_t)))
    call barnesg_digamma_difff_array(z, next, a, next, f, size(f, kind=c_size_t))
  end function

  elemental function digamma_diff_00(z, a) result(f)
    real(c_double), intent(in) :: z
    real(c_double), intent(in) :: a
    real(c_double) :: f, one(1)
    call barnesg_digamma_diff_array([z], same, [a], same, one, 1_c_size_t)
    f = one(1)
  end function

  pure function digamma_diff_01(z, a) result(f)
    real(c_double), intent(in) :: z
    real(c_double), intent(in) :: a(:)
    real(c_double) :: f(size(a, kind=c_size_t))
    call barnesg_digamma_diff_array([z], same, a, next, f, size(f, kind=c_size_t))
  end function

  pure function digamma_diff_10(z, a) result(f)
    real(c_double), intent(in) :: z(:)
    real(c_double), intent(in) :: a
    real(c_double) :: f(size(z, kind=c_size_t))
    call barnesg_digamma_diff_array(z, next, [a], same, f, size(f, kind=c_size_t))
  end function

  pure function digamma_diff_11(z, a) result(f)
    real(c_double), intent(in) :: z(:)
    real(c_double), intent(in) :: a(:)
    real(c_double) :: f(min(size(z, kind=c_size_t), size(a, kind=c_size_t)))
    call barnesg_digamma_diff_array(z, next, a, next, f, size(f, kind=c_size_t))
  end function

  elemental function cdigamma_difff_00(z, a) result(f)
    complex(c_float_complex), intent(in) :: z
    complex(c_float_complex), intent(in) :: a
    complex(c_float_complex) :: f, one(1)
    call barnesg_cdigamma_difff_array([z], same, [a], same, one, 1_c_size_t)
    f = one(1)
  end function

  pure function cdigamma_difff_01(z, a) result(f)
    complex(c_float_complex), intent(in) :: z
    complex(c_float_complex), intent(in) :: a(:)
    complex(c_float_complex) :: f(size(a, kind=c_size_t))
    call barnesg_cdigamma_difff_array([z], same, a, next, f, size(f, kind=c_size_t))
  end function

  pure function cdigamma_difff_10(z, a) result(f)
    complex(c_float_complex), intent(in) :: z(:)
    complex(c_float_complex), intent(in) :: a
    complex(c_float_complex) :: f(size(z, kind=c_size_t))
    call barnesg_cdigamma_difff_array(z, next, [a], same, f, size(f, kind=c_size_t))
  end function

  pure function cdigamma_difff_11(z, a) result(f)
    complex(c_float_complex), intent(in) :: z(:)
    complex(c_float_complex), intent(in) :: a(:)
    complex(c_float_complex) :: f(min(size(z, kind=c_size_t), size(a, kind=c_size_t)))
    call barnesg_cdigamma_difff_array(z, next, a, next, f, size(f, kind=c_size_t))
  end function

  elemental function cdigamma_diff_00(z, a) result(f)
    complex(c_double_complex), intent(in) :: z
    complex(c_double_complex), intent(in) :: a
    complex(c_double_complex) :: f, one(1)
    call barnesg_cdigamma_diff_array([z], same, [a], same, one, 1_c_size_t)
    f = one(1)
  end function

  pure function cdigamma_diff_01(z, a) result(f)
    complex(c_double_complex), intent(in) :: z
    complex(c_double_complex), intent(in) :: a(:)
    complex(c_double_complex) :: f(size(a, kind=c_size_t))
    call barnesg_cdigamma_diff_array([z], same, a, next, f, size(f, kind=c_size_t))
  end function

  pure function cdigamma_diff_10(z, a) result(f)
    complex(c_double_complex), intent(in) :: z(:)
    complex(c_double_complex), intent(in) :: a
    complex(c_double_complex) :: f(size(z, kind=c_size_t))
    call barnesg_cdigamma_diff_array(z, next, [a], same, f, size(f, kind=c_size_t))
  end function

  pure function cdigamma_diff_11(z, a) result(f)
    complex(c_double_complex), intent(in) :: z(:)
    complex(c_double_complex), intent(in) :: a(:)
    complex(c_double_complex) :: f(min(size(z, kind=c_size_t), size(a, kind=c_size_t)))
    call barnesg_cdigamma_diff_array(z, next, a, next, f, size(f, kind=c_size_t))
  end function

  elemental function logbarnesg_difff_00(z, a) result(f)
    real(c_float), intent(in) :: z
    real(c_float), intent(in) :: a
    real(c_float) :: f, one(1)
    call barnesg_logbarnesg_difff_array([z], same, [a], same, one, 1_c_size_t)
    f = one(1)
  end function

  pure function logbarnesg_difff_01(z, a) result(f)
    real(c_float), intent(in) :: z
    real(c_float), intent(in) :: a(:)
    real(c_float) :: f(size(a, kind=c_size_t))
    call barnesg_logbarnesg_difff_array([z], same, a, next, f, size(f, kind=c_size_t))
  end function

  pure function logbarnesg_difff_10(z, a) result(f)
    real(c_float), intent(in) :: z(:)
    real(c_float), intent(in) :: a
    real(c_float) :: f(size(z, kind=c_size_t))
    call barnesg_logbarnesg_difff_array(z, next, [a], same, f, size(f, kind=c_size_t))
  end function

  pure function logbarnesg_difff_11(z, a) result(f)
    real(c_float), intent(in) :: z(:)
    real(c_float), intent(in) :: a(:)
    real(c_float) :: f(min(size(z, kind=c_size_t), size(a, kind=c_size_t)))
    call barnesg_logbarnesg_difff_array(z, next, a, next, f, size(f, kind=c_size_t))
  end function

  elemental function logbarnesg_diff_00(z, a) result(f)
    real(c_double), intent(in) :: z
    real(c_double), intent(in) :: a
    real(c_double) :: f, one(1)
    call barnesg_logbarnesg_diff_array([z], same, [a], same, one, 1_c_size_t)
    f = one(1)
  end function

  pure function logbarnesg_diff_01(z, a) result(f)
    real(c_double), intent(in) :: z
    real(c_double), intent(in) :: a(:)
    real(c_double) :: f(size(a, kind=c_size_t))
    call barnesg_logbarnesg_diff_array([z], same, a, next, f, size(f, kind=c_size_t))
  end function

  pure function logbarnesg_diff_10(z, a) result(f)
    real(c_double), intent(in) :: z(:)
    real(c_double), intent(in) :: a
    real(c_double) :: f(size(z, kind=c_size_t))
    call barnesg_logbarnesg_diff_array(z, next, [a], same, f, size(f, kind=c_size_t))
  end function

  pure function logbarnesg_diff_11(z, a) result(f)
    real(c_double), intent(in) :: z(:)
    real(c_double), intent(in) :: a(:)
    real(c_double) :: f(min(size(z, kind=c_size_t), size(a, kind=c_size_t)))
    call barnesg_logbarnesg_diff_array(z, next, a, next, f, size(f, kind=c_size_t))
  end function

  elemental function clogbarnesg_difff_00(z, a) result(f)
    complex(c_float_complex), intent(in) :: z
    complex(c_float_complex), intent(in) :: a
    complex(c_float_complex) :: f, one(1)
    call barnesg_clogbarnesg_difff_array([z], same, [a], same, one, 1_c_size_t)
    f = one(1)
  end function

  pure function clogbarnesg_difff_01(z, a) result(f)
    complex(c_float_complex), intent(in) :: z
    complex(c_float_complex), intent(in) :: a(:)
    complex(c_float_complex) :: f(size(a, kind=c_size_t))
    call barnesg_clogbarnesg_difff_array([z], same, a, next, f, size(f, kind=c_size_t))
  end function

  pure function clogbarnesg_difff_10(z, a) result(f)
    complex(c_float_complex), intent(in) :: z(:)
    complex(c_float_complex), intent(in) :: a
    complex(c_float_complex) :: f(size(z, kind=c_size_t))
    call barnesg_clogbarnesg_difff_array(z, next, [a], same, f, size(f, kind=c_size_t))
  end function

  pure function clogbarnesg_difff_11(z, a) result(f)
    complex(c_float_complex), intent(in) :: z(:)
    complex(c_float_complex), intent(in) :: a(:)
    complex(c_float_complex) :: f(min(size(z, kind=c_size_t), size(a, kind=c_size_t)))
    call barnesg_clogbarnesg_difff_array(z, next, a, next, f, size(f, kind=c_size_t))
  end function

  elemental function clogbarnesg_diff_00(z, a) result(f)
    complex(c_double_complex), intent(in) :: z
    complex(c_double_complex), intent(in) :: a
    complex(c_double_complex) :: f, one(1)
    call barnesg_clogbarnesg_diff_array([z], same, [a], same, one, 1_c_size_t)
    f = one(1)
  end function

  pure function clogbarnesg_diff_01(z, a) result(f)
    complex(c_double_complex), intent(in) :: z
    complex(c_double_complex), intent(in) :: a(:)
    complex(c_double_complex) :: f(size(a, kind=c_size_t))
    call barnesg_clogbarnesg_diff_array([z], same, a, next, f, size(f, kind=c_size_t))
  end function

  pure function clogbarnesg_diff_10(z, a) result(f)
    complex(c_double_complex), intent(in) :: z(:)
    complex(c_double_complex), intent(in) :: a
    complex(c_double_complex) :: f(size(z, kind=c_size_t))
    call barnesg_clogbarnesg_diff_array(z, next, [a], same, f, size(f, kind=c_size_t))
  end function

  pure function clogbarnesg_diff_11(z, a) result(f)
    complex(c_double_complex), intent(in) :: z(:)
    complex(c_double_complex), intent(in) :: a(:)
    complex(c_double_complex) :: f(min(size(z, kind=c_size_t), size(a, kind=c_size_t)))
    call barnesg_clogbarnesg_diff_array(z, next, a, next, f, size(f, kind=c_size_t))
  end function

  elemental function logbarnesg_diff2f_000(z, a, b) result(f)
    real(c_float), intent(in) :: z
    real(c_float), intent(in) :: a
    real(c_float), intent(in) :: b
    real(c_float) :: f, one(1)
    call barnesg_logbarnesg_diff2f_array([z], same, [a], same, [b], same, one, 1_c_size_t)
    f = one(1)
  end function

  pure function logbarnesg_diff2f_001(z, a, b) result(f)
    real(c_float), intent(in) :: z
    real(c_float), intent(in) :: a
    real(c_float), intent(in) :: b(:)
    real(c_float) :: f(size(b, kind=c_size_t))
    call barnesg_logbarnesg_diff2f_array([z], same, [a], same, b, next, f, size(f, kind=c_size_t))
  end function

  pure function logbarnesg_diff2f_010(z, a, b) result(f)
    real(c_float), intent(in) :: z
    real(c_float), intent(in) :: a(:)
    real(c_float), intent(in) :: b
    real(c_float) :: f(size(a, kind=c_size_t))
    call barnesg_logbarnesg_diff2f_array([z], same, a, next, [b], same, f, size(f, kind=c_size_t))
  end function

  pure function logbarnesg_diff2f_011(z, a, b) result(f)
    real(c_float), intent(in) :: z
    real(c_float), intent(in) :: a(:)
    real(c_float), intent(in) :: b(:)
    real(c_float) :: f(min(size(a, kind=c_size_t), size(b, kind=c_size_t)))
    call barnesg_logbarnesg_diff2f_array([z], same, a, next, b, next, f, size(f, kind=c_size_t))
  end function

  pure function logbarnesg_diff2f_100(z, a, b) result(f)
    real(c_float), intent(in) :: z(:)
    real(c_float), intent(in) :: a
    real(c_float), intent(in) :: b
    real(c_float) :: f(size(z, kind=c_size_t))
    call barnesg_logbarnesg_diff2f_array(z, next, [a], same, [b], same, f, size(f, kind=c_size_t))
  end function

  pure function logbarnesg_diff2f_101(z, a, b) result(f)
    real(c_float), intent(in) :: z(:)
    real(c_float), intent(in) :: a
    real(c_float), intent(in) :: b(:)
    real(c_float) :: f(min(size(z, kind=c_size_t), size(b, kind=c_size_t)))
    call barnesg_logbarnesg_diff2f_array(z, next, [a], same, b, next, f, size(f, kind=c_size_t))
  end function

  pure function logbarnesg_diff2f_110(z, a, b) result(f)
    real(c_float), intent(in) :: z(:)
    real(c_float), intent(in) :: a(:)
    real(c_float), intent(in) :: b
    real(c_float) :: f(min(size(z, kind=c_size_t), size(a, kind=c_size_t)))
    call barnesg_logbarnesg_diff2f_array(z, next, a, next, [b], same, f, size(f, kind=c_size_t))
  end function

  pure function logbarnesg_diff2f_111(z, a, b) result(f)
    real(c_float), intent(in) :: z(:)
    real(c_float), intent(in) :: a(:)
    real(c_float), intent(in) :: b(:)
    real(c_float) :: f(min(size(z, kind=c_size_t), size(a, kind=c_size_t), size(b, kind=c_size_t)))
    call barnesg_logbarnesg_diff2f_array(z, next, a, next, b, next, f, size(f, kind=c_size_t))
  end function

  elemental function logbarnesg_diff2_000(z, a, b) result(f)
    real(c_double), intent(in) :: z
    real(c_double), intent(in) :: a
    real(c_double), intent(in) :: b
    real(c_double) :: f, one(1)
    call barnesg_logbarnesg_diff2_array([z], same, [a], same, [b], same, one, 1_c_size_t)
    f = one(1)
  end function

  pure function logbarnesg_diff2_001(z, a, b) result(f)
    real(c_double), intent(in) :: z
    real(c_double), intent(in) :: a
    real(c_double), intent(in) :: b(:)
    real(c_double) :: f(size(b, kind=c_size_t))
    call barnesg_logbarnesg_diff2_array([z], same, [a], same, b, next, f, size(f, kind=c_size_t))
  end function

  pure function logbarnesg_diff2_010(z, a, b) result(f)
    real(c_double), intent(in) :: z
    real(c_double), intent(in) :: a(:)
    real(c_double), intent(in) :: b
    real(c_double) :: f(size(a, kind=c_size_t))
    call barnesg_logbarnesg_diff2_array([z], same, a, next, [b], same, f, size(f, kind=c_size_t))
  end function

  pure function logbarnesg_diff2_011(z, a, b) result(f)
    real(c_double), intent(in) :: z
    real(c_double), intent(in) :: a(:)
    real(c_double), intent(in) :: b(:)
    real(c_double) :: f(min(size(a, kind=c_size_t), size(b, kind=c_size_t)))
    call barnesg_logbarnesg_diff2_array([z], same, a, next, b, next, f, size(f, kind=c_size_t))
  end function

  pure function logbarnesg_diff2_100(z, a, b) result(f)
    real(c_double), intent(in) :: z(:)
    real(c_double), intent(in) :: a
    real(c_double), intent(in) :: b
    real(c_double) :: f(size(z, kind=c_size_t))
    call barnesg_logbarnesg_diff2_array(z, next, [a], same, [b], same, f, size(f, kind=c_size_t))
  end function

  pure function logbarnesg_diff2_101(z, a, b) result(f)
    real(c_double), intent(in) :: z(:)
    real(c_double), intent(in) :: a
    real(c_double), intent(in) :: b(:)
    real(c_double) :: f(min(size(z, kind=c_size_t), size(b, kind=c_size_t)))
    call barnesg_logbarnesg_diff2_array(z, next, [a], same, b, next, f, size(f, kind=c_size_t))
  end function

  pure function logbarnesg_diff2_110(z, a, b) result(f)
    real(c_double), intent(in) :: z(:)
    real(c_double), intent(in) :: a(:)
    real(c_double), intent(in) :: b
    real(c_double) :: f(min(size(z, kind=c_size_t), size(a, kind=c_size_t)))
    call barnesg_logbarnesg_diff2_array(z, next, a, next, [b], same, f, size(f, kind=c_size_t))
  end function

  pure function logbarnesg_diff2_111(z, a, b) result(f)
    real(c_double), intent(in) :: z(:)
    real(c_double), intent(in) :: a(:)
    real(c_double), intent(in) :: b(:)
    real(c_double) :: f(min(size(z, kind=c_size_t), size(a, kind=c_size_t), size(b, kind=c_size_t)))
    call barnesg_logbarnesg_diff2_array(z, next, a, next, b, next, f, size(f, kind=c_size_t))
  end function

  elemental function clogbarnesg_diff2f_000(z, a, b) result(f)
    complex(c_float_complex), intent(in) :: z
    complex(c_float_complex), intent(in) :: a
    complex(c_float_complex), intent(in) :: b
    complex(c_float_complex) :: f, one(1)
    call barnesg_clogbarnesg_diff2f_array([z], same, [a], same, [b], same, one, 1_c_size_t)
    f = one(1)
  end function

  pure function clogbarnesg_diff2f_001(z, a, b) result(f)
    complex(c_float_complex), intent(in) :: z
    complex(c_float_complex), intent(in) :: a
    complex(c_float_complex), intent(in) :: b(:)
    complex(c_float_complex) :: f(size(b, kind=c_size_t))
    call barnesg_clogbarnesg_diff2f_array([z], same, [a], same, b, next, f, size(f, kind=c_size_t))
  end function

  pure function clogbarnesg_diff2f_010(z, a, b) result(f)
    complex(c_float_complex), intent(in) :: z
    complex(c_float_complex), intent(in) :: a(:)
    complex(c_float_complex), intent(in) :: b
    complex(c_float_complex) :: f(size(a, kind=c_size_t))
    call barnesg_clogbarnesg_diff2f_array([z], same, a, next, [b], same, f, size(f, kind=c_size_t))
  end function

  pure function clogbarnesg_diff2f_011(z, a, b) result(f)
    complex(c_float_complex), intent(in) :: z
    complex(c_float_complex), intent(in) :: a(:)
    complex(c_float_complex), intent(in) :: b(:)
    complex(c_float_complex) :: f(min(size(a, kind=c_size_t), size(b, kind=c_size_t)))
    call barnesg_clogbarnesg_diff2f_array([z], same, a, next, b, next, f, size(f, kind=c_size_t))
  end function

  pure function clogbarnesg_diff2f_100(z, a, b) result(f)
    complex(c_float_complex), intent(in) :: z(:)
    complex(c_float_complex), intent(in) :: a
    complex(c_float_complex), intent(in) :: b
    complex(c_float_complex) :: f(size(z, kind=c_size_t))
    call barnesg_clogbarnesg_diff2f_array(z, next, [a], same, [b], same, f, size(f, kind=c_size_t))
  end function

  pure function clogbarnesg_diff2f_101(z, a, b) result(f)
    complex(c_float_complex), intent(in) :: z(:)
    complex(c_float_complex), intent(in) :: a
    complex(c_float_complex), intent(in) :: b(:)
    complex(c_float_complex) :: f(min(size(z, kind=c_size_t), size(b, kind=c_size_t)))
    call barnesg_clogbarnesg_diff2f_array(z, next, [a], same, b, next, f, size(f, kind=c_size_t))
  end function

  pure function clogbarnesg_diff2f_110(z, a, b) result(f)
    complex(c_float_complex), intent(in) :: z(:)
    complex(c_float_complex), intent(in) :: a(:)
    complex(c_float_complex), intent(in) :: b
    complex(c_float_complex) :: f(min(size(z, kind=c_size_t), size(a, kind=c_size_t)))
    call barnesg_clogbarnesg_diff2f_array(z, next, a, next, [b], same, f, size(f, kind=c_size_t))
  end function

  pure function clogbarnesg_diff2f_111(z, a, b) result(f)
    complex(c_float_complex), intent(in) :: z(:)
    complex(c_float_complex), intent(in) :: a(:)
    complex(c_float_complex), intent(in) :: b(:)
    complex(c_float_complex) :: f(min(size(z, kind=c_size_t), size(a, kind=c_size_t), size(b, &
        kind=c_size_t)))
    call barnesg_clogbarnesg_diff2f_array(z, next, a, next, b, next, f, size(f, kind=c_size_t))
  end function

  elemental function clogbarnesg_diff2_000(z, a, b) result(f)
    complex(c_double_complex), intent(in) :: z
    complex(c_double_complex), intent(in) :: a
    complex(c_double_complex), intent(in) :: b
    complex(c_double_complex) :: f, one(1)
    call barnesg_clogbarnesg_diff2_array([z], same, [a], same, [b], same, one, 1_c_size_t)
    f = one(1)
  end function

  pure function clogbarnesg_diff2_001(z, a, b) result(f)
    complex(c_double_complex), intent(in) :: z
    complex(c_double_complex), intent(in) :: a
    complex(c_double_complex), intent(in) :: b(:)
    complex(c_double_complex) :: f(size(b, kind=c_size_t))
    call barnesg_clogbarnesg_diff2_array([z], same, [a], same, b, next, f, size(f, kind=c_size_t))
  end function

  pure function clogbarnesg_diff2_010(z, a, b) result(f)
    complex(c_double_complex), intent(in) :: z
    complex(c_double_complex), intent(in) :: a(:)
    complex(c_double_complex), intent(in) :: b
    complex(c_double_complex) :: f(size(a, kind=c_size_t))
    call barnesg_clogbarnesg_diff2_array([z], same, a, next, [b], same, f, size(f, kind=c_size_t))
  end function

  pure function clogbarnesg_diff2_011(z, a, b) result(f)
    complex(c_double_complex), intent(in) :: z
    complex(c_double_complex), intent(in) :: a(:)
    complex(c_double_complex), intent(in) :: b(:)
    complex(c_double_complex) :: f(min(size(a, kind=c_size_t), size(b, kind=c_size_t)))
    call barnesg_clogbarnesg_diff2_array([z], same, a, next, b, next, f, size(f, kind=c_size_t))
  end function

  pure function clogbarnesg_diff2_100(z, a, b) result(f)
    complex(c_double_complex), intent(in) :: z(:)
    complex(c_double_complex), intent(in) :: a
    complex(c_double_complex), intent(in) :: b
    complex(c_double_complex) :: f(size(z, kind=c_size_t))
    call barnesg_clogbarnesg_diff2_array(z, next, [a], same, [b], same, f, size(f, kind=c_size_t))
  end function

  pure function clogbarnesg_diff2_101(z, a, b) result(f)
    complex(c_double_complex), intent(in) :: z(:)
    complex(c_double_complex), intent(in) :: a
    complex(c_double_complex), intent(in) :: b(:)
    complex(c_double_complex) :: f(min(size(z, kind=c_size_t), size(b, kind=c_size_t)))
    call barnesg_clogbarnesg_diff2_array(z, next, [a], same, b, next, f, size(f, kind=c_size_t))
  end function

  pure function clogbarnesg_diff2_110(z, a, b) result(f)
    complex(c_double_complex), intent(in) :: z(:)
    complex(c_double_complex), intent(in) :: a(:)
    complex(c_double_complex), intent(in) :: b
    complex(c_double_complex) :: f(min(size(z, kind=c_size_t), size(a, kind=c_size_t)))
    call barnesg_clogbarnesg_diff2_array(z, next, a, next, [b], same, f, size(f, kind=c_size_t))
  end function

  pure function clogbarnesg_diff2_111(z, a, b) result(f)
    complex(c_double_complex), intent(in) :: z(:)
    complex(c_double_complex), intent(in) :: a(:)
    complex(c_double_complex), intent(in) :: b(:)
    complex(c_double_complex) :: f(min(size(z, kind=c_size_t), size(a, kind=c_size_t), size(b, &
        kind=c_size_t)))
    call barnesg_clogbarnesg_diff2_array(z, next, a, next, b, next, f, size(f, kind=c_size_t))
  end function

  elemental function pochf_00(z, a) result(f)
    real(c_float), intent(in) :: z
    real(c_float), intent(in) :: a
    real(c_float) :: f, one(1)
    call barnesg_pochf_array([z], same, [a], same, one, 1_c_size_t)
    f = one(1)
  end function

  pure function pochf_01(z, a) result(f)
    real(c_float), intent(in) :: z
    real(c_float), intent(in) :: a(:)
    real(c_float) :: f(size(a, kind=c_size_t))
    call barnesg_pochf_array([z], same, a, next, f, size(f, kind=c_size_t))
  end function

  pure function pochf_10(z, a) result(f)
    real(c_float), intent(in) :: z(:)
    real(c_float), intent(in) :: a
    real(c_float) :: f(size(z, kind=c_size_t))
    call barnesg_pochf_array(z, next, [a], same, f, size(f, kind=c_size_t))
  end function

  pure function pochf_11(z, a) result(f)
    real(c_float), intent(in) :: z(:)
    real(c_float), intent(in) :: a(:)
    real(c_float) :: f(min(size(z, kind=c_size_t), size(a, kind=c_size_t)))
    call barnesg_pochf_array(z, next, a, next, f, size(f, kind=c_size_t))
  end function

  elemental function poch_00(z, a) result(f)
    real(c_double), intent(in) :: z
    real(c_double), intent(in) :: a
    real(c_double) :: f, one(1)
    call barnesg_poch_array([z], same, [a], same, one, 1_c_size_t)
    f = one(1)
  end function

  pure function poch_01(z, a) result(f)
    real(c_double), intent(in) :: z
    real(c_double), intent(in) :: a(:)
    real(c_double) :: f(size(a, kind=c_size_t))
    call barnesg_poch_array([z], same, a, next, f, size(f, kind=c_size_t))
  end function

  pure function poch_10(z, a) result(f)
    real(c_double), intent(in) :: z(:)
    real(c_double), intent(in) :: a
    real(c_double) :: f(size(z, kind=c_size_t))
    call barnesg_poch_array(z, next, [a], same, f, size(f, kind=c_size_t))
  end function

  pure function poch_11(z, a) result(f)
    real(c_double), intent(in) :: z(:)
    real(c_double), intent(in) :: a(:)
    real(c_double) :: f(min(size(z, kind=c_size_t), size(a, kind=c_size_t)))
    call barnesg_poch_array(z, next, a, next, f, size(f, kind=c_size_t))
  end function

  elemental function cpochf_00(z, a) result(f)
    complex(c_float_complex), intent(in) :: z
    complex(c_float_complex), intent(in) :: a
    complex(c_float_complex) :: f, one(1)
    call barnesg_cpochf_array([z], same, [a], same, one, 1_c_size_t)
    f = one(1)
  end function

  pure function cpochf_01(z, a) result(f)
    complex(c_float_complex), intent(in) :: z
    complex(c_float_complex), intent(in) :: a(:)
    complex(c_float_complex) :: f(size(a, kind=c_size_t))
    call barnesg_cpochf_array([z], same, a, next, f, size(f, kind=c_size_t))
  end function

  pure function cpochf_10(z, a) result(f)
    complex(c_float_complex), intent(in) :: z(:)
    complex(c_float_complex), intent(in) :: a
    complex(c_float_complex) :: f(size(z, kind=c_size_t))
    call barnesg_cpochf_array(z, next, [a], same, f, size(f, kind=c_size_t))
  end function

  pure function cpochf_11(z, a) result(f)
    complex(c_float_complex), intent(in) :: z(:)
    complex(c_float_complex), intent(in) :: a(:)
    complex(c_float_complex) :: f(min(size(z, kind=c_size_t), size(a, kind=c_size_t)))
    call barnesg_cpochf_array(z, next, a, next, f, size(f, kind=c_size_t))
  end function

  elemental function cpoch_00(z, a) result(f)
    complex(c_double_complex), intent(in) :: z
    complex(c_double_complex), intent(in) :: a
    complex(c_double_complex) :: f, one(1)
    call barnesg_cpoch_array([z], same, [a], same, one, 1_c_size_t)
    f = one(1)
  end function

  pure function cpoch_01(z, a) result(f)
    complex(c_double_complex), intent(in) :: z
    complex(c_double_complex), intent(in) :: a(:)
    complex(c_double_complex) :: f(size(a, kind=c_size_t))
    call barnesg_cpoch_array([z], same, a, next, f, size(f, kind=c_size_t))
  end function

  pure function cpoch_10(z, a) result(f)
    complex(c_double_complex), intent(in) :: z(:)
    complex(c_double_complex), intent(in) :: a
    complex(c_double_complex) :: f(size(z, kind=c_size_t))
    call barnesg_cpoch_array(z, next, [a], same, f, size(f, kind=c_size_t))
  end function

  pure function cpoch_11(z, a) result(f)
    complex(c_double_complex), intent(in) :: z(:)
    complex(c_double_complex), intent(in) :: a(:)
    complex(c_double_complex) :: f(min(size(z, kind=c_size_t), size(a, kind=c_size_t)))
    call barnesg_cpoch_array(z, next, a, next, f, size(f, kind=c_size_t))
  end function

  elemental function betaf_00(p, q) result(f)
    real(c_float), intent(in) :: p
    real(c_float), intent(in) :: q
    real(c_float) :: f, one(1)
    call barnesg_betaf_array([p], same, [q], same, one, 1_c_size_t)
    f = one(1)
  end function

  pure function betaf_01(p, q) result(f)
    real(c_float), intent(in) :: p
    real(c_float), intent(in) :: q(:)
    real(c_float) :: f(size(q, kind=c_size_t))
    call barnesg_betaf_array([p], same, q, next, f, size(f, kind=c_size_t))
  end function

  pure function betaf_10(p, q) result(f)
    real(c_float), intent(in) :: p(:)
    real(c_float), intent(in) :: q
    real(c_float) :: f(size(p, kind=c_size_t))
    call barnesg_betaf_array(p, next, [q], same, f, size(f, kind=c_size_t))
  end function

  pure function betaf_11(p, q) result(f)
    real(c_float), intent(in) :: p(:)
    real(c_float), intent(in) :: q(:)
    real(c_float) :: f(min(size(p, kind=c_size_t), size(q, kind=c_size_t)))
    call barnesg_betaf_array(p, next, q, next, f, size(f, kind=c_size_t))
  end function

  elemental function beta_00(p, q) result(f)
    real(c_double), intent(in) :: p
    real(c_double), intent(in) :: q
    real(c_double) :: f, one(1)
    call barnesg_beta_array([p], same, [q], same, one, 1_c_size_t)
    f = one(1)
  end function

  pure function beta_01(p, q) result(f)
    real(c_double), intent(in) :: p
    real(c_double), intent(in) :: q(:)
    real(c_double) :: f(size(q, kind=c_size_t))
    call barnesg_beta_array([p], same, q, next, f, size(f, kind=c_size_t))
  end function

  pure function beta_10(p, q) result(f)
    real(c_double), intent(in) :: p(:)
    real(c_double), intent(in) :: q
    real(c_double) :: f(size(p, kind=c_size_t))
    call barnesg_beta_array(p, next, [q], same, f, size(f, kind=c_size_t))
  end function

  pure function beta_11(p, q) result(f)
    real(c_double), intent(in) :: p(:)
    real(c_double), intent(in) :: q(:)
    real(c_double) :: f(min(size(p, kind=c_size_t), size(q, kind=c_size_t)))
    call barnesg_beta_array(p, next, q, next, f, size(f, kind=c_size_t))
  end function

  elemental function cbetaf_00(p, q) result(f)
    complex(c_float_complex), intent(in) :: p
    complex(c_float_complex), intent(in) :: q
    complex(c_float_complex) :: f, one(1)
    call barnesg_cbetaf_array([p], same, [q], same, one, 1_c_size_t)
    f = one(1)
  end function

  pure function cbetaf_01(p, q) result(f)
    complex(c_float_complex), intent(in) :: p
    complex(c_float_complex), intent(in) :: q(:)
    complex(c_float_complex) :: f(size(q, kind=c_size_t))
    call barnesg_cbetaf_array([p], same, q, next, f, size(f, kind=c_size_t))
  end function

  pure function cbetaf_10(p, q) result(f)
    complex(c_float_complex), intent(in) :: p(:)
    complex(c_float_complex), intent(in) :: q
    complex(c_float_complex) :: f(size(p, kind=c_size_t))
    call barnesg_cbetaf_array(p, next, [q], same, f, size(f, kind=c_size_t))
  end function

  pure function cbetaf_11(p, q) result(f)
    complex(c_float_complex), intent(in) :: p(:)
    complex(c_float_complex), intent(in) :: q(:)
    complex(c_float_complex) :: f(min(size(p, kind=c_size_t), size(q, kind=c_size_t)))
    call barnesg_cbetaf_array(p, next, q, next, f, size(f, kind=c_size_t))
  end function

  elemental function cbeta_00(p, q) result(f)
    complex(c_double_complex), intent(in) :: p
    complex(c_double_complex), intent(in) :: q
    complex(c_double_complex) :: f, one(1)
    call barnesg_cbeta_array([p], same, [q], same, one, 1_c_size_t)
    f = one(1)
  end function

  pure function cbeta_01(p, q) result(f)
    complex(c_double_complex), intent(in) :: p
    complex(c_double_complex), intent(in) :: q(:)
    complex(c_double_complex) :: f(size(q, kind=c_size_t))
    call barnesg_cbeta_array([p], same, q, next, f, size(f, kind=c_size_t))
  end function

  pure function cbeta_10(p, q) result(f)
    complex(c_double_complex), intent(in) :: p(:)
    complex(c_double_complex), intent(in) :: q
    complex(c_double_complex) :: f(size(p, kind=c_size_t))
    call barnesg_cbeta_array(p, next, [q], same, f, size(f, kind=c_size_t))
  end function

  pure function cbeta_11(p, q) result(f)
    complex(c_double_complex), intent(in) :: p(:)
    complex(c_double_complex), intent(in) :: q(:)
    complex(c_double_complex) :: f(min(size(p, kind=c_size_t), size(q, kind=c_size_t)))
    call barnesg_cbeta_array(p, next, q, next, f, size(f, kind=c_size_t))
  end function

  elemental function betalnf_00(p, q) result(f)
    real(c_float), intent(in) :: p
    real(c_float), intent(in) :: q
    real(c_float) :: f, one(1)
    call barnesg_betalnf_array([p], same, [q], same, one, 1_c_size_t)
    f = one(1)
  end function

  pure function betalnf_01(p, q) result(f)
    real(c_float), intent(in) :: p
    real(c_float), intent(in) :: q(:)
    real(c_float) :: f(size(q, kind=c_size_t))
    call barnesg_betalnf_array([p], same, q, next, f, size(f, kind=c_size_t))
  end function

  pure function betalnf_10(p, q) result(f)
    real(c_float), intent(in) :: p(:)
    real(c_float), intent(in) :: q
    real(c_float) :: f(size(p, kind=c_size_t))
    call barnesg_betalnf_array(p, next, [q], same, f, size(f, kind=c_size_t))
  end function

  pure function betalnf_11(p, q) result(f)
    real(c_float), intent(in) :: p(:)
    real(c_float), intent(in) :: q(:)
    real(c_float) :: f(min(size(p, kind=c_size_t), size(q, kind=c_size_t)))
    call barnesg_betalnf_array(p, next, q, next, f, size(f, kind=c_size_t))
  end function

  elemental function betaln_00(p, q) result(f)
    real(c_double), intent(in) :: p
    real(c_double), intent(in) :: q
    real(c_double) :: f, one(1)
    call barnesg_betaln_array([p], same, [q], same, one, 1_c_size_t)
    f = one(1)
  end function

  pure function betaln_01(p, q) result(f)
    real(c_double), intent(in) :: p
    real(c_double), intent(in) :: q(:)
    real(c_double) :: f(size(q, kind=c_size_t))
    call barnesg_betaln_array([p], same, q, next, f, size(f, kind=c_size_t))
  end function

  pure function betaln_10(p, q) result(f)
    real(c_double), intent(in) :: p(:)
    real(c_double), intent(in) :: q
    real(c_double) :: f(size(p, kind=c_size_t))
    call barnesg_betaln_array(p, next, [q], same, f, size(f, kind=c_size_t))
  end function

  pure function betaln_11(p, q) result(f)
    real(c_double), intent(in) :: p(:)
    real(c_double), intent(in) :: q(:)
    real(c_double) :: f(min(size(p, kind=c_size_t), size(q, kind=c_size_t)))
    call barnesg_betaln_array(p, next, q, next, f, size(f, kind=c_size_t))
  end function

  elemental function logbetaf_00(p, q) result(f)
    real(c_float), intent(in) :: p
    real(c_float), intent(in) :: q
    real(c_float) :: f, one(1)
    call barnesg_logbetaf_array([p], same, [q], same, one, 1_c_size_t)
    f = one(1)
  end function

  pure function logbetaf_01(p, q) result(f)
    real(c_float), intent(in) :: p
    real(c_float), intent(in) :: q(:)
    real(c_float) :: f(size(q, kind=c_size_t))
    call barnesg_logbetaf_array([p], same, q, next, f, size(f, kind=c_size_t))
  end function

  pure function logbetaf_10(p, q) result(f)
    real(c_float), intent(in) :: p(:)
    real(c_float), intent(in) :: q
    real(c_float) :: f(size(p, kind=c_size_t))
    call barnesg_logbetaf_array(p, next, [q], same, f, size(f, kind=c_size_t))
  end function

  pure function logbetaf_11(p, q) result(f)
    real(c_float), intent(in) :: p(:)
    real(c_float), intent(in) :: q(:)
    real(c_float) :: f(min(size(p, kind=c_size_t), size(q, kind=c_size_t)))
    call barnesg_logbetaf_array(p, next, q, next, f, size(f, kind=c_size_t))
  end function

  elemental function logbeta_00(p, q) result(f)
    real(c_double), intent(in) :: p
    real(c_double), intent(in) :: q
    real(c_double) :: f, one(1)
    call barnesg_logbeta_array([p], same, [q], same, one, 1_c_size_t)
    f = one(1)
  end function

  pure function logbeta_01(p, q) result(f)
    real(c_double), intent(in) :: p
    real(c_double), intent(in) :: q(:)
    real(c_double) :: f(size(q, kind=c_size_t))
    call barnesg_logbeta_array([p], same, q, next, f, size(f, kind=c_size_t))
  end function

  pure function logbeta_10(p, q) result(f)
    real(c_double), intent(in) :: p(:)
    real(c_double), intent(in) :: q
    real(c_double) :: f(size(p, kind=c_size_t))
    call barnesg_logbeta_array(p, next, [q], same, f, size(f, kind=c_size_t))
  end function

  pure function logbeta_11(p, q) result(f)
    real(c_double), intent(in) :: p(:)
    real(c_double), intent(in) :: q(:)
    real(c_double) :: f(min(size(p, kind=c_size_t), size(q, kind=c_size_t)))
    call barnesg_logbeta_array(p, next, q, next, f, size(f, kind=c_size_t))
  end function

  elemental function clogbetaf_00(p, q) result(f)
    complex(c_float_complex), intent(in) :: p
    complex(c_float_complex), intent(in) :: q
    complex(c_float_complex) :: f, one(1)
    call barnesg_clogbetaf_array([p], same, [q], same, one, 1_c_size_t)
    f = one(1)
  end function

  pure function clogbetaf_01(p, q) result(f)
    complex(c_float_complex), intent(in) :: p
    complex(c_float_complex), intent(in) :: q(:)
    complex(c_float_complex) :: f(size(q, kind=c_size_t))
    call barnesg_clogbetaf_array([p], same, q, next, f, size(f, kind=c_size_t))
  end function

  pure function clogbetaf_10(p, q) result(f)
    complex(c_float_complex), intent(in) :: p(:)
    complex(c_float_complex), intent(in) :: q
    complex(c_float_complex) :: f(size(p, kind=c_size_t))
    call barnesg_clogbetaf_array(p, next, [q], same, f, size(f, kind=c_size_t))
  end function

  pure function clogbetaf_11(p, q) result(f)
    complex(c_float_complex), intent(in) :: p(:)
    complex(c_float_complex), intent(in) :: q(:)
    complex(c_float_complex) :: f(min(size(p, kind=c_size_t), size(q, kind=c_size_t)))
    call barnesg_clogbetaf_array(p, next, q, next, f, size(f, kind=c_size_t))
  end function

  elemental function clogbeta_00(p, q) result(f)
    complex(c_double_complex), intent(in) :: p
    complex(c_double_complex), intent(in) :: q
    complex(c_double_complex) :: f, one(1)
    call barnesg_clogbeta_array([p], same, [q], same, one, 1_c_size_t)
    f = one(1)
  end function

  pure function clogbeta_01(p, q) result(f)
    complex(c_double_complex), intent(in) :: p
    complex(c_double_complex), intent(in) :: q(:)
    complex(c_double_complex) :: f(size(q, kind=c_size_t))
    call barnesg_clogbeta_array([p], same, q, next, f, size(f, kind=c_size_t))
  end function

  pure function clogbeta_10(p, q) result(f)
    complex(c_double_complex), intent(in) :: p(:)
    complex(c_double_complex), intent(in) :: q
    complex(c_double_complex) :: f(size(p, kind=c_size_t))
    call barnesg_clogbeta_array(p, next, [q], same, f, size(f, kind=c_size_t))
  end function

  pure function clogbeta_11(p, q) result(f)
    complex(c_double_complex), intent(in) :: p(:)
    complex(c_double_complex), intent(in) :: q(:)
    complex(c_double_complex) :: f(min(size(p, kind=c_size_t), size(q, kind=c_size_t)))
    call barnesg_clogbeta_array(p, next, q, next, f, size(f, kind=c_size_t))
  end function

  elemental function binomf_00(n, k) result(f)
    real(c_float), intent(in) :: n
    real(c_float), intent(in) :: k
    real(c_float) :: f, one(1)
    call barnesg_binomf_array([n], same, [k], same, one, 1_c_size_t)
    f = one(1)
  end function

  pure function binomf_01(n, k) result(f)
    real(c_float), intent(in) :: n
    real(c_float), intent(in) :: k(:)
    real(c_float) :: f(size(k, kind=c_size_t))
    call barnesg_binomf_array([n], same, k, next, f, size(f, kind=c_size_t))
  end function

  pure function binomf_10(n, k) result(f)
    real(c_float), intent(in) :: n(:)
    real(c_float), intent(in) :: k
    real(c_float) :: f(size(n, kind=c_size_t))
    call barnesg_binomf_array(n, next, [k], same, f, size(f, kind=c_size_t))
  end function

  pure function binomf_11(n, k) result(f)
    real(c_float), intent(in) :: n(:)
    real(c_float), intent(in) :: k(:)
    real(c_float) :: f(min(size(n, kind=c_size_t), size(k, kind=c_size_t)))
    call barnesg_binomf_array(n, next, k, next, f, size(f, kind=c_size_t))
  end function

  elemental function binom_00(n, k) result(f)
    real(c_double), intent(in) :: n
    real(c_double), intent(in) :: k
    real(c_double) :: f, one(1)
    call barnesg_binom_array([n], same, [k], same, one, 1_c_size_t)
    f = one(1)
  end function

  pure function binom_01(n, k) result(f)
    real(c_double), intent(in) :: n
    real(c_double), intent(in) :: k(:)
    real(c_double) :: f(size(k, kind=c_size_t))
    call barnesg_binom_array([n], same, k, next, f, size(f, kind=c_size_t))
  end function

  pure function binom_10(n, k) result(f)
    real(c_double), intent(in) :: n(:)
    real(c_double), intent(in) :: k
    real(c_double) :: f(size(n, kind=c_size_t))
    call barnesg_binom_array(n, next, [k], same, f, size(f, kind=c_size_t))
  end function

  pure function binom_11(n, k) result(f)
    real(c_double), intent(in) :: n(:)
    real(c_double), intent(in) :: k(:)
    real(c_double) :: f(min(size(n, kind=c_size_t), size(k, kind=c_size_t)))
    call barnesg_binom_array(n, next, k, next, f, size(f, kind=c_size_t))
  end function

  elemental function cbinomf_00(n, k) result(f)
    complex(c_float_complex), intent(in) :: n
    complex(c_float_complex), intent(in) :: k
    complex(c_float_complex) :: f, one(1)
    call barnesg_cbinomf_array([n], same, [k], same, one, 1_c_size_t)
    f = one(1)
  end function

  pure function cbinomf_01(n, k) result(f)
    complex(c_float_complex), intent(in) :: n
    complex(c_float_complex), intent(in) :: k(:)
    complex(c_float_complex) :: f(size(k, kind=c_size_t))
    call barnesg_cbinomf_array([n], same, k, next, f, size(f, kind=c_size_t))
  end function

  pure function cbinomf_10(n, k) result(f)
    complex(c_float_complex), intent(in) :: n(:)
    complex(c_float_complex), intent(in) :: k
    complex(c_float_complex) :: f(size(n, kind=c_size_t))
    call barnesg_cbinomf_array(n, next, [k], same, f, size(f, kind=c_size_t))
  end function

  pure function cbinomf_11(n, k) result(f)
    complex(c_float_complex), intent(in) :: n(:)
    complex(c_float_complex), intent(in) :: k(:)
    complex(c_float_complex) :: f(min(size(n, kind=c_size_t), size(k, kind=c_size_t)))
    call barnesg_cbinomf_array(n, next, k, next, f, size(f, kind=c_size_t))
  end function

  elemental function cbinom_00(n, k) result(f)
    complex(c_double_complex), intent(in) :: n
    complex(c_double_complex), intent(in) :: k
    complex(c_double_complex) :: f, one(1)
    call barnesg_cbinom_array([n], same, [k], same, one, 1_c_size_t)
    f = one(1)
  end function

  pure function cbinom_01(n, k) result(f)
    complex(c_double_complex), intent(in) :: n
    complex(c_double_complex), intent(in) :: k(:)
    complex(c_double_complex) :: f(size(k, kind=c_size_t))
    call barnesg_cbinom_array([n], same, k, next, f, size(f, kind=c_size_t))
  end function

  pure function cbinom_10(n, k) result(f)
    complex(c_double_complex), intent(in) :: n(:)
    complex(c_double_complex), intent(in) :: k
    complex(c_double_complex) :: f(size(n, kind=c_size_t))
    call barnesg_cbinom_array(n, next, [k], same, f, size(f, kind=c_size_t))
  end function

  pure function cbinom_11(n, k) result(f)
    complex(c_double_complex), intent(in) :: n(:)
    complex(c_double_complex), intent(in) :: k(:)
    complex(c_double_complex) :: f(min(size(n, kind=c_size_t), size(k, kind=c_size_t)))
    call barnesg_cbinom_array(n, next, k, next, f, size(f, kind=c_size_t))
  end function

  elemental function binomlnf_00(n, k) result(f)
    real(c_float), intent(in) :: n
    real(c_float), intent(in) :: k
    real(c_float) :: f, one(1)
    call barnesg_binomlnf_array([n], same, [k], same, one, 1_c_size_t)
    f = one(1)
  end function

  pure function binomlnf_01(n, k) result(f)
    real(c_float), intent(in) :: n
    real(c_float), intent(in) :: k(:)
    real(c_float) :: f(size(k, kind=c_size_t))
    call barnesg_binomlnf_array([n], same, k, next, f, size(f, kind=c_size_t))
  end function

  pure function binomlnf_10(n, k) result(f)
    real(c_float), intent(in) :: n(:)
    real(c_float), intent(in) :: k
    real(c_float) :: f(size(n, kind=c_size_t))
    call barnesg_binomlnf_array(n, next, [k], same, f, size(f, kind=c_size_t))
  end function

  pure function binomlnf_11(n, k) result(f)
    real(c_float), intent(in) :: n(:)
    real(c_float), intent(in) :: k(:)
    real(c_float) :: f(min(size(n, kind=c_size_t), size(k, kind=c_size_t)))
    call barnesg_binomlnf_array(n, next, k, next, f, size(f, kind=c_size_t))
  end function

  elemental function binomln_00(n, k) result(f)
    real(c_double), intent(in) :: n
    real(c_double), intent(in) :: k
    real(c_double) :: f, one(1)
    call barnesg_binomln_array([n], same, [k], same, one, 1_c_size_t)
    f = one(1)
  end function

  pure function binomln_01(n, k) result(f)
    real(c_double), intent(in) :: n
    real(c_double), intent(in) :: k(:)
    real(c_double) :: f(size(k, kind=c_size_t))
    call barnesg_binomln_array([n], same, k, next, f, size(f, kind=c_size_t))
  end function

  pure function binomln_10(n, k) result(f)
    real(c_double), intent(in) :: n(:)
    real(c_double), intent(in) :: k
    real(c_double) :: f(size(n, kind=c_size_t))
    call barnesg_binomln_array(n, next, [k], same, f, size(f, kind=c_size_t))
  end function

  pure function binomln_11(n, k) result(f)
    real(c_double), intent(in) :: n(:)
    real(c_double), intent(in) :: k(:)
    real(c_double) :: f(min(size(n, kind=c_size_t), size(k, kind=c_size_t)))
    call barnesg_binomln_array(n, next, k, next, f, size(f, kind=c_size_t))
  end function

  elemental function multigammalnf_00(a, d) result(f)
    real(c_float), intent(in) :: a
    real(c_float), intent(in) :: d
    real(c_float) :: f, one(1)
    call barnesg_multigammalnf_array([a], same, [d], same, one, 1_c_size_t)
    f = one(1)
  end function

  pure function multigammalnf_01(a, d) result(f)
    real(c_float), intent(in) :: a
    real(c_float), intent(in) :: d(:)
    real(c_float) :: f(size(d, kind=c_size_t))
    call barnesg_multigammalnf_array([a], same, d, next, f, size(f, kind=c_size_t))
  end function

  pure function multigammalnf_10(a, d) result(f)
    real(c_float), intent(in) :: a(:)
    real(c_float), intent(in) :: d
    real(c_float) :: f(size(a, kind=c_size_t))
    call barnesg_multigammalnf_array(a, next, [d], same, f, size(f, kind=c_size_t))
  end function

  pure function multigammalnf_11(a, d) result(f)
    real(c_float), intent(in) :: a(:)
    real(c_float), intent(in) :: d(:)
    real(c_float) :: f(min(size(a, kind=c_size_t), size(d, kind=c_size_t)))
    call barnesg_multigammalnf_array(a, next, d, next, f, size(f, kind=c_size_t))
  end function

  elemental function multigammaln_00(a, d) result(f)
    real(c_double), intent(in) :: a
    real(c_double), intent(in) :: d
    real(c_double) :: f, one(1)
    call barnesg_multigammaln_array([a], same, [d], same, one, 1_c_size_t)
    f = one(1)
  end function

  pure function multigammaln_01(a, d) result(f)
    real(c_double), intent(in) :: a
    real(c_double), intent(in) :: d(:)
    real(c_double) :: f(size(d, kind=c_size_t))
    call barnesg_multigammaln_array([a], same, d, next, f, size(f, kind=c_size_t))
  end function

  pure function multigammaln_10(a, d) result(f)
    real(c_double), intent(in) :: a(:)
    real(c_double), intent(in) :: d
    real(c_double) :: f(size(a, kind=c_size_t))
    call barnesg_multigammaln_array(a, next, [d], same, f, size(f, kind=c_size_t))
  end function

  pure function multigammaln_11(a, d) result(f)
    real(c_double), intent(in) :: a(:)
    real(c_double), intent(in) :: d(:)
    real(c_double) :: f(min(size(a, kind=c_size_t), size(d, kind=c_size_t)))
    call barnesg_multigammaln_array(a, next, d, next, f, size(f, kind=c_size_t))
  end function

  elemental function cmultigammalnf_00(a, d) result(f)
    complex(c_float_complex), intent(in) :: a
    complex(c_float_complex), intent(in) :: d
    complex(c_float_complex) :: f, one(1)
    call barnesg_cmultigammalnf_array([a], same, [d], same, one, 1_c_size_t)
    f = one(1)
  end function

  pure function cmultigammalnf_01(a, d) result(f)
    complex(c_float_complex), intent(in) :: a
    complex(c_float_complex), intent(in) :: d(:)
    complex(c_float_complex) :: f(size(d, kind=c_size_t))
    call barnesg_cmultigammalnf_array([a], same, d, next, f, size(f, kind=c_size_t))
  end function

  pure function cmultigammalnf_10(a, d) result(f)
    complex(c_float_complex), intent(in) :: a(:)
    complex(c_float_complex), intent(in) :: d
    complex(c_float_complex) :: f(size(a, kind=c_size_t))
    call barnesg_cmultigammalnf_array(a, next, [d], same, f, size(f, kind=c_size_t))
  end function

  pure function cmultigammalnf_11(a, d) result(f)
    complex(c_float_complex), intent(in) :: a(:)
    complex(c_float_complex), intent(in) :: d(:)
    complex(c_float_complex) :: f(min(size(a, kind=c_size_t), size(d, kind=c_size_t)))
    call barnesg_cmultigammalnf_array(a, next, d, next, f, size(f, kind=c_size_t))
  end function

  elemental function cmultigammaln_00(a, d) result(f)
    complex(c_double_complex), intent(in) :: a
    complex(c_double_complex), intent(in) :: d
    complex(c_double_complex) :: f, one(1)
    call barnesg_cmultigammaln_array([a], same, [d], same, one, 1_c_size_t)
    f = one(1)
  end function

  pure function cmultigammaln_01(a, d) result(f)
    complex(c_double_complex), intent(in) :: a
    complex(c_double_complex), intent(in) :: d(:)
    complex(c_double_complex) :: f(size(d, kind=c_size_t))
    call barnesg_cmultigammaln_array([a], same, d, next, f, size(f, kind=c_size_t))
  end function

  pure function cmultigammaln_10(a, d) result(f)
    complex(c_double_complex), intent(in) :: a(:)
    complex(c_double_complex), intent(in) :: d
    complex(c_double_complex) :: f(size(a, kind=c_size_t))
    call barnesg_cmultigammaln_array(a, next, [d], same, f, size(f, kind=c_size_t))
  end function

  pure function cmultigammaln_11(a, d) result(f)
    complex(c_double_complex), intent(in) :: a(:)
    complex(c_double_complex), intent(in) :: d(:)
    complex(c_double_complex) :: f(min(size(a, kind=c_size_t), size(d, kind=c_size_t)))
    call barnesg_cmultigammaln_array(a, next, d, next, f, size(f, kind=c_size_t))
  end function

  elemental function gammaln_remainderf_0(x) result(f)
    real(c_float), intent(in) :: x
    real(c_float) :: f, one(1)
    call barnesg_gammaln_remainderf_array([x], one, 1_c_size_t)
    f = one(1)
  end function

  pure function gammaln_remainderf_1(x) result(f)
    real(c_float), intent(in) :: x(:)
    real(c_float) :: f(size(x, kind=c_size_t))
    call barnesg_gammaln_remainderf_array(x, f, size(f, kind=c_size_t))
  end function

  elemental function gammaln_remainder_0(x) result(f)
    real(c_double), intent(in) :: x
    real(c_double) :: f, one(1)
    call barnesg_gammaln_remainder_array([x], one, 1_c_size_t)
    f = one(1)
  end function

  pure function gammaln_remainder_1(x) result(f)
    real(c_double), intent(in) :: x(:)
    real(c_double) :: f(size(x, kind=c_size_t))
    call barnesg_gammaln_remainder_array(x, f, size(f, kind=c_size_t))
  end function

  elemental function digamma_remainderf_0(x) result(f)
    real(c_float), intent(in) :: x
    real(c_float) :: f, one(1)
    call barnesg_digamma_remainderf_array([x], one, 1_c_size_t)
    f = one(1)
  end function

  pure function digamma_remainderf_1(x) result(f)
    real(c_float), intent(in) :: x(:)
    real(c_float) :: f(size(x, kind=c_size_t))
    call barnesg_digamma_remainderf_array(x, f, size(f, kind=c_size_t))
  end function

  elemental function digamma_remainder_0(x) result(f)
    real(c_double), intent(in) :: x
    real(c_double) :: f, one(1)
    call barnesg_digamma_remainder_array([x], one, 1_c_size_t)
    f = one(1)
  end function

  pure function digamma_remainder_1(x) result(f)
    real(c_double), intent(in) :: x(:)
    real(c_double) :: f(size(x, kind=c_size_t))
    call barnesg_digamma_remainder_array(x, f, size(f, kind=c_size_t))
  end function

  elemental function poissonlnf_00(k, mean) result(f)
    real(c_float), intent(in) :: k
    real(c_float), intent(in) :: mean
    real(c_float) :: f, one(1)
    call barnesg_poissonlnf_array([k], same, [mean], same, one, 1_c_size_t)
    f = one(1)
  end function

  pure function poissonlnf_01(k, mean) result(f)
    real(c_float), intent(in) :: k
    real(c_float), intent(in) :: mean(:)
    real(c_float) :: f(size(mean, kind=c_size_t))
    call barnesg_poissonlnf_array([k], same, mean, next, f, size(f, kind=c_size_t))
  end function

  pure function poissonlnf_10(k, mean) result(f)
    real(c_float), intent(in) :: k(:)
    real(c_float), intent(in) :: mean
    real(c_float) :: f(size(k, kind=c_size_t))
    call barnesg_poissonlnf_array(k, next, [mean], same, f, size(f, kind=c_size_t))
  end function

  pure function poissonlnf_11(k, mean) result(f)
    real(c_float), intent(in) :: k(:)
    real(c_float), intent(in) :: mean(:)
    real(c_float) :: f(min(size(k, kind=c_size_t), size(mean, kind=c_size_t)))
    call barnesg_poissonlnf_array(k, next, mean, next, f, size(f, kind=c_size_t))
  end function

  elemental function poissonln_00(k, mean) result(f)
    real(c_double), intent(in) :: k
    real(c_double), intent(in) :: mean
    real(c_double) :: f, one(1)
    call barnesg_poissonln_array([k], same, [mean], same, one, 1_c_size_t)
    f = one(1)
  end function

  pure function poissonln_01(k, mean) result(f)
    real(c_double), intent(in) :: k
    real(c_double), intent(in) :: mean(:)
    real(c_double) :: f(size(mean, kind=c_size_t))
    call barnesg_poissonln_array([k], same, mean, next, f, size(f, kind=c_size_t))
  end function

  pure function poissonln_10(k, mean) result(f)
    real(c_double), intent(in) :: k(:)
    real(c_double), intent(in) :: mean
    real(c_double) :: f(size(k, kind=c_size_t))
    call barnesg_poissonln_array(k, next, [mean], same, f, size(f, kind=c_size_t))
  end function

  pure function poissonln_11(k, mean) result(f)
    real(c_double), intent(in) :: k(:)
    real(c_double), intent(in) :: mean(:)
    real(c_double) :: f(min(size(k, kind=c_size_t), size(mean, kind=c_size_t)))
    call barnesg_poissonln_array(k, next, mean, next, f, size(f, kind=c_size_t))
  end function

  elemental function logdoublegammaf_00(z, b) result(f)
    real(c_float), intent(in) :: z
    real(c_float), intent(in) :: b
    real(c_float) :: f, one(1)
    call barnesg_logdoublegammaf_array([z], same, [b], same, one, 1_c_size_t)
    f = one(1)
  end function

  pure function logdoublegammaf_01(z, b) result(f)
    real(c_float), intent(in) :: z
    real(c_float), intent(in) :: b(:)
    real(c_float) :: f(size(b, kind=c_size_t))
    call barnesg_logdoublegammaf_array([z], same, b, next, f, size(f, kind=c_size_t))
  end function

  pure function logdoublegammaf_10(z, b) result(f)
    real(c_float), intent(in) :: z(:)
    real(c_float), intent(in) :: b
    real(c_float) :: f(size(z, kind=c_size_t))
    call barnesg_logdoublegammaf_array(z, next, [b], same, f, size(f, kind=c_size_t))
  end function

  pure function logdoublegammaf_11(z, b) result(f)
    real(c_float), intent(in) :: z(:)
    real(c_float), intent(in) :: b(:)
    real(c_float) :: f(min(size(z, kind=c_size_t), size(b, kind=c_size_t)))
    call barnesg_logdoublegammaf_array(z, next, b, next, f, size(f, kind=c_size_t))
  end function

  elemental function logdoublegamma_00(z, b) result(f)
    real(c_double), intent(in) :: z
    real(c_double), intent(in) :: b
    real(c_double) :: f, one(1)
    call barnesg_logdoublegamma_array([z], same, [b], same, one, 1_c_size_t)
    f = one(1)
  end function

  pure function logdoublegamma_01(z, b) result(f)
    real(c_double), intent(in) :: z
    real(c_double), intent(in) :: b(:)
    real(c_double) :: f(size(b, kind=c_size_t))
    call barnesg_logdoublegamma_array([z], same, b, next, f, size(f, kind=c_size_t))
  end function

  pure function logdoublegamma_10(z, b) result(f)
    real(c_double), intent(in) :: z(:)
    real(c_double), intent(in) :: b
    real(c_double) :: f(size(z, kind=c_size_t))
    call barnesg_logdoublegamma_array(z, next, [b], same, f, size(f, kind=c_size_t))
  end function

  pure function logdoublegamma_11(z, b) result(f)
    real(c_double), intent(in) :: z(:)
    real(c_double), intent(in) :: b(:)
    real(c_double) :: f(min(size(z, kind=c_size_t), size(b, kind=c_size_t)))
    call barnesg_logdoublegamma_array(z, next, b, next, f, size(f, kind=c_size_t))
  end function

  elemental function clogdoublegammaf_00(z, b) result(f)
    complex(c_float_complex), intent(in) :: z
    complex(c_float_complex), intent(in) :: b
    complex(c_float_complex) :: f, one(1)
    call barnesg_clogdoublegammaf_array([z], same, [b], same, one, 1_c_size_t)
    f = one(1)
  end function

  pure function clogdoublegammaf_01(z, b) result(f)
    complex(c_float_complex), intent(in) :: z
    complex(c_float_complex), intent(in) :: b(:)
    complex(c_float_complex) :: f(size(b, kind=c_size_t))
    call barnesg_clogdoublegammaf_array([z], same, b, next, f, size(f, kind=c_size_t))
  end function

  pure function clogdoublegammaf_10(z, b) result(f)
    complex(c_float_complex), intent(in) :: z(:)
    complex(c_float_complex), intent(in) :: b
    complex(c_float_complex) :: f(size(z, kind=c_size_t))
    call barnesg_clogdoublegammaf_array(z, next, [b], same, f, size(f, kind=c_size_t))
  end function

  pure function clogdoublegammaf_11(z, b) result(f)
    complex(c_float_complex), intent(in) :: z(:)
    complex(c_float_complex), intent(in) :: b(:)
    complex(c_float_complex) :: f(min(size(z, kind=c_size_t), size(b, kind=c_size_t)))
    call barnesg_clogdoublegammaf_array(z, next, b, next, f, size(f, kind=c_size_t))
  end function

  elemental function clogdoublegamma_00(z, b) result(f)
    complex(c_double_complex), intent(in) :: z
    complex(c_double_complex), intent(in) :: b
    complex(c_double_complex) :: f, one(1)
    call barnesg_clogdoublegamma_array([z], same, [b], same, one, 1_c_size_t)
    f = one(1)
  end function

  pure function clogdoublegamma_01(z, b) result(f)
    complex(c_double_complex), intent(in) :: z
    complex(c_double_complex), intent(in) :: b(:)
    complex(c_double_complex) :: f(size(b, kind=c_size_t))
    call barnesg_clogdoublegamma_array([z], same, b, next, f, size(f, kind=c_size_t))
  end function

  pure function clogdoublegamma_10(z, b) result(f)
    complex(c_double_complex), intent(in) :: z(:)
    complex(c_double_complex), intent(in) :: b
    complex(c_double_complex) :: f(size(z, kind=c_size_t))
    call barnesg_clogdoublegamma_array(z, next, [b], same, f, size(f, kind=c_size_t))
  end function

  pure function clogdoublegamma_11(z, b) result(f)
    complex(c_double_complex), intent(in) :: z(:)
    complex(c_double_complex), intent(in) :: b(:)
    complex(c_double_complex) :: f(min(size(z, kind=c_size_t), size(b, kind=c_size_t)))
    call barnesg_clogdoublegamma_array(z, next, b, next, f, size(f, kind=c_size_t))
  end function

  elemental function logdoublesinef_00(z, b) result(f)
    real(c_float), intent(in) :: z
    real(c_float), intent(in) :: b
    real(c_float) :: f, one(1)
    call barnesg_logdoublesinef_array([z], same, [b], same, one, 1_c_size_t)
    f = one(1)
  end function

  pure function logdoublesinef_01(z, b) result(f)
    real(c_float), intent(in) :: z
    real(c_float), intent(in) :: b(:)
    real(c_float) :: f(size(b, kind=c_size_t))
    call barnesg_logdoublesinef_array([z], same, b, next, f, size(f, kind=c_size_t))
  end function

  pure function logdoublesinef_10(z, b) result(f)
    real(c_float), intent(in) :: z(:)
    real(c_float), intent(in) :: b
    real(c_float) :: f(size(z, kind=c_size_t))
    call barnesg_logdoublesinef_array(z, next, [b], same, f, size(f, kind=c_size_t))
  end function

  pure function logdoublesinef_11(z, b) result(f)
    real(c_float), intent(in) :: z(:)
    real(c_float), intent(in) :: b(:)
    real(c_float) :: f(min(size(z, kind=c_size_t), size(b, kind=c_size_t)))
    call barnesg_logdoublesinef_array(z, next, b, next, f, size(f, kind=c_size_t))
  end function

  elemental function logdoublesine_00(z, b) result(f)
    real(c_double), intent(in) :: z
    real(c_double), intent(in) :: b
    real(c_double) :: f, one(1)
    call barnesg_logdoublesine_array([z], same, [b], same, one, 1_c_size_t)
    f = one(1)
  end function

  pure function logdoublesine_01(z, b) result(f)
    real(c_double), intent(in) :: z
    real(c_double), intent(in) :: b(:)
    real(c_double) :: f(size(b, kind=c_size_t))
    call barnesg_logdoublesine_array([z], same, b, next, f, size(f, kind=c_size_t))
  end function

  pure function logdoublesine_10(z, b) result(f)
    real(c_double), intent(in) :: z(:)
    real(c_double), intent(in) :: b
    real(c_double) :: f(size(z, kind=c_size_t))
    call barnesg_logdoublesine_array(z, next, [b], same, f, size(f, kind=c_size_t))
  end function

  pure function logdoublesine_11(z, b) result(f)
    real(c_double), intent(in) :: z(:)
    real(c_double), intent(in) :: b(:)
    real(c_double) :: f(min(size(z, kind=c_size_t), size(b, kind=c_size_t)))
    call barnesg_logdoublesine_array(z, next, b, next, f, size(f, kind=c_size_t))
  end function

  elemental function clogdoublesinef_00(z, b) result(f)
    complex(c_float_complex), intent(in) :: z
    complex(c_float_complex), intent(in) :: b
    complex(c_float_complex) :: f, one(1)
    call barnesg_clogdoublesinef_array([z], same, [b], same, one, 1_c_size_t)
    f = one(1)
  end function

  pure function clogdoublesinef_01(z, b) result(f)
    complex(c_float_complex), intent(in) :: z
    complex(c_float_complex), intent(in) :: b(:)
    complex(c_float_complex) :: f(size(b, kind=c_size_t))
    call barnesg_clogdoublesinef_array([z], same, b, next, f, size(f, kind=c_size_t))
  end function

  pure function clogdoublesinef_10(z, b) result(f)
    complex(c_float_complex), intent(in) :: z(:)
    complex(c_float_complex), intent(in) :: b
    complex(c_float_complex) :: f(size(z, kind=c_size_t))
    call barnesg_clogdoublesinef_array(z, next, [b], same, f, size(f, kind=c_size_t))
  end function

  pure function clogdoublesinef_11(z, b) result(f)
    complex(c_float_complex), intent(in) :: z(:)
    complex(c_float_complex), intent(in) :: b(:)
    complex(c_float_complex) :: f(min(size(z, kind=c_size_t), size(b, kind=c_size_t)))
    call barnesg_clogdoublesinef_array(z, next, b, next, f, size(f, kind=c_size_t))
  end function

  elemental function clogdoublesine_00(z, b) result(f)
    complex(c_double_complex), intent(in) :: z
    complex(c_double_complex), intent(in) :: b
    complex(c_double_complex) :: f, one(1)
    call barnesg_clogdoublesine_array([z], same, [b], same, one, 1_c_size_t)
    f = one(1)
  end function

  pure function clogdoublesine_01(z, b) result(f)
    complex(c_double_complex), intent(in) :: z
    complex(c_double_complex), intent(in) :: b(:)
    complex(c_double_complex) :: f(size(b, kind=c_size_t))
    call barnesg_clogdoublesine_array([z], same, b, next, f, size(f, kind=c_size_t))
  end function

  pure function clogdoublesine_10(z, b) result(f)
    complex(c_double_complex), intent(in) :: z(:)
    complex(c_double_complex), intent(in) :: b
    complex(c_double_complex) :: f(size(z, kind=c_size_t))
    call barnesg_clogdoublesine_array(z, next, [b], same, f, size(f, kind=c_size_t))
  end function

  pure function clogdoublesine_11(z, b) result(f)
    complex(c_double_complex), intent(in) :: z(:)
    complex(c_double_complex), intent(in) :: b(:)
    complex(c_double_complex) :: f(min(size(z, kind=c_size_t), size(b, kind=c_size_t)))
    call barnesg_clogdoublesine_array(z, next, b, next, f, size(f, kind=c_size_t))
  end function

  elemental function logupsilonf_00(z, b) result(f)
    real(c_float), intent(in) :: z
    real(c_float), intent(in) :: b
    real(c_float) :: f, one(1)
    call barnesg_logupsilonf_array([z], same, [b], same, one, 1_c_size_t)
    f = one(1)
  end function

  pure function logupsilonf_01(z, b) result(f)
    real(c_float), intent(in) :: z
    real(c_float), intent(in) :: b(:)
    real(c_float) :: f(size(b, kind=c_size_t))
    call barnesg_logupsilonf_array([z], same, b, next, f, size(f, kind=c_size_t))
  end function

  pure function logupsilonf_10(z, b) result(f)
    real(c_float), intent(in) :: z(:)
    real(c_float), intent(in) :: b
    real(c_float) :: f(size(z, kind=c_size_t))
    call barnesg_logupsilonf_array(z, next, [b], same, f, size(f, kind=c_size_t))
  end function

  pure function logupsilonf_11(z, b) result(f)
    real(c_float), intent(in) :: z(:)
    real(c_float), intent(in) :: b(:)
    real(c_float) :: f(min(size(z, kind=c_size_t), size(b, kind=c_size_t)))
    call barnesg_logupsilonf_array(z, next, b, next, f, size(f, kind=c_size_t))
  end function

  elemental function logupsilon_00(z, b) result(f)
    real(c_double), intent(in) :: z
    real(c_double), intent(in) :: b
    real(c_double) :: f, one(1)
    call barnesg_logupsilon_array([z], same, [b], same, one, 1_c_size_t)
    f = one(1)
  end function

  pure function logupsilon_01(z, b) result(f)
    real(c_double), intent(in) :: z
    real(c_double), intent(in) :: b(:)
    real(c_double) :: f(size(b, kind=c_size_t))
    call barnesg_logupsilon_array([z], same, b, next, f, size(f, kind=c_size_t))
  end function

  pure function logupsilon_10(z, b) result(f)
    real(c_double), intent(in) :: z(:)
    real(c_double), intent(in) :: b
    real(c_double) :: f(size(z, kind=c_size_t))
    call barnesg_logupsilon_array(z, next, [b], same, f, size(f, kind=c_size_t))
  end function

  pure function logupsilon_11(z, b) result(f)
    real(c_double), intent(in) :: z(:)
    real(c_double), intent(in) :: b(:)
    real(c_double) :: f(min(size(z, kind=c_size_t), size(b, kind=c_size_t)))
    call barnesg_logupsilon_array(z, next, b, next, f, size(f, kind=c_size_t))
  end function

  elemental function clogupsilonf_00(z, b) result(f)
    complex(c_float_complex), intent(in) :: z
    complex(c_float_complex), intent(in) :: b
    complex(c_float_complex) :: f, one(1)
    call barnesg_clogupsilonf_array([z], same, [b], same, one, 1_c_size_t)
    f = one(1)
  end function

  pure function clogupsilonf_01(z, b) result(f)
    complex(c_float_complex), intent(in) :: z
    complex(c_float_complex), intent(in) :: b(:)
    complex(c_float_complex) :: f(size(b, kind=c_size_t))
    call barnesg_clogupsilonf_array([z], same, b, next, f, size(f, kind=c_size_t))
  end function

  pure function clogupsilonf_10(z, b) result(f)
    complex(c_float_complex), intent(in) :: z(:)
    complex(c_float_complex), intent(in) :: b
    complex(c_float_complex) :: f(size(z, kind=c_size_t))
    call barnesg_clogupsilonf_array(z, next, [b], same, f, size(f, kind=c_size_t))
  end function

  pure function clogupsilonf_11(z, b) result(f)
    complex(c_float_complex), intent(in) :: z(:)
    complex(c_float_complex), intent(in) :: b(:)
    complex(c_float_complex) :: f(min(size(z, kind=c_size_t), size(b, kind=c_size_t)))
    call barnesg_clogupsilonf_array(z, next, b, next, f, size(f, kind=c_size_t))
  end function

  elemental function clogupsilon_00(z, b) result(f)
    complex(c_double_complex), intent(in) :: z
    complex(c_double_complex), intent(in) :: b
    complex(c_double_complex) :: f, one(1)
    call barnesg_clogupsilon_array([z], same, [b], same, one, 1_c_size_t)
    f = one(1)
  end function

  pure function clogupsilon_01(z, b) result(f)
    complex(c_double_complex), intent(in) :: z
    complex(c_double_complex), intent(in) :: b(:)
    complex(c_double_complex) :: f(size(b, kind=c_size_t))
    call barnesg_clogupsilon_array([z], same, b, next, f, size(f, kind=c_size_t))
  end function

  pure function clogupsilon_10(z, b) result(f)
    complex(c_double_complex), intent(in) :: z(:)
    complex(c_double_complex), intent(in) :: b
    complex(c_double_complex) :: f(size(z, kind=c_size_t))
    call barnesg_clogupsilon_array(z, next, [b], same, f, size(f, kind=c_size_t))
  end function

  pure function clogupsilon_11(z, b) result(f)
    complex(c_double_complex), intent(in) :: z(:)
    complex(c_double_complex), intent(in) :: b(:)
    complex(c_double_complex) :: f(min(size(z, kind=c_size_t), size(b, kind=c_size_t)))
    call barnesg_clogupsilon_array(z, next, b, next, f, size(f, kind=c_size_t))
  end function

  elemental function logdoublebarnesgf_00(z, tau) result(f)
    real(c_float), intent(in) :: z
    real(c_float), intent(in) :: tau
    real(c_float) :: f, one(1)
    call barnesg_logdoublebarnesgf_array([z], same, [tau], same, one, 1_c_size_t)
    f = one(1)
  end function

  pure function logdoublebarnesgf_01(z, tau) result(f)
    real(c_float), intent(in) :: z
    real(c_float), intent(in) :: tau(:)
    real(c_float) :: f(size(tau, kind=c_size_t))
    call barnesg_logdoublebarnesgf_array([z], same, tau, next, f, size(f, kind=c_size_t))
  end function

  pure function logdoublebarnesgf_10(z, tau) result(f)
    real(c_float), intent(in) :: z(:)
    real(c_float), intent(in) :: tau
    real(c_float) :: f(size(z, kind=c_size_t))
    call barnesg_logdoublebarnesgf_array(z, next, [tau], same, f, size(f, kind=c_size_t))
  end function

  pure function logdoublebarnesgf_11(z, tau) result(f)
    real(c_float), intent(in) :: z(:)
    real(c_float), intent(in) :: tau(:)
    real(c_float) :: f(min(size(z, kind=c_size_t), size(tau, kind=c_size_t)))
    call barnesg_logdoublebarnesgf_array(z, next, tau, next, f, size(f, kind=c_size_t))
  end function

  elemental function logdoublebarnesg_00(z, tau) result(f)
    real(c_double), intent(in) :: z
    real(c_double), intent(in) :: tau
    real(c_double) :: f, one(1)
    call barnesg_logdoublebarnesg_array([z], same, [tau], same, one, 1_c_size_t)
    f = one(1)
  end function

  pure function logdoublebarnesg_01(z, tau) result(f)
    real(c_double), intent(in) :: z
    real(c_double), intent(in) :: tau(:)
    real(c_double) :: f(size(tau, kind=c_size_t))
    call barnesg_logdoublebarnesg_array([z], same, tau, next, f, size(f, kind=c_size_t))
  end function

  pure function logdoublebarnesg_10(z, tau) result(f)
    real(c_double), intent(in) :: z(:)
    real(c_double), intent(in) :: tau
    real(c_double) :: f(size(z, kind=c_size_t))
    call barnesg_logdoublebarnesg_array(z, next, [tau], same, f, size(f, kind=c_size_t))
  end function

  pure function logdoublebarnesg_11(z, tau) result(f)
    real(c_double), intent(in) :: z(:)
    real(c_double), intent(in) :: tau(:)
    real(c_double) :: f(min(size(z, kind=c_size_t), size(tau, kind=c_size_t)))
    call barnesg_logdoublebarnesg_array(z, next, tau, next, f, size(f, kind=c_size_t))
  end function

  elemental function clogdoublebarnesgf_00(z, tau) result(f)
    complex(c_float_complex), intent(in) :: z
    complex(c_float_complex), intent(in) :: tau
    complex(c_float_complex) :: f, one(1)
    call barnesg_clogdoublebarnesgf_array([z], same, [tau], same, one, 1_c_size_t)
    f = one(1)
  end function

  pure function clogdoublebarnesgf_01(z, tau) result(f)
    complex(c_float_complex), intent(in) :: z
    complex(c_float_complex), intent(in) :: tau(:)
    complex(c_float_complex) :: f(size(tau, kind=c_size_t))
    call barnesg_clogdoublebarnesgf_array([z], same, tau, next, f, size(f, kind=c_size_t))
  end function

  pure function clogdoublebarnesgf_10(z, tau) result(f)
    complex(c_float_complex), intent(in) :: z(:)
    complex(c_float_complex), intent(in) :: tau
    complex(c_float_complex) :: f(size(z, kind=c_size_t))
    call barnesg_clogdoublebarnesgf_array(z, next, [tau], same, f, size(f, kind=c_size_t))
  end function

  pure function clogdoublebarnesgf_11(z, tau) result(f)
    complex(c_float_complex), intent(in) :: z(:)
    complex(c_float_complex), intent(in) :: tau(:)
    complex(c_float_complex) :: f(min(size(z, kind=c_size_t), size(tau, kind=c_size_t)))
    call barnesg_clogdoublebarnesgf_array(z, next, tau, next, f, size(f, kind=c_size_t))
  end function

  elemental function clogdoublebarnesg_00(z, tau) result(f)
    complex(c_double_complex), intent(in) :: z
    complex(c_double_complex), intent(in) :: tau
    complex(c_double_complex) :: f, one(1)
    call barnesg_clogdoublebarnesg_array([z], same, [tau], same, one, 1_c_size_t)
    f = one(1)
  end function

  pure function clogdoublebarnesg_01(z, tau) result(f)
    complex(c_double_complex), intent(in) :: z
    complex(c_double_complex), intent(in) :: tau(:)
    complex(c_double_complex) :: f(size(tau, kind=c_size_t))
    call barnesg_clogdoublebarnesg_array([z], same, tau, next, f, size(f, kind=c_size_t))
  end function

  pure function clogdoublebarnesg_10(z, tau) result(f)
    complex(c_double_complex), intent(in) :: z(:)
    complex(c_double_complex), intent(in) :: tau
    complex(c_double_complex) :: f(size(z, kind=c_size_t))
    call barnesg_clogdoublebarnesg_array(z, next, [tau], same, f, size(f, kind=c_size_t))
  end function

  pure function clogdoublebarnesg_11(z, tau) result(f)
    complex(c_double_complex), intent(in) :: z(:)
    complex(c_double_complex), intent(in) :: tau(:)
    complex(c_double_complex) :: f(min(size(z, kind=c_size_t), size(tau, kind=c_size_t)))
    call barnesg_clogdoublebarnesg_array(z, next, tau, next, f, size(f, kind=c_size_t))
  end function
end module
