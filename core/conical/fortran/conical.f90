! The calls of Dunster, Gil, Segura and Temme's module Conical, answered by libconical.
!
! The domain and the signs are those of conical.h. ierr is 0 for success, 1 for overflow or
! underflow, and 2 for arguments out of range; conicpr reports both failures as 1.
module Conical
    use, intrinsic :: iso_c_binding, only: c_double, c_int
    implicit none
    private
    public :: conicp, conicr, conicpr, conic

    interface
        integer(c_int) function conical_p(x, m, tau, p) bind(c)
            import :: c_double, c_int
            real(c_double), value :: x, tau
            integer(c_int), value :: m
            real(c_double), intent(out) :: p
        end function conical_p

        integer(c_int) function conical_r(x, m, tau, r) bind(c)
            import :: c_double, c_int
            real(c_double), value :: x, tau
            integer(c_int), value :: m
            real(c_double), intent(out) :: r
        end function conical_r

        integer(c_int) function conical_pr(x, m, tau, p, dp, r, dr) bind(c)
            import :: c_double, c_int
            real(c_double), value :: x, tau
            integer(c_int), value :: m
            real(c_double), intent(out) :: p, dp, r, dr
        end function conical_pr
    end interface

contains

    ! P, for x > -1.
    subroutine conicp(x, mu, tau, pm, ierr)
        real(c_double), intent(in) :: x, tau
        integer, intent(in) :: mu
        real(c_double), intent(out) :: pm
        integer, intent(out) :: ierr
        ierr = conical_p(x, order(mu), tau, pm)
    end subroutine conicp

    ! R, for x > 1.
    subroutine conicr(x, mu, tau, rm, ierr)
        real(c_double), intent(in) :: x, tau
        integer, intent(in) :: mu
        real(c_double), intent(out) :: rm
        integer, intent(out) :: ierr
        ierr = conical_r(x, order(mu), tau, rm)
    end subroutine conicr

    ! P, R and their derivatives, for x > 1.
    subroutine conicpr(x, mu, tau, pm, pmd, rm, rmd, ierr)
        real(c_double), intent(in) :: x, tau
        integer, intent(in) :: mu
        real(c_double), intent(out) :: pm, pmd, rm, rmd
        integer, intent(out) :: ierr
        ierr = conical_pr(x, order(mu), tau, pm, pmd, rm, rmd)
        ierr = min(ierr, 1)
    end subroutine conicpr

    ! The name that conicp had in 2012.
    subroutine conic(x, mu, tau, pm, ierr)
        real(c_double), intent(in) :: x, tau
        integer, intent(in) :: mu
        real(c_double), intent(out) :: pm
        integer, intent(out) :: ierr
        call conicp(x, mu, tau, pm, ierr)
    end subroutine conic

    ! mu for C. Where integers are wider than C's, one too large stays out of range.
    integer(c_int) function order(mu)
        integer, intent(in) :: mu
        integer, parameter :: limit = huge(0_c_int)
        order = int(max(-limit, min(mu, limit)), c_int)
    end function order

end module Conical
