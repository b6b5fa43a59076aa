/* A function lists its regions as REGION(test, kernel, role). An input belongs to the first region whose test
 * it passes, and the last test must pass all that are left. A role never changes a result. */
#pragma once

enum {
    USUAL = 0,
    /* If it has most of a block, its kernel is run on all of it, so that must bear any input. */
    COMMON = 1,
    /* What it retries goes on to the next region whose test it passes, in the same precision. */
    TENTATIVE = 2,
    COMMON_TENTATIVE = COMMON | TENTATIVE,
    /* No input that passes the family's `is_usual` belongs here, which spares most vectors the test. */
    RARE = 4,
    /* It has the kernel of another region, and only sorts the inputs by the time that they will take. */
    AGAIN = 8,
    RARE_AGAIN = RARE | AGAIN
};
