/* Tables as Arb prints its balls, and as C prints doubles exactly. */
#include <acb_hypgeom.h>
#include <stdio.h>

enum { PRECISION = 128, DIGITS = 20 };

int main(void)
{
    /* x, m and tau, as in make.py. */
    const double points[][3] = {{1.5, 2, 8}, {2, 2, 8}, {2.5, 0, 0.5}, {0.5, 3, 1.25}, {3, 4, 2.5}};
    FILE *balls = fopen("arb-printn.txt", "w"), *complex_balls = fopen("arb-complex.txt", "w");
    FILE *midpoints = fopen("arb-printd.txt", "w"), *hex = fopen("c-hex.txt", "w");
    acb_t degree, order, x, p;

    acb_init(degree), acb_init(order), acb_init(x), acb_init(p);
    for (size_t i = 0; i < sizeof points / sizeof *points; i++) {
        const double *point = points[i];
        acb_set_d(x, point[0]);
        acb_set_d(order, point[1]);
        acb_set_d_d(degree, -0.5, point[2]);
        acb_hypgeom_legendre_p(p, degree, order, x, point[0] > 1, PRECISION);

        fprintf(balls, "%g %g %g ", point[0], point[1], point[2]);
        arb_fprintn(balls, acb_realref(p), DIGITS, 0);
        fprintf(complex_balls, "%g, %g, %g, ", point[0], point[1], point[2]);
        acb_fprintn(complex_balls, p, DIGITS, 0);
        fprintf(midpoints, "%g %g %g ", point[0], point[1], point[2]);
        acb_fprintd(midpoints, p, DIGITS);
        fputc('\n', balls), fputc('\n', complex_balls), fputc('\n', midpoints);
        fprintf(hex, "%a %g %a %a\n", point[0], point[1], point[2],
                arf_get_d(arb_midref(acb_realref(p)), ARF_RND_NEAR));
    }
    acb_clear(degree), acb_clear(order), acb_clear(x), acb_clear(p);
    return fclose(balls) || fclose(complex_balls) || fclose(midpoints) || fclose(hex);
}
