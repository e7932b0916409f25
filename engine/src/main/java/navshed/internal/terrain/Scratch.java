package navshed.internal.terrain;

import java.nio.FloatBuffer;
import java.nio.LongBuffer;

/**
 * Memory for a result that is built up before it is written, and may be larger than the heap. It comes filled with 0,
 * and lasts as long as it is referred to. Threads may share it.
 */
public interface Scratch {
    Scratch HEAP = new Scratch() {};

    default LongBuffer longs(int count) {
        return LongBuffer.allocate(count);
    }

    default FloatBuffer floats(int count) {
        return FloatBuffer.allocate(count);
    }
}
