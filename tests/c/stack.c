/* stack CORPUS: no entry point uses more stack than barnesg.h says. Prints the most that one used. */
#define _DEFAULT_SOURCE
#include <pthread.h>
#include <stdint.h>

#include "bits.h"
#include "corpus.h"
#include "fence.h"

/* The thread gets more, since libc keeps some of it, and on AArch64 refuses less. */
enum { PROMISED_BYTES = 48 * 1024, STACK_BYTES = 128 * 1024, PAINT = 0x5a };

typedef struct {
    const entry *e;
    corpus c;
    char *results;
    uintptr_t top;
} job;

static void *work(void *argument) {
    job *j = argument;
    j->top = (uintptr_t)__builtin_frame_address(0);
    call_on_rows(j->e, j->c.arguments, j->results, j->c.n);
    evaluate_corpus(j->e, j->c);
    return NULL;
}

/* An overflow faults on the fence below the stack. */
static size_t stack_used(job *j, char *stack) {
    pthread_attr_t attributes;
    pthread_t thread;
    memset(stack, PAINT, STACK_BYTES);
    CHECK(!pthread_attr_init(&attributes) && !pthread_attr_setstack(&attributes, stack, STACK_BYTES) &&
              !pthread_create(&thread, &attributes, work, j) && !pthread_join(thread, NULL),
          "cannot run a thread on this stack");
    pthread_attr_destroy(&attributes);
    while (*stack == PAINT) stack++;
    return j->top - (uintptr_t)stack;
}

int main(int argc, char **argv) {
    CHECK(argc == 2, "usage: stack CORPUS");
    char *stack = allocate_fenced(STACK_BYTES);
    size_t most = 0;
    const entry *deepest = entries;
    for (const entry *e = entries; e < entries + ENTRIES; e++) {
        job j = {.e = e, .c = read_corpus(argv[1], e, affordable(e, SIZE_MAX))};
        j.results = allocate(j.c.n * e->size);
        size_t used = stack_used(&j, stack);
        CHECK(used <= PROMISED_BYTES, "%s uses %zu bytes of stack", e->symbol, used);
        if (used > most) most = used, deepest = e;
        check_results(e, "on a small stack", j.c.arguments, j.results, j.c.results, j.c.n);
        free(j.results);
        free_corpus(j.c);
    }
    printf("%s: %zu bytes of stack, in %s\n", barnesg_cpu_target(), most, deepest->symbol);
}
