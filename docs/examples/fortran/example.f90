! A real scalar and a complex array, checked against closed forms.
program example
  use barnesg
  implicit none

  integer, parameter :: dp = kind(1d0)
  real(dp), parameter :: pi = acos(-1d0)
  real(dp) :: y(100)
  complex(dp) :: values(100)
  integer :: k

  print *, 'G(6) =', barnesg_barnesg(6d0)
  if (.not. abs(barnesg_barnesg(6d0) - 1 * 2 * 6 * 24) < 1d-13) error stop 'G(6) should be 1! 2! 3! 4!'

  y = [(k / 20d0, k = 1, size(y))]
  values = barnesg_loggamma(cmplx(0.5d0, y, dp))
  print *, 'ln Gamma(1/2 + 5i) =', values(size(values))
  if (.not. all(abs(2 * real(values) - log(pi / cosh(pi * y))) < 1d-13)) then
    error stop '|Gamma(1/2 + iy)|^2 should be pi / cosh(pi y)'
  end if
end program
