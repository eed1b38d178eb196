! The calls of Dunster, Gil, Segura and Temme's module Conical, answered by libconical, and
! the library's own conical_eval for real orders, exact arguments and arrays.
!
! The domain and the signs are those of conical.h. ierr is 0 for success, 1 for overflow or
! underflow, and 2 for arguments out of range; conicpr reports both failures as 1.
module Conical
    use, intrinsic :: iso_c_binding, only: c_double, c_int, c_loc, c_null_ptr, c_ptr, c_size_t
    implicit none
    private
    public :: conicp, conicr, conicpr, conic, conical_eval, conical_eval_scaled

    ! What the `at` of a point is.
    integer, parameter, public :: CONICAL_X = 0, CONICAL_THETA = 1, CONICAL_XI = 2, &
                                  CONICAL_X_MINUS_1 = 3, CONICAL_X_PLUS_1 = 4
    ! Which solution P is for m > 0.
    integer, parameter, public :: CONICAL_PAPER = 0, CONICAL_DLMF = 1
    integer, parameter :: OUT_OF_RANGE = 2, ABSENT = -1

    type, bind(c), public :: conical_point
        real(c_double) :: at, m, tau
    end type conical_point

    ! mantissa * 2**exponent
    type, bind(c), public :: conical_scaled
        real(c_double) :: mantissa
        integer(c_int) :: exponent
    end type conical_scaled

    ! call conical_eval(points, ierr [, p, dp, r, dr, argument, convention])
    !
    ! For one point or an array of them. The outputs have the shape of the points, and only those
    ! present count toward ierr. Derivatives are in the argument, which is CONICAL_X unless given;
    ! the convention is CONICAL_PAPER unless given. If an output has another size than the points,
    ! ierr is 2 and nothing is computed.
    interface conical_eval
        module procedure eval_point, eval_array
    end interface conical_eval

    ! The same, with outputs of the type conical_scaled.
    interface conical_eval_scaled
        module procedure eval_scaled_point, eval_scaled_array
    end interface conical_eval_scaled

    abstract interface
        integer(c_int) function evaluator(points, n, argument, convention, p, dp, r, dr) bind(c)
            import :: c_int, c_ptr, c_size_t, conical_point
            type(conical_point), intent(in) :: points(*)
            integer(c_size_t), value :: n
            integer(c_int), value :: argument, convention
            type(c_ptr), value :: p, dp, r, dr
        end function evaluator
    end interface
    procedure(evaluator), bind(c, name='conical_eval') :: c_eval
    procedure(evaluator), bind(c, name='conical_eval_scaled') :: c_eval_scaled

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
        ierr = conical_p(x, to_c_int(mu), tau, pm)
    end subroutine conicp

    ! R, for x > 1.
    subroutine conicr(x, mu, tau, rm, ierr)
        real(c_double), intent(in) :: x, tau
        integer, intent(in) :: mu
        real(c_double), intent(out) :: rm
        integer, intent(out) :: ierr
        ierr = conical_r(x, to_c_int(mu), tau, rm)
    end subroutine conicr

    ! P, R and their derivatives, for x > 1.
    subroutine conicpr(x, mu, tau, pm, pmd, rm, rmd, ierr)
        real(c_double), intent(in) :: x, tau
        integer, intent(in) :: mu
        real(c_double), intent(out) :: pm, pmd, rm, rmd
        integer, intent(out) :: ierr
        ierr = conical_pr(x, to_c_int(mu), tau, pm, pmd, rm, rmd)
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

    subroutine eval_point(point, ierr, p, dp, r, dr, argument, convention)
        type(conical_point), intent(in) :: point
        integer, intent(out) :: ierr
        real(c_double), intent(out), optional, target :: p, dp, r, dr
        integer, intent(in), optional :: argument, convention
        type(c_ptr) :: outputs(4)

        outputs = c_null_ptr
        if (present(p)) outputs(1) = c_loc(p)
        if (present(dp)) outputs(2) = c_loc(dp)
        if (present(r)) outputs(3) = c_loc(r)
        if (present(dr)) outputs(4) = c_loc(dr)
        ierr = evaluate(c_eval, [point], outputs, argument, convention)
    end subroutine eval_point

    ! The outputs may be sections with strides, so C writes to a copy.
    subroutine eval_array(points, ierr, p, dp, r, dr, argument, convention)
        type(conical_point), intent(in) :: points(:)
        integer, intent(out) :: ierr
        real(c_double), intent(out), optional :: p(:), dp(:), r(:), dr(:)
        integer, intent(in), optional :: argument, convention
        real(c_double), allocatable, target :: values(:, :)
        type(c_ptr) :: outputs(4)
        integer :: sizes(4), f

        sizes = [length(p), length(dp), length(r), length(dr)]
        ierr = merge(0, OUT_OF_RANGE, all(sizes == size(points) .or. sizes == ABSENT))
        if (ierr /= 0 .or. size(points) == 0) return
        allocate (values(size(points), 4))
        outputs = c_null_ptr
        do f = 1, 4
            if (sizes(f) /= ABSENT) outputs(f) = c_loc(values(1, f))
        end do
        ierr = evaluate(c_eval, points, outputs, argument, convention)
        if (present(p)) p = values(:, 1)
        if (present(dp)) dp = values(:, 2)
        if (present(r)) r = values(:, 3)
        if (present(dr)) dr = values(:, 4)
    end subroutine eval_array

    integer function length(output)
        real(c_double), optional :: output(:)
        length = ABSENT
        if (present(output)) length = size(output)
    end function length

    subroutine eval_scaled_point(point, ierr, p, dp, r, dr, argument, convention)
        type(conical_point), intent(in) :: point
        integer, intent(out) :: ierr
        type(conical_scaled), intent(out), optional, target :: p, dp, r, dr
        integer, intent(in), optional :: argument, convention
        type(c_ptr) :: outputs(4)

        outputs = c_null_ptr
        if (present(p)) outputs(1) = c_loc(p)
        if (present(dp)) outputs(2) = c_loc(dp)
        if (present(r)) outputs(3) = c_loc(r)
        if (present(dr)) outputs(4) = c_loc(dr)
        ierr = evaluate(c_eval_scaled, [point], outputs, argument, convention)
    end subroutine eval_scaled_point

    subroutine eval_scaled_array(points, ierr, p, dp, r, dr, argument, convention)
        type(conical_point), intent(in) :: points(:)
        integer, intent(out) :: ierr
        type(conical_scaled), intent(out), optional :: p(:), dp(:), r(:), dr(:)
        integer, intent(in), optional :: argument, convention
        type(conical_scaled), allocatable, target :: values(:, :)
        type(c_ptr) :: outputs(4)
        integer :: sizes(4), f

        sizes = [length_scaled(p), length_scaled(dp), length_scaled(r), length_scaled(dr)]
        ierr = merge(0, OUT_OF_RANGE, all(sizes == size(points) .or. sizes == ABSENT))
        if (ierr /= 0 .or. size(points) == 0) return
        allocate (values(size(points), 4))
        outputs = c_null_ptr
        do f = 1, 4
            if (sizes(f) /= ABSENT) outputs(f) = c_loc(values(1, f))
        end do
        ierr = evaluate(c_eval_scaled, points, outputs, argument, convention)
        if (present(p)) p = values(:, 1)
        if (present(dp)) dp = values(:, 2)
        if (present(r)) r = values(:, 3)
        if (present(dr)) dr = values(:, 4)
    end subroutine eval_scaled_array

    integer function length_scaled(output)
        type(conical_scaled), optional :: output(:)
        length_scaled = ABSENT
        if (present(output)) length_scaled = size(output)
    end function length_scaled

    integer function evaluate(c_function, points, outputs, argument, convention)
        procedure(evaluator) :: c_function
        type(conical_point), intent(in) :: points(:)
        type(c_ptr), intent(in) :: outputs(4)
        integer, intent(in), optional :: argument, convention
        integer(c_int) :: c_argument, c_convention

        c_argument = CONICAL_X
        c_convention = CONICAL_PAPER
        if (present(argument)) c_argument = to_c_int(argument)
        if (present(convention)) c_convention = to_c_int(convention)
        evaluate = c_function(points, size(points, kind=c_size_t), c_argument, c_convention, &
                              outputs(1), outputs(2), outputs(3), outputs(4))
    end function evaluate

    ! Where integers are wider than C's, one too large stays out of range.
    integer(c_int) function to_c_int(number)
        integer, intent(in) :: number
        integer, parameter :: limit = huge(0_c_int)
        to_c_int = int(max(-limit, min(number, limit)), c_int)
    end function to_c_int

end module Conical
