! A program as the paper's users write it: the 20 stored values, and the error flags. Then
! conical_eval, against the elementary functions of order 1/2.
program test_fortran
    use, intrinsic :: ieee_arithmetic, only: ieee_is_nan
    use Conical
    implicit none
    integer, parameter :: r8 = kind(0.0d0)
    real(r8), parameter :: pi = acos(-1.0_r8)
    real(r8) :: x, tau, pm, pmd, rm, rmd, stored(4)
    integer :: mu, ierr, row, table
    character(len=4096) :: path

    call get_command_argument(1, path)
    open (newunit=table, file=path, status='old', action='read')
    read (table, *)
    do row = 1, 20
        read (table, *) x, mu, tau, stored
        call conicpr(x, mu, tau, pm, pmd, rm, rmd, ierr)
        call expect(ierr == 0 .and. all(near([pm, pmd, rm, rmd], stored)), 'conicpr')
        call conicp(x, mu, tau, pmd, ierr)
        call expect(ierr == 0 .and. near(pmd, stored(1)), 'conicp')
        call conicr(x, mu, tau, rmd, ierr)
        call expect(ierr == 0 .and. near(rmd, stored(3)), 'conicr')
        call conic(x, mu, tau, rm, ierr)
        call expect(ierr == 0 .and. near(rm, stored(1)), 'conic')
        call conical_eval(conical_point(x, mu, tau), ierr, pm, pmd, rm, rmd)
        call expect(ierr == 0 .and. all(near([pm, pmd, rm, rmd], stored)), 'conical_eval')
    end do
    close (table)

    call conicr(1.001_r8, 100, 1.0_r8, rm, ierr)
    call expect(ierr == 1, 'overflow in conicr')
    call conicr(0.5_r8, 1, 1.0_r8, rm, ierr)
    call expect(ierr == 2, 'x out of range in conicr')
    call conicp(2.0_r8, 1001, 1.0_r8, pm, ierr)
    call expect(ierr == 2, 'mu out of range in conicp')
    call conicpr(1.001_r8, 100, 1.0_r8, pm, pmd, rm, rmd, ierr)
    call expect(ierr == 1, 'overflow in conicpr')
    call conicpr(-2.0_r8, 1, 1.0_r8, pm, pmd, rm, rmd, ierr)
    call expect(ierr == 1, 'x out of range in conicpr')

    call test_half_order()
    call test_arguments()
    call test_scaled()
    call test_failures()

contains

    ! With s = sinh(xi): P = sqrt(2/(pi s)) sin(tau xi)/tanh(pi tau), R = sqrt(pi/(2s)) cos(tau xi).
    ! The outputs are rows of a matrix, and so have strides.
    subroutine test_half_order()
        real(r8), parameter :: xi = 0.125_r8, taus(3) = [1, 2, 3], size_p = sqrt(2/(pi*sinh(xi))), &
                               size_r = sqrt(pi/(2*sinh(xi))), decay = 0.5_r8/tanh(xi), &
                               sines(3) = sin(taus*xi), cosines(3) = cos(taus*xi)
        type(conical_point) :: points(3)
        type(conical_scaled) :: g(4, 3)
        real(r8) :: f(4, 3), expected(4, 3)
        integer :: i

        expected(1, :) = size_p*sines/tanh(pi*taus)
        expected(2, :) = size_p*(taus*cosines - decay*sines)/tanh(pi*taus)
        expected(3, :) = size_r*cosines
        expected(4, :) = -size_r*(taus*sines + decay*cosines)
        points = [(conical_point(xi, 0.5_r8, taus(i)), i=1, 3)]
        call conical_eval(points, ierr, f(1, :), f(2, :), f(3, :), f(4, :), CONICAL_XI)
        call expect(ierr == 0 .and. all(near(f, expected)), 'an array')
        call conical_eval_scaled(points, ierr, g(1, :), g(2, :), g(3, :), g(4, :), CONICAL_XI)
        call expect(ierr == 0 .and. all(near(scale(g%mantissa, g%exponent), expected)), &
                    'a scaled array')
        call conical_eval(points, ierr, f(1, :), argument=CONICAL_XI, convention=CONICAL_DLMF)
        call expect(ierr == 0 .and. all(near(f(1, :), size_p*cosines)), "DLMF's convention")
    end subroutine test_half_order

    ! At tau = 0, DLMF's P of order 1/2 is sqrt(2/(pi s)) on both sides of 1.
    subroutine test_arguments()
        real(r8), parameter :: at = 1e-30_r8, s(5) = [1.0_r8, at, at, sqrt(2*at), sqrt(2*at)]
        integer, parameter :: arguments(5) = [CONICAL_X, CONICAL_THETA, CONICAL_XI, &
                                              CONICAL_X_MINUS_1, CONICAL_X_PLUS_1]
        do row = 1, 5
            call conical_eval(conical_point(at, 0.5_r8, 0), ierr, pm, argument=arguments(row), &
                              convention=CONICAL_DLMF)
            call expect(ierr == 0 .and. near(pm, sqrt(2/(pi*s(row)))), 'an exact argument')
        end do
    end subroutine test_arguments

    ! At x - 1 = 2**(-999), R of order 4 is 3 * 2**2000, and its derivative -6 * 2**2999.
    subroutine test_scaled()
        type(conical_point), parameter :: point = conical_point(2.0_r8**(-999), 4, 1)
        type(conical_scaled) :: r, dr

        call conical_eval_scaled(point, ierr, r=r, dr=dr, argument=CONICAL_X_MINUS_1)
        call expect(ierr == 0 .and. near(r%mantissa, 0.75_r8) .and. r%exponent == 2002, 'scaled R')
        call expect(near(dr%mantissa, -0.75_r8) .and. dr%exponent == 3002, 'scaled dR')
        call conical_eval(point, ierr, r=rm, argument=CONICAL_X_MINUS_1)
        call expect(ierr == 1 .and. rm > huge(rm), 'overflow in conical_eval')
    end subroutine test_scaled

    subroutine test_failures()
        type(conical_point), parameter :: points(2) = [conical_point(0.5_r8, 1, 1), &
                                                       conical_point(2, 1, 1)]
        type(conical_scaled) :: scaled(3)
        real(r8) :: p(2), r(2)

        call conical_eval(points, ierr, p=p)
        call expect(ierr == 0, 'an absent R does not count')
        call conical_eval(points, ierr, p=p, r=r)
        call expect(ierr == 2 .and. all(ieee_is_nan(r) .eqv. [.true., .false.]), 'R below 1')
        call conical_eval(points, ierr, p=p, argument=5)
        call expect(ierr == 2 .and. all(ieee_is_nan(p)), 'an unknown argument')
        call conical_eval(points, ierr, p=p(1:1))
        call expect(ierr == 2, 'an output too short')
        call conical_eval_scaled(points, ierr, dp=scaled)
        call expect(ierr == 2, 'an output too long')
        call conical_eval(points(1:0), ierr, p=p(1:0))
        call expect(ierr == 0, 'no points')
    end subroutine test_failures

    elemental logical function near(computed, expected)
        real(r8), intent(in) :: computed, expected
        near = abs(computed - expected) <= 1e-15_r8*abs(expected)
    end function near

    subroutine expect(holds, what)
        logical, intent(in) :: holds
        character(len=*), intent(in) :: what
        if (holds) return
        print *, 'failed: ', what, ', at row', row
        error stop 1
    end subroutine expect

end program test_fortran
