/* Runs a one-lane plan on single elements, with none of the driver's sorting. */
#pragma once

#include "engine/plan.h"

typedef struct {
    work w;
    place left;
    BUFFER(ONE_LANE_SCRATCH_BYTES) scratch;
} workspace;

/* `out` must not be an argument. */
INLINE void open_workspace(workspace *s, format_id format, void *out) {
    work *w = &s->w;
    w->step[0] = w->step[1] = w->step[2] = 0, w->format = format, w->flags = 0, w->out = out;
    w->start = 0, w->members = NULL, w->scratch = s->scratch.bytes;
}

/* Runs a plan and those after it on the element that the workspace points at. */
INLINE void run_in_workspace(const plan *p, workspace *s) {
    for (;; p = p->next) {
        s->w.left = &s->left, s->w.exponentiated = p->finish, s->scratch.bytes[0] = 0;
        p->passes[0](&s->w);
        if (p->finish) p->finish(&s->w);
        if (s->w.left == &s->left) return;
    }
}
