/* Arb, wherever it lives, and its numbers as variables that clear themselves. */
#pragma once

#ifdef ARB_IN_FLINT
#include <flint/acb.h>
#else
#include <acb.h>
#endif
#include <glib.h>

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(arb_struct, arb_clear)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(acb_struct, acb_clear)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(mag_struct, mag_clear)

/* Each declares `name`, a pointer to a new zero that lasts to the end of the block. */
#define ARB_LOCAL(type, name)                    \
    g_auto(type##_struct) name##_storage;        \
    type##_struct *const name = &name##_storage; \
    type##_init(name)
#define REAL(name) ARB_LOCAL(arb, name)
#define COMPLEX(name) ARB_LOCAL(acb, name)
#define BOUND(name) ARB_LOCAL(mag, name)
