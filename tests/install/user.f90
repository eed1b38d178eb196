! A program written for the paper's module, built against the installed one. The values are Arb's.
PROGRAM user
    USE Conical
    IMPLICIT NONE
    INTEGER, PARAMETER :: r8 = KIND(0.0D0), mu = 57
    REAL(r8), PARAMETER :: x = 1.6257756109070785_r8, tau = 18.46603438548766_r8
    REAL(r8), PARAMETER :: p = 1.350061525234463038845E78_r8, dp = 4.273342758931528948572E79_r8
    REAL(r8), PARAMETER :: r = 1.424597821211687706476E93_r8, dr = -4.479765905032644583224E94_r8
    REAL(r8) :: pm, pmd, rm, rmd
    INTEGER :: ierr

    CALL conicp(x, mu, tau, pm, ierr)
    CALL expect('conicp', [pm], [p])
    CALL conic(x, mu, tau, pm, ierr)
    CALL expect('conic', [pm], [p])
    CALL conicr(x, mu, tau, rm, ierr)
    CALL expect('conicr', [rm], [r])
    CALL conicpr(x, mu, tau, pm, pmd, rm, rmd, ierr)
    CALL expect('conicpr', [pm, pmd, rm, rmd], [p, dp, r, dr])

CONTAINS

    SUBROUTINE expect(name, values, truths)
        CHARACTER(*), INTENT(IN) :: name
        REAL(r8), INTENT(IN) :: values(:), truths(:)
        PRINT *, name, ierr, values
        IF (ierr /= 0 .OR. .NOT. ALL(ABS(values / truths - 1) < 1E-14_r8)) ERROR STOP
    END SUBROUTINE expect

END PROGRAM user
