/* P from GSL, at whole orders, for Conical Explorer to check.
 *
 *     cc with-gsl.c -o with-gsl -lgsl -lgslcblas -lm
 *     conical hunt --run ./with-gsl --m-range 0:20 */
#include <gsl/gsl_errno.h>
#include <gsl/gsl_sf_legendre.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

int main(void)
{
    gsl_set_error_handler_off();
    for (double x, m, tau; scanf("%lf %lf %lf", &x, &m, &tau) == 3;) {
        /* GSL gives the order −|m|. A long double holds the product that takes it to +m. */
        long double p = gsl_sf_conicalP_cyl_reg(abs((int)m), tau, x);
        for (int k = 1; k <= m; k++)
            p *= (k - 0.5L) * (k - 0.5L) + (long double)tau * tau;
        printf("%.17g\n", m == floor(m) ? (double)p : NAN);
    }
    return 0;
}
