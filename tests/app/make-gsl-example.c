/* Writes data/examples/gsl.csv to standard output: P from GSL, wherever GSL reports success. */
#include "core/model/table/csv.h"

#include <gsl/gsl_errno.h>
#include <gsl/gsl_sf_legendre.h>
#include <math.h>

/* Each runs in even steps of log₁₀(x − 1). */
static const struct {
    int m, steps;
    double tau, from, to;
} CURVES[] = {
    {2, 60, 8, -2, 1},   {0, 80, 21, -10, 0}, {5, 50, 40, -3, 2},
    {40, 40, 10, -2, 2}, {75, 60, 90, -1, 2},
};

static gboolean write_point(Csv *csv, double x, int m, double tau, GError **error)
{
    gsl_sf_result result;
    if (gsl_sf_conicalP_cyl_reg_e(m, tau, x, &result) != GSL_SUCCESS)
        return TRUE;

    /* GSL gives the order −m. */
    double p = result.val;
    for (int k = 1; k <= m; k++)
        p *= (k - 0.5) * (k - 0.5) + tau * tau;
    csv_point(csv, (Point){x, m, tau});
    csv_number(csv, p);
    return csv_end_row(csv, error);
}

static gboolean write_example(GError **error)
{
    g_autoptr(Csv) csv = csv_open(NULL, (CsvStyle){0}, error);
    if (!csv)
        return FALSE;
    csv_names(csv, "x,m,tau,P");
    gboolean written = csv_end_row(csv, error);

    for (size_t c = 0; c < G_N_ELEMENTS(CURVES); c++) {
        for (int i = 0; i <= CURVES[c].steps && written; i++) {
            const double decade =
                CURVES[c].from + (CURVES[c].to - CURVES[c].from) * i / CURVES[c].steps;
            written = write_point(csv, 1 + pow(10, decade), CURVES[c].m, CURVES[c].tau, error);
        }
    }
    return written && csv_commit(csv, error);
}

int main(void)
{
    g_autoptr(GError) error = NULL;
    gsl_set_error_handler_off();
    if (write_example(&error))
        return EXIT_SUCCESS;
    g_printerr("%s\n", error->message);
    return EXIT_FAILURE;
}
