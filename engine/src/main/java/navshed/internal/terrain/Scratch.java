package navshed.internal.terrain;

import java.nio.LongBuffer;

/** Memory for a result that is built up before it is written, and may be larger than the heap. Threads may share it. */
@FunctionalInterface
public interface Scratch {
    Scratch HEAP = LongBuffer::allocate;

    /** Room for this many values, all 0. It lasts as long as it is referred to. */
    LongBuffer zeros(int count);
}
