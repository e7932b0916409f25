package navshed.internal.io.tiff;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.Adler32;
import navshed.internal.base.InnerLoop;

/**
 * A fast compressor to zlib streams (RFC 1950 and 1951). It writes one block with Huffman codes, and its only matches
 * are runs of one repeated byte. Differenced heights and classes hold few other matches, and zlib spends most of its
 * time searching for them. A word here is eight bytes. For one thread.
 */
final class RunDeflater {
    private static final int END_OF_BLOCK = 256;
    private static final int SYMBOLS = 286;
    private static final int SHORTEST_RUN = 3;
    private static final int LONGEST_RUN = 258;

    /** Four codes of this length, and the bits left from before, fit a long. */
    private static final int LONGEST_CODE = 14;

    /** The codes are fitted to a sample of one word in this many. The step is odd, so that it samples every column. */
    private static final int SAMPLE_STEP = 5;

    private static final long EVERY_BYTE = 0x0101_0101_0101_0101L;

    private final long[] words;
    private final long[] packed;
    private final int[] counts = new int[SYMBOLS];
    private final int[] lengths = new int[SYMBOLS];
    private final int[] codes = new int[SYMBOLS];
    private int packedWords;
    private long pending;
    private int pendingBits;

    /** Every input will have this length, which is a multiple of eight. */
    RunDeflater(int plainBytes) {
        this.words = new long[plainBytes / Long.BYTES];
        this.packed = new long[2 * words.length + 64];
    }

    byte[] deflate(byte[] plain) {
        ByteBuffer.wrap(plain).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer().get(words);
        countSymbols();
        HuffmanCodes.fit(counts, LONGEST_CODE, lengths, codes);
        packedWords = 0;
        pending = 0;
        pendingBits = 0;
        putHeaders();
        putWord(words[0]);
        for (int at = 1; at < words.length; ) {
            at = putLiterals(at);
            int end = endOfRun(at);
            putRun((end - at) * Long.BYTES);
            at = end;
        }
        put(codes[END_OF_BLOCK], lengths[END_OF_BLOCK]);
        put(0, -pendingBits & 7);
        Adler32 checksum = new Adler32();
        checksum.update(plain);
        put(Integer.toUnsignedLong(Integer.reverseBytes((int) checksum.getValue())), Integer.SIZE);
        packed[packedWords] = pending;
        ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES * (packedWords + 1)).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asLongBuffer().put(packed, 0, packedWords + 1);
        byte[] stream = new byte[Long.BYTES * packedWords + pendingBits / Byte.SIZE];
        bytes.get(stream);
        return stream;
    }

    /** Whether all of a word repeats the byte before it. */
    @InnerLoop
    private boolean repeats(int at) {
        return words[at] == (words[at - 1] >>> 56) * EVERY_BYTE;
    }

    @InnerLoop
    private void countSymbols() {
        Arrays.fill(counts, 0);
        int runs = 0;
        int runWords = 0;
        for (int at = 2; at < words.length; at += SAMPLE_STEP) {
            if (repeats(at)) {
                runs += repeats(at - 1) ? 0 : 1;
                runWords++;
            } else {
                for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
                    counts[(int) (words[at] >>> shift) & 0xff]++;
                }
            }
        }
        // Runs are whole words, and the short ones are the most common.
        for (int length = Long.BYTES; length < LONGEST_RUN; length += Long.BYTES) {
            counts[symbolOf(length)] += 2 * runs / length;
        }
        counts[SYMBOLS - 1] = runWords * Long.BYTES / LONGEST_RUN;
    }

    private void putHeaders() {
        // Deflate with a 32 KB window; the last block; dynamic codes; all 286 symbols, 2 distances and 19 lengths.
        put(0x0178, 16);
        put(0b101, 3);
        put((SYMBOLS - 257) | (1 << 5) | (15 << 10), 14);
        // The lengths are written in four bits each. The three codes for repeating them come first, and are unused.
        put(0, 9);
        for (int i = 0; i < 16; i++) {
            put(4, 3);
        }
        for (int symbol = 0; symbol < SYMBOLS + 2; symbol++) {
            put(Integer.reverse(symbol < SYMBOLS ? lengths[symbol] : 1) >>> 28, 4);
        }
    }

    /**
     * Writes words as literals up to the next run, and returns the index of that run, or the number of words if none.
     */
    @InnerLoop
    private int putLiterals(int from) {
        int at = from;
        while (at < words.length && !repeats(at)) {
            putWord(words[at++]);
        }
        return at;
    }

    @InnerLoop
    private int endOfRun(int from) {
        int end = from;
        while (end < words.length && words[end] == words[from]) {
            end++;
        }
        return end;
    }

    @InnerLoop
    private void putWord(long word) {
        putFour((int) word);
        putFour((int) (word >>> 32));
    }

    @InnerLoop
    private void putFour(int bytes) {
        int first = bytes & 0xff;
        int second = bytes >>> 8 & 0xff;
        int third = bytes >>> 16 & 0xff;
        int fourth = bytes >>> 24;
        int lowBits = lengths[first] + lengths[second];
        long low = codes[first] | codes[second] << lengths[first];
        long high = codes[third] | codes[fourth] << lengths[third];
        put(low | high << lowBits, lowBits + lengths[third] + lengths[fourth]);
    }

    private void putRun(int bytes) {
        for (int left = bytes, length; left > 0; left -= length) {
            length = left <= LONGEST_RUN ? left : Math.min(LONGEST_RUN, left - SHORTEST_RUN);
            int symbol = symbolOf(length);
            int extraBits = length == LONGEST_RUN ? 0 : extraBitsOf(length);
            long extra = (length - SHORTEST_RUN) & ((1L << extraBits) - 1);
            // The zero bit after them is the distance: one byte back.
            put(codes[symbol] | extra << lengths[symbol], lengths[symbol] + extraBits + 1);
        }
    }

    private static int extraBitsOf(int length) {
        return Math.max(0, 29 - Integer.numberOfLeadingZeros(length - SHORTEST_RUN));
    }

    private static int symbolOf(int length) {
        int extraBits = extraBitsOf(length);
        return length == LONGEST_RUN ? SYMBOLS - 1 : 257 + 4 * extraBits + ((length - SHORTEST_RUN) >> extraBits);
    }

    /** Appends up to 56 bits to the stream, the lowest first. */
    @InnerLoop
    private void put(long bits, int count) {
        long joined = pending | bits << pendingBits;
        int total = pendingBits + count;
        packed[packedWords] = joined;
        // All ones if the word is full. A branch here could not be predicted.
        long full = -(total >>> 6);
        pending = (joined & ~full) | (bits >>> -pendingBits & full);
        packedWords += total >>> 6;
        pendingBits = total & 63;
    }
}
