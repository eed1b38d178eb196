#include "core/model/curves/table-writer.h"

#include "core/model/check/against-library.h"
#include "core/model/check/slope.h"
#include "core/model/number/scaled.h"
#include "core/model/source/equation.h"
#include "core/model/table/names.h"

#include <math.h>

/* Arb takes milliseconds for each row. */
enum { BATCH = 4096, BATCH_WITH_ARB = 32 };

struct TableWriter {
    Csv *csv;
    Source source;
    Check check;
    char *method; /* what stands in the column of that name; NULL if there is none */
    Abscissa abscissa;
    ConicalArgument argument;
};

/* What a row has beside its sample. */
typedef struct {
    double check;
    ConicalScaled p_slope, r_slope;
} Extras;

/* In the words of the options that choose it, in every language. */
static char *method_label(ConicalMethod method)
{
    const char *recur = method.recur ? "+recur" : "";
    switch (method.expansion) {
    case CONICAL_SERIES:
        return g_strconcat("series", recur, NULL);
    case CONICAL_KUMMER:
        return g_strdup_printf("kummer-%d%s", method.terms, recur);
    case CONICAL_LARGE_X:
        return g_strconcat("large-x", recur, NULL);
    case CONICAL_AUTOMATIC:
        break;
    }
    return NULL;
}

TableWriter *table_writer_open(const Scene *scene, Program *program, CsvStyle style,
                               const char *path, GError **error)
{
    Csv *csv = csv_open(path, style, error);
    if (!csv)
        return NULL;

    TableWriter *writer = g_new(TableWriter, 1);
    *writer = (TableWriter){csv, scene_source(scene), program ? CHECK_ERROR : scene->check,
                            program ? NULL : method_label(scene->method)};
    writer->source.program = program;
    if (style.dlmf_sign)
        writer->source.convention = CONICAL_DLMF;
    return writer;
}

static const char *coordinate_name(Abscissa abscissa)
{
    return abscissa == ABSCISSA_ANGLE ? "angle"
           : abscissa == ABSCISSA_LOG ? "log10_x_minus_1"
                                      : NULL;
}

static bool is_angle(ConicalArgument argument)
{
    return argument == CONICAL_THETA || argument == CONICAL_XI;
}

gboolean table_writer_begin(TableWriter *writer, Abscissa abscissa, ConicalArgument argument,
                            GError **error)
{
    static const char *const CHECKS[] = {
        [CHECK_RECURRENCE] = "recurrence", [CHECK_ERROR] = "error"};
    const char *const further[] = {
        coordinate_name(abscissa),
        argument != CONICAL_X ? meaning_name((Meaning){ROLE_ARGUMENT, argument}) : NULL,
        is_angle(argument) ? meaning_name((Meaning){ROLE_P_SLOPE, argument}) : NULL,
        argument == CONICAL_XI ? meaning_name((Meaning){ROLE_R_SLOPE, argument}) : NULL,
        CHECKS[writer->check],
        writer->method ? "method" : NULL,
        writer->source.convention == CONICAL_DLMF ? "sign" : NULL,
    };

    writer->abscissa = abscissa;
    writer->argument = argument;
    csv_names(writer->csv, "x,m,tau,P,dP,R,dR,residual,status");
    for (size_t i = 0; i < G_N_ELEMENTS(further); i++) {
        if (further[i])
            csv_text(writer->csv, further[i]);
    }
    return csv_end_row(writer->csv, error);
}

size_t table_writer_batch(const TableWriter *writer)
{
    if (writer->source.program)
        return source_batch_size(writer->source);
    return writer->check == CHECK_ERROR ? BATCH_WITH_ARB : BATCH;
}

/* Writes the four values and returns their status. */
static const char *write_values(const TableWriter *writer, const Sample *sample)
{
    bool overflow = false, domain = false;

    for (Quantity f = 0; f < N_QUANTITIES; f++) {
        const ConicalScaled value = sample->values.f[f];
        if (!source_gives(writer->source, f)) {
            csv_text(writer->csv, "");
        } else if (sample_defines(sample, f)) {
            csv_value(writer->csv, value);
            overflow |= !isfinite(value.mantissa) || !scaled_fits_double(value);
        } else {
            csv_text(writer->csv, "");
            domain |= f <= QUANTITY_DP || point_is_above_1(sample->point) ||
                      equation_s(sample->point) == 0;
        }
    }
    return sample->lost ? "lost" : domain ? "domain" : overflow ? "overflow" : "ok";
}

static void write_slope(Csv *csv, ConicalScaled slope)
{
    if (isnan(slope.mantissa))
        csv_text(csv, "");
    else
        csv_value(csv, slope);
}

static gboolean write_row(const TableWriter *writer, const Sample *sample, Extras extras,
                          GError **error)
{
    const Point point = sample->point;
    Csv *csv = writer->csv;

    csv_point(csv, point);
    const char *status = write_values(writer, sample);
    csv_number(csv, sample->residual);
    csv_text(csv, status);
    if (coordinate_name(writer->abscissa))
        csv_number(csv, abscissa_coordinate(writer->abscissa, point.x));
    if (writer->argument != CONICAL_X)
        csv_number(csv, point.argument == writer->argument ? point.exact : NAN);
    if (is_angle(writer->argument))
        write_slope(csv, extras.p_slope);
    if (writer->argument == CONICAL_XI)
        write_slope(csv, extras.r_slope);
    if (writer->check != CHECK_RESIDUAL)
        csv_number(csv, extras.check);
    if (writer->method)
        csv_text(csv, source_takes_method(writer->source, point) ? writer->method : "automatic");
    if (writer->source.convention == CONICAL_DLMF)
        csv_text(csv,
                 source_convention_at(writer->source, point) == CONICAL_DLMF ? "dlmf" : "paper");
    return csv_end_row(csv, error);
}

static void find_checks(const TableWriter *writer, const Sample *samples, size_t n, Extras *extras)
{
    g_autofree double *checks = g_new(double, n);
    g_autofree Errors *errors = writer->source.program ? g_new(Errors, n) : NULL;

    if (errors)
        check_against_library(writer->source, samples, n, errors);
    else
        check_samples(writer->check, samples, n, writer->source, checks);
    for (size_t i = 0; i < n; i++)
        extras[i].check = errors ? errors[i].largest : checks[i];
}

/* The library's own are exact to the last digit and reach x = 1; others' follow by the chain rule.
 */
static void find_slopes(const TableWriter *writer, const Sample *samples, size_t n, Extras *extras)
{
    g_autofree ConicalScaled *dp = g_new(ConicalScaled, n), *dr = g_new(ConicalScaled, n);
    bool by_library = !writer->source.program;

    for (size_t i = 0; i < n; i++)
        by_library &= samples[i].point.argument == writer->argument;
    if (by_library)
        slopes_evaluate(writer->source.convention, samples, n, dp,
                        writer->argument == CONICAL_XI ? dr : NULL);
    for (size_t i = 0; i < n; i++) {
        const Sample *sample = &samples[i];
        if (by_library && !source_takes_method(writer->source, sample->point)) {
            extras[i].p_slope = dp[i];
            if (writer->argument == CONICAL_XI)
                extras[i].r_slope = dr[i];
        } else {
            const double factor = slope_factor(sample->point, writer->argument);
            extras[i].p_slope = scaled_times(sample->values.f[QUANTITY_DP], factor);
            extras[i].r_slope = scaled_times(sample->values.f[QUANTITY_DR], factor);
        }
    }
}

gboolean table_writer_add(TableWriter *writer, Sample *samples, size_t n, GCancellable *cancellable,
                          GError **error)
{
    g_autofree Extras *extras = g_new0(Extras, n);

    if (!source_evaluate_all(writer->source, samples, n, cancellable))
        return !g_cancellable_set_error_if_cancelled(cancellable, error);
    if (!program_check_unchanged(writer->source.program, error))
        return FALSE;
    if (writer->check != CHECK_RESIDUAL)
        find_checks(writer, samples, n, extras);
    if (is_angle(writer->argument))
        find_slopes(writer, samples, n, extras);
    for (size_t i = 0; i < n; i++) {
        if (!write_row(writer, &samples[i], extras[i], error))
            return FALSE;
    }
    return TRUE;
}

gboolean table_writer_commit(TableWriter *writer, GError **error)
{
    return csv_commit(writer->csv, error);
}

void table_writer_free(TableWriter *writer)
{
    csv_free(writer->csv);
    g_free(writer->method);
    g_free(writer);
}
