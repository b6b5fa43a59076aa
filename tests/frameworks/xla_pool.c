/* Splits calls over an imitation of XLA's pool, which has any size and may fail. In place of the mathematics,
 * each element is added to its result, so one that is done twice shows. ci/check-builds runs this under the
 * sanitizers. */
#define _DEFAULT_SOURCE
#include <pthread.h>

#include "../c/check.h"
#include "xla/pool.h"

typedef enum { PROMPT, LATE, NO_POOL, NO_FUTURE, NO_TASKS, BEHAVIOURS } behaviour;
enum { MOST_THREADS = 8, LONGEST = 300007 };

static behaviour pool;
static int pool_size, task_count;
static struct scheduled {
    pthread_t thread;
    xla_request request;
} tasks[MOST_THREADS];
static int errors; /* only the handler gets any */
static atomic_int fulfilled;
static double in[LONGEST], out[LONGEST + 1];
static size_t length;

bool barnesg_internal_differentiate_mixed(const call *c, const storage_id *stored,
                                          const derivative_orders *orders) {
    for (size_t i = 0; i < c->n; i++)
        ((double *)c->out)[i] += *(const double *)element_at(c->arguments[0], i);
    return stored[0] == AS_CALLED && orders->in[0] == 0;
}

static void check_results(void) {
    for (size_t i = 0; i <= length; i++) CHECK(out[i] == (i < length ? in[i] : 0), "element %zu is wrong", i);
}

static xla_error *error_if(bool fails) { return fails ? (errors++, malloc(1)) : NULL; }

static void destroy(xla_request *r) { errors--, free(r->subject); }

static xla_error *count_threads(xla_request *r) {
    *r->num_threads = pool_size;
    return error_if(pool == NO_POOL);
}

static xla_error *create(xla_request *r) {
    r->subject = &fulfilled;
    return error_if(pool == NO_FUTURE);
}

static xla_error *fulfil(xla_request *r) {
    check_results();
    ++*(atomic_int *)r->subject;
    return NULL;
}

static void *start(void *request) {
    ((xla_request *)request)->task(((xla_request *)request)->data);
    return NULL;
}

static xla_error *schedule(xla_request *r) {
    if (pool == NO_TASKS) return error_if(true);
    struct scheduled *t = tasks + task_count++;
    t->request = *r;
    if (pool == PROMPT) CHECK(!pthread_create(&t->thread, NULL, start, &t->request), "no thread");
    return NULL;
}

static void check_call(size_t shares) {
    static const xla_api api = {.XLA_FFI_Error_Destroy = destroy,
                                .XLA_FFI_ThreadPool_Schedule = schedule,
                                .XLA_FFI_ThreadPool_NumThreads = count_threads,
                                .XLA_FFI_Future_Create = create,
                                .XLA_FFI_Future_SetAvailable = fulfil};
    memset(out, 0, (length + 1) * sizeof *out);
    task_count = 0;
    fulfilled = 0;
    xla_call_frame frame = {.api = &api};
    call c = {.arguments = {{in, sizeof *in}}, .out = out, .out_stride = sizeof *out, .n = length};
    bool is_split = run_on_pool(&frame, &(split_call){.whole = c, .shares = shares});
    CHECK(is_split == (pool_size > 1 && pool != NO_POOL && pool != NO_FUTURE), "wrong choice");
    CHECK(is_split == (frame.future != NULL), "wrong future");
    if (pool != PROMPT) CHECK(fulfilled == is_split, "the result waits for a task that has not started");
    for (int k = 0; k < task_count; k++)
        pool == PROMPT ? (void)pthread_join(tasks[k].thread, NULL) : (void)start(&tasks[k].request);
    int threads = shares < (size_t)pool_size ? (int)shares : pool_size;
    CHECK(task_count == (is_split && pool != NO_TASKS ? threads - 1 : 0), "%d tasks", task_count);
    CHECK(fulfilled == is_split && errors == 0, "a future or an error is left");
}

int main(void) {
    for (size_t i = 0; i < LONGEST; i++) in[i] = (double)i + 1;
    for (pool = PROMPT; pool < BEHAVIOURS; pool++) {
        for (pool_size = 1; pool_size <= MOST_THREADS; pool_size *= 2)
            for (length = LONGEST; length; length /= 7) check_call(2), check_call(5), check_call(1000);
    }
}
