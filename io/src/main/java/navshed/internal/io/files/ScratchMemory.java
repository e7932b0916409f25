package navshed.internal.io.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.LongBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import navshed.internal.terrain.Scratch;

/** Gives out heap up to a budget, and then parts of temporary files that are mapped into memory and have no name. */
public final class ScratchMemory implements Scratch {
    private static final int FILE_BYTES = 16 << 20;

    private long spareBytes;
    private ByteBuffer mapped = ByteBuffer.allocate(0);

    /** With a budget of a quarter of the largest heap. */
    public ScratchMemory() {
        this(Runtime.getRuntime().maxMemory() / 4);
    }

    public ScratchMemory(long heapBytes) {
        this.spareBytes = heapBytes;
    }

    @Override
    public synchronized LongBuffer longs(int count) {
        return fitsHeap(Long.BYTES * count)
                ? HEAP.longs(count)
                : offHeap(Long.BYTES * count).asLongBuffer();
    }

    @Override
    public synchronized FloatBuffer floats(int count) {
        return fitsHeap(Float.BYTES * count)
                ? HEAP.floats(count)
                : offHeap(Float.BYTES * count).asFloatBuffer();
    }

    private boolean fitsHeap(int bytes) {
        spareBytes -= bytes;
        return spareBytes >= 0;
    }

    private ByteBuffer offHeap(int bytes) {
        if (mapped.remaining() < bytes) {
            mapped = mapNewFile(Math.max(FILE_BYTES, bytes));
        }
        ByteBuffer part = mapped.slice(mapped.position(), bytes).order(ByteOrder.nativeOrder());
        mapped.position(mapped.position() + bytes);
        return part;
    }

    private static ByteBuffer mapNewFile(int bytes) {
        try (FileChannel file = FileChannel.open(
                Files.createTempFile("navshed-", ".scratch"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE)) {
            // A full disk must be met here. A write to a sparse mapping would meet it as a crash.
            ByteBuffer zeros = ByteBuffer.allocate(1 << 16);
            while (file.position() < bytes) {
                file.write(zeros.clear());
            }
            return file.map(FileChannel.MapMode.READ_WRITE, 0, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "Cannot use the folder for temporary files. Free some space there, or allow more memory", e);
        }
    }
}
