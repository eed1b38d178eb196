/* The broad shape of the functions, from closed formulas: where they oscillate, and how high. For
 * x > 1 unless said otherwise. docs/methods.md and docs/formulas.md derive them. */
#pragma once

#include "core/model/scene/scene.h"

/* Where the curves with these parameters begin to oscillate, as a value along the axis; along τ,
 * its magnitude. Infinite if they never do. */
double wave_turning_point(Abscissa abscissa, Point parameters);

/* k = (π/2) tanh π|τ|: how much higher the waves of R are than those of P. */
double wave_ratio(double tau);
/* The height between which a quantity oscillates, from the paper's P and R at one point. */
ConicalScaled wave_envelope(const Sample *pair, Quantity quantity, double ratio);
/* What P's envelope is multiplied by at an order that is not whole, from that of the paper's P of
 * order |m|: for a negative order, or else for DLMF's convention. */
ConicalScaled wave_envelope_factor(double m, double tau);

/* A √s, where A is the amplitude that R tends to and s = √|x² − 1|: the part that is free of x. */
ConicalScaled wave_amplitude(double m, double tau);
/* What the normalised scale divides by: A, or for a derivative A / δ, where δ is the distance over
 * which the functions change. Also inside (−1, 1). */
ConicalScaled wave_norm(ConicalScaled amplitude, const Sample *sample, bool derivative);

/* The derivative in x of any of the four. Also inside (−1, 1). */
ConicalScaled wave_slope(const Sample *sample, Quantity quantity);

/* Which zero of the quantity lies at the point, counted from x = 1 or, along τ, from τ = 0. It is 0
 * where that cannot be told. */
int wave_zero_number(const Scene *scene, Point point, Quantity quantity);
