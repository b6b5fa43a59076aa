/* A function lists its regions as REGION(test, kernel, frequency). An input belongs to the first region whose
 * test it passes, and the last test must pass all that are left. The frequency only guides the engine. */
#pragma once

enum {
    COMMON, /* Only the first. If it has most of a block, its kernel is run on all, so it must bear any input.
             */
    USUAL,
    AGAIN, /* As USUAL, with the kernel of another region: this sorts the inputs by the time they will take.
            */
    RARE   /* No input that passes the family's `is_usual` belongs here, which spares most blocks the test. */
};
