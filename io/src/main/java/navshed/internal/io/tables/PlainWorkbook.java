package navshed.internal.io.tables;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import navshed.internal.io.files.Source;
import navshed.internal.io.files.Texts;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * Makes a copy of a workbook in memory, without the things that fastexcel misreads: the namespaces of Strict Open XML,
 * cells of ISO dates, and the phonetic guides of Japanese text. It also verifies each part's checksum.
 */
final class PlainWorkbook {
    private static final int MOST_BYTES = 512 << 20;
    private static final Pattern PHONETIC_GUIDE = Pattern.compile("(?s)<((?:\\w+:)?rPh)\\b[^>]*(?<!/)>.*?</\\1>");
    private static final Pattern DATE_CELL = Pattern.compile("(<(?:\\w+:)?c\\s[^>]*?\\bt=)([\"'])d\\2");

    private PlainWorkbook() {}

    static InputStream open(Source source) throws IOException {
        byte[] stored = Texts.bytes(source, MOST_BYTES, false);
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        try (ZipFile book = archive(stored);
                ZipOutputStream out = new ZipOutputStream(plain)) {
            out.setLevel(Deflater.BEST_SPEED);
            List<ZipArchiveEntry> parts = Collections.list(book.getEntries()).stream()
                    .filter(entry -> entry.getName().matches("(?i).*\\.(xml|rels)"))
                    .toList();
            if (parts.stream()
                            .mapToDouble(entry -> Math.max(0, entry.getSize()))
                            .sum()
                    > MOST_BYTES) {
                throw source.refusal("It unpacks to over 512 MB, which is the limit. Save the list by itself.");
            }
            for (ZipArchiveEntry entry : parts) {
                byte[] part;
                // A part that is longer than it says then fails its checksum.
                try (InputStream in = book.getInputStream(entry)) {
                    part = in.readNBytes((int) Math.max(0, entry.getSize()));
                }
                CRC32 checksum = new CRC32();
                checksum.update(part);
                if (checksum.getValue() != entry.getCrc()) {
                    throw new IOException("its checksum is wrong");
                }
                out.putNextEntry(new ZipEntry(entry.getName()));
                // Latin-1 keeps every byte as it is.
                out.write(plain(new String(part, StandardCharsets.ISO_8859_1)).getBytes(StandardCharsets.ISO_8859_1));
            }
        }
        return new ByteArrayInputStream(plain.toByteArray());
    }

    private static ZipFile archive(byte[] stored) throws IOException {
        try {
            return ZipFile.builder().setByteArray(stored).get();
        } catch (IOException e) {
            throw new IOException("it is not a sound workbook", e);
        }
    }

    private static String plain(String xml) {
        String text = xml.replace(
                        "purl.oclc.org/ooxml/officeDocument/", "schemas.openxmlformats.org/officeDocument/2006/")
                .replace("purl.oclc.org/ooxml/spreadsheetml/", "schemas.openxmlformats.org/spreadsheetml/2006/");
        text = text.contains("rPh") ? PHONETIC_GUIDE.matcher(text).replaceAll("") : text;
        return text.contains("t=\"d\"") || text.contains("t='d'")
                ? DATE_CELL.matcher(text).replaceAll("$1\"str\"")
                : text;
    }
}
