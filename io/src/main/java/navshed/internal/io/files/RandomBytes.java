package navshed.internal.io.files;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/**
 * Reads a source at any offset, from any thread. A zipped or gzipped source is unpacked, as far as it is read, into a
 * temporary file that is deleted on closing.
 */
public final class RandomBytes implements AutoCloseable {
    private static final long MOST_UNPACKED_BYTES = 32L << 30;
    /** Room for whatever follows the cells that were read, such as metadata. */
    private static final long SPARE_BYTES = 64L << 20;

    private final Source source;
    private final FileChannel channel;
    private final @Nullable InputStream packed;
    private long unpackedBytes;

    public RandomBytes(Source source) throws IOException {
        InputFiles.note(source.file());
        this.source = source;
        this.packed = source.isPlain() ? null : source.open();
        this.channel = source.isPlain()
                ? FileChannel.open(source.file())
                : FileChannel.open(
                        Files.createTempFile("navshed-", ".unpacked"),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE);
    }

    /** Reads {@code length} bytes into the start of the array. Throws {@link EOFException} if the source lacks them. */
    public void read(long offset, byte[] into, int length) throws IOException {
        if (offset < 0) {
            throw new EOFException();
        }
        if (packed != null) {
            unpack(packed, offset + length);
        }
        ByteBuffer buffer = ByteBuffer.wrap(into, 0, length);
        while (buffer.hasRemaining()) {
            if (channel.read(buffer, offset + buffer.position()) < 0) {
                throw new EOFException();
            }
        }
    }

    public ByteBuffer read(long offset, int length, ByteOrder order) throws IOException {
        requireSize(offset + length);
        byte[] bytes = new byte[length];
        read(offset, bytes, length);
        return ByteBuffer.wrap(bytes).order(order);
    }

    /** Fails at once where the source is known to be shorter than this. */
    public void requireSize(long bytes) throws IOException {
        if (packed == null ? bytes > channel.size() : !source.isGzip() && bytes > source.statedSize()) {
            throw new EOFException();
        }
    }

    /** Reads a packed source to its end, which verifies its checksum. Refuses one far larger than expected. */
    public synchronized void verify(long expectedBytes) throws IOException {
        if (packed != null) {
            source.drain(packed, 2 * expectedBytes + SPARE_BYTES);
        }
    }

    private synchronized void unpack(InputStream in, long untilBytes) throws IOException {
        if (untilBytes > MOST_UNPACKED_BYTES) {
            throw source.refusal("It expands past 32 GB. Unpack it yourself if it really is that large.");
        }
        while (unpackedBytes < untilBytes) {
            ByteBuffer chunk = ByteBuffer.wrap(in.readNBytes(1 << 16));
            if (!chunk.hasRemaining()) {
                throw new EOFException();
            }
            try {
                while (chunk.hasRemaining()) {
                    unpackedBytes += channel.write(chunk, unpackedBytes);
                }
            } catch (IOException e) {
                throw new UncheckedIOException("Cannot unpack " + source.name() + " into the temporary folder", e);
            }
        }
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            if (packed != null) {
                packed.close();
            }
        }
    }
}
