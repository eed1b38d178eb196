! A program as the paper's users write it: the 20 stored values, and the error flags.
program test_fortran
    use Conical
    implicit none
    integer, parameter :: r8 = kind(0.0d0)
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

contains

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
