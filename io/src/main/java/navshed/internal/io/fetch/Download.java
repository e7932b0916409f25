package navshed.internal.io.fetch;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import navshed.internal.base.Feedback;

/** One file on its way from a server. What has arrived is kept under a hidden name, so that another try can resume. */
final class Download {
    private static final int TIMEOUT_MILLIS = 30_000;
    private static final int RANGE_NOT_SATISFIABLE = 416;
    private static final long MOST_BYTES = 4L << 30;

    private final URI address;
    private final String name;
    private final Path partial;
    /** Holds the server's tag for the version that the partial file is of. */
    private final Path version;

    Download(URI address, Path target) {
        this.address = address;
        this.name = String.valueOf(target.getFileName());
        this.partial = target.resolveSibling("." + name + ".part");
        this.version = target.resolveSibling("." + name + ".version");
    }

    Path partial() {
        return partial;
    }

    long bytesHeld() throws IOException {
        return Files.exists(partial) ? Files.size(partial) : 0;
    }

    /** Fetches the rest. False if the server has no such file. */
    boolean resume(Feedback feedback) throws IOException {
        long held = bytesHeld();
        HttpURLConnection connection = (HttpURLConnection) address.toURL().openConnection();
        try {
            connection.setConnectTimeout(TIMEOUT_MILLIS);
            connection.setReadTimeout(TIMEOUT_MILLIS);
            if (held > 0) {
                connection.setRequestProperty("Range", "bytes=" + held + "-");
                if (Files.exists(version)) {
                    connection.setRequestProperty("If-Range", Files.readString(version));
                }
            }
            int status = connection.getResponseCode();
            if (status == HttpURLConnection.HTTP_NOT_FOUND) {
                return false;
            }
            boolean continues = status == HttpURLConnection.HTTP_PARTIAL
                    && String.valueOf(connection.getHeaderField("Content-Range"))
                            .startsWith("bytes " + held + "-");
            if (continues || status == HttpURLConnection.HTTP_OK) {
                receive(connection, continues ? held : 0, feedback);
            } else if (status != RANGE_NOT_SATISFIABLE || held == 0) {
                throw new IOException("the server answered " + status);
            }
            return true;
        } finally {
            connection.disconnect();
        }
    }

    private void receive(HttpURLConnection connection, long start, Feedback feedback) throws IOException {
        long length = connection.getContentLengthLong();
        if (start == 0) {
            discard();
            String tag = connection.getHeaderField("ETag");
            if (tag != null) {
                Files.writeString(version, tag);
            }
        }
        long received = 0;
        try (InputStream in = connection.getInputStream();
                OutputStream out =
                        Files.newOutputStream(partial, StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
            byte[] chunk = new byte[1 << 16];
            for (int read = in.read(chunk); read >= 0 && start + received < MOST_BYTES; read = in.read(chunk)) {
                out.write(chunk, 0, read);
                received += read;
                if (length > 0) {
                    feedback.progress("Fetching " + name, start + received, start + length);
                }
            }
        }
        if (received < length) {
            throw new EOFException("the connection closed early");
        }
    }

    void discard() throws IOException {
        Files.deleteIfExists(partial);
        Files.deleteIfExists(version);
    }
}
