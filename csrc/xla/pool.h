/* Splits a call over XLA's threads. The handler may itself be on one of them, so it waits for no task: the
 * thread that finishes the last element fulfils a future. A task can start even after that. */
#pragma once

#include <stdlib.h>

#include "threads/split.h"
#include "xla/interface.h"

typedef struct {
    split_call split;
    const xla_api *api;
    xla_request future;
    atomic_size_t unfinished, users; /* elements, and threads that may yet read this */
} pool_job;

static inline bool xla_succeeds(const xla_api *api, xla_error *error) {
    if (error) api->XLA_FFI_Error_Destroy(&(xla_request){sizeof(xla_request), .subject = error});
    return !error;
}

static inline void run_task(void *data) {
    pool_job *job = data;
    size_t done = take_pieces(&job->split);
    if (done && atomic_fetch_sub(&job->unfinished, done) == done)
        xla_succeeds(job->api, job->api->XLA_FFI_Future_SetAvailable(&job->future));
    if (atomic_fetch_sub(&job->users, 1) == 1) free(job);
}

/* False if the call is left to this thread, as when there is no pool. */
static inline bool run_on_pool(xla_call_frame *frame, const split_call *s) {
    const xla_api *api = frame->api;
    int64_t size = 0;
    xla_request request = {sizeof request, .subject = frame->ctx, .num_threads = &size};
    if (!xla_succeeds(api, api->XLA_FFI_ThreadPool_NumThreads(&request)) || size < 2) return false;
    size_t threads = s->shares < (size_t)size ? s->shares : (size_t)size;
    pool_job *job = request.data = malloc(sizeof *job);
    if (job) *job = (pool_job){*s, api, {.struct_size = sizeof request}, s->whole.n, threads};
    if (!job || !xla_succeeds(api, api->XLA_FFI_Future_Create(&job->future))) return free(job), false;
    frame->future = job->future.subject, request.task = run_task;
    for (size_t k = 0; k < threads; k++)
        if (k + 1 == threads || !xla_succeeds(api, api->XLA_FFI_ThreadPool_Schedule(&request))) run_task(job);
    return true;
}
