! Tables as Fortran writes them. The last three cannot be read.
program make
  implicit none
  integer, parameter :: n = 5
  double precision :: x(n), tau(n), p(n)
  integer :: m(n), i, unit

  open (newunit=unit, file='points.csv')
  read (unit, *)
  read (unit, *) (x(i), m(i), tau(i), p(i), i=1, n)

  open (newunit=unit, file='fortran-list.txt')
  write (unit, *) 'x', ' m', ' tau', ' P'
  do i = 1, n
    write (unit, *) x(i), m(i), tau(i), p(i)
  end do
  write (unit, *) 'CPU time:', 0.25, 'seconds'
  open (newunit=unit, file='fortran-complex.txt')
  do i = 1, n
    write (unit, *) x(i), m(i), tau(i), cmplx(p(i), 0, kind(p))
  end do
  open (newunit=unit, file='fortran-labels.txt')
  write (unit, '(" x=", f6.3, " m=", i3, " tau=", f6.3, " P=", d25.17)') &
    (x(i), m(i), tau(i), p(i), i=1, n)

  open (newunit=unit, file='fortran-touching.txt')
  write (unit, '(f6.3, i3, f5.1, es11.1)') 1.5d0, 100, 100d0, -4.2d204, x(1), m(1), tau(1), p(1)
  open (newunit=unit, file='fortran-asterisks.txt')
  write (unit, '(f6.3, i3, f5.1, f9.2)') 1d3, 1000, 1d3, 1d9, x(1), m(1), tau(1), p(1)
  open (newunit=unit, file='fortran-wrapped.txt')
  do i = 1, n
    write (unit, '(3es25.16)') x(i), dble(m(i)), tau(i), p(i)
  end do
end program
