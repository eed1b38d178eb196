! P from its hypergeometric series about x = 1, summed as a textbook would, for Conical Explorer to
! check. It is right next to x = 1, cancels as tau grows, and diverges beyond x = 3.
!
!     gfortran by-series.f90 -o by-series
!     conical hunt --run ./by-series --x 1:2 --m-range 0:10 --tau-range 0:30
program by_series
  use, intrinsic :: iso_fortran_env, only: real64
  implicit none
  real(real64) :: x, m, tau, term, p
  integer :: k, status

  do
    read (*, *, iostat=status) x, m, tau
    if (status /= 0) exit
    term = abs((x - 1)/(x + 1))**(abs(m)/2)/gamma(abs(m) + 1)
    do k = 1, nint(m)
      term = term*((k - 0.5_real64)**2 + tau**2)
    end do
    p = term
    do k = 1, 2000
      term = term*((k - 0.5_real64)**2 + tau**2)/(k*(k + abs(m)))*(1 - x)/2
      p = p + term
      if (abs(term) < epsilon(p)*abs(p)) exit
    end do
    print *, p
  end do
end program by_series
