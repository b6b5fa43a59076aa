/* threads CORPUS: many threads make the process's first call at once, and get what one thread alone gets. */
#define _DEFAULT_SOURCE
#include <pthread.h>

#include "bits.h"
#include "corpus.h"

/* Each entry point has three threads, which share its arguments and differ in the call that they make first.
 */
enum { SCALAR, ARRAY, TARGET, KINDS };
enum { THREADS = KINDS * ENTRIES, LENGTH = 200 };

typedef struct {
    pthread_t thread;
    const entry *e;
    const corpus *c;
    int kind;
    char *results;
    const char *target;
} job;

static pthread_barrier_t start;

static void *work(void *argument) {
    job *j = argument;
    pthread_barrier_wait(&start);
    if (j->kind == TARGET) j->target = barnesg_cpu_target();
    if (j->kind == SCALAR)
        for (size_t at = 0; at < j->c->n * j->e->size; at += j->e->size)
            j->e->scalar(j->c->arguments + at * j->e->slots, j->results + at);
    else
        call_on_rows(j->e, j->c->arguments, j->results, j->c->n);
    if (j->kind != TARGET) j->target = barnesg_cpu_target();
    return NULL;
}

int main(int argc, char **argv) {
    CHECK(argc == 2, "usage: threads CORPUS");
    static corpus corpora[ENTRIES];
    static job jobs[THREADS];
    for (int i = 0; i < ENTRIES; i++)
        corpora[i] = read_corpus(argv[1], entries + i, affordable(entries + i, LENGTH));

    CHECK(pthread_barrier_init(&start, NULL, THREADS) == 0, "cannot make a barrier");
    for (int i = 0; i < THREADS; i++) {
        job *j = jobs + i;
        *j = (job){.e = entries + i / KINDS, .c = corpora + i / KINDS, .kind = i % KINDS};
        j->results = allocate(j->c->n * j->e->size);
        CHECK(pthread_create(&j->thread, NULL, work, j) == 0, "cannot start thread %d", i);
    }
    for (job *j = jobs; j < jobs + THREADS; j++) pthread_join(j->thread, NULL);

    for (int i = 0; i < ENTRIES; i++) evaluate_corpus(entries + i, corpora[i]);
    for (job *j = jobs; j < jobs + THREADS; j++) {
        CHECK(strcmp(j->target, barnesg_cpu_target()) == 0, "a thread ran on %s", j->target);
        check_results(j->e, "in a thread", j->c->arguments, j->results, j->c->results, j->c->n);
        free(j->results);
    }
    for (int i = 0; i < ENTRIES; i++) free_corpus(corpora[i]);
}
