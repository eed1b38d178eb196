/* A user's program, built against the installed header and library. The values are Arb's. */
#include <conical.h>
#include <stdio.h>

static int agrees(double value, double truth)
{
    const double error = value / truth - 1;
    return error > -1e-14 && error < 1e-14;
}

int main(void)
{
    double p, r;
    const ConicalStatus status =
        conical_pr(1.6257756109070785, 57, 18.46603438548766, &p, NULL, &r, NULL);

    printf("status %d, P = %.17g, R = %.17g\n", (int)status, p, r);
    return !(status == CONICAL_OK && agrees(p, 1.350061525234463038845e78) &&
             agrees(r, 1.424597821211687706476e93));
}
