package io.queuecheck.scenarios.internal.tables;

import io.queuecheck.scenarios.internal.Excerpts;
import io.queuecheck.scenarios.text.BadInput;
import io.queuecheck.scenarios.text.TextFile;
import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.io.input.BoundedInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Opens a file or a pipe as tables, through any gzip, bzip2, zip and tar around them. Nothing is unpacked to its own
 * name.
 */
public final class Tables {
    /** The path that stands for standard input. */
    public static final Path STANDARD_INPUT = Path.of("-");

    private static final int MAX_DEPTH = 4;
    private static final int MAX_ENTRIES = 10_000;
    private static final int SIGNATURE = 512;

    /** A workbook's texts are all held in memory. */
    private static final long MAX_SHARED_TEXT = 200_000_000;

    private static final Pattern NOT_DATA =
            Pattern.compile("(?is)(.*/)?(__MACOSX/.*|\\.[^/]*|(readme|licen[cs]e)[^/]*|[^/]*\\.(md|pdf|html))");
    private static final Map<String, String> UNREAD = Map.of(
            "d0cf11e0", "this is an old or an encrypted workbook. Save it as xlsx or CSV",
            "28b52ffd", "this is packed with zstd. Unpack it into a pipe, and give - as the file",
            "fd377a58", "this is packed with xz. Unpack it into a pipe, and give - as the file",
            "377abcaf", "this is packed with 7z. Unpack it first",
            "50415231", "this is a Parquet file. Export it as CSV");

    private final Set<String> keys;
    private final Consumer<String> warnings;
    private final Consumer<Table> reader;
    private final GuardedStream.Budget budget;
    private int entries;

    private Tables(Set<String> keys, Consumer<String> warnings, Consumer<Table> reader, GuardedStream.Budget budget) {
        this.keys = keys;
        this.warnings = warnings;
        this.reader = table -> {
            if (!table.sampled().isEmpty()) {
                reader.accept(table);
            }
        };
        this.budget = budget;
    }

    /** What messages call a file. */
    public static String name(Path file) {
        return file.equals(STANDARD_INPUT) ? "standard input" : file.toString();
    }

    /** Whether the file can be read only once. */
    public static boolean isPipe(Path file) {
        return file.equals(STANDARD_INPUT)
                || (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file));
    }

    /**
     * Hands each table that has rows to the reader, which must be done with it on return.
     *
     * @param keys the {@code Words.key} of each name of a column that the user gave
     */
    public static void read(Path file, Set<String> keys, Consumer<String> warnings, Consumer<Table> reader) {
        String name = name(file);
        boolean pipe = isPipe(file);
        try (BoundedInputStream bytes = BoundedInputStream.builder()
                .setInputStream(
                        file.equals(STANDARD_INPUT)
                                ? System.in
                                : pipe ? new FileInputStream(file.toFile()) : Files.newInputStream(file))
                .setPropagateClose(!file.equals(STANDARD_INPUT))
                .get()) {
            long size = pipe ? 0 : Files.size(file);
            GuardedStream.Budget budget = new GuardedStream.Budget(() -> Math.max(size, bytes.getCount()));
            budget.requireRoom(name, size);
            new Tables(keys, warnings, reader, budget).unpack(name, bytes, pipe ? null : file, 0);
        } catch (IOException failure) {
            throw GuardedStream.damaged(name, failure);
        }
    }

    private void unpack(String name, InputStream source, @Nullable Path onDisk, int depth) throws IOException {
        if (depth > MAX_DEPTH || ++entries > MAX_ENTRIES) {
            throw new BadInput(
                    name,
                    "more than the limit of " + MAX_DEPTH + " archives within each other, or of " + MAX_ENTRIES
                            + " files in them");
        }
        InputStream bytes = new BufferedInputStream(source, 1 << 16);
        bytes.mark(SIGNATURE);
        byte[] head = bytes.readNBytes(SIGNATURE);
        bytes.reset();
        String start = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
        if (UNREAD.containsKey(start)) {
            throw new BadInput(name, UNREAD.getOrDefault(start, ""));
        } else if (start.startsWith("1f8b")) {
            unpack(name, new GZIPInputStream(new NeverIdle(bytes), 1 << 16), null, depth + 1);
        } else if (start.matches("425a683\\d")) {
            unpack(name, new BZip2CompressorInputStream(bytes, true), null, depth + 1);
        } else if (start.equals("504b0304")) {
            unzip(name, bytes, onDisk, depth);
        } else if (TarArchiveInputStream.matches(head, head.length)) {
            TarArchiveInputStream tar = new TarArchiveInputStream(new GuardedStream(name, bytes, budget));
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                if (entry.isFile() && !NOT_DATA.matcher(entry.getName()).matches()) {
                    unpack(inside(name, entry.getName()), tar, null, depth + 1);
                }
            }
        } else {
            reader.accept(TextTables.open(
                    name, TextFile.decode(name, new GuardedStream(name, bytes, budget), warnings), keys));
        }
    }

    /** The JDK reads a second member of a gzip file only if bytes are at hand, so a slow pipe would lose it. */
    private static final class NeverIdle extends FilterInputStream {
        NeverIdle(InputStream source) {
            super(source);
        }

        @Override
        public int available() {
            return 1;
        }
    }

    private static String inside(String archive, String entry) {
        return archive + "/" + Excerpts.of(entry, 60);
    }

    /** A zip file is read from its end, so one that is not on disk is first copied to a private scratch file. */
    private void unzip(String name, InputStream bytes, @Nullable Path onDisk, int depth) throws IOException {
        Path file = onDisk != null ? onDisk : Files.createTempFile("queuecheck", ".zip");
        try {
            if (onDisk == null) {
                try (OutputStream copy = Files.newOutputStream(file)) {
                    new GuardedStream(name, bytes, budget).transferTo(copy);
                }
            }
            try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
                readEntries(name, zip, file, depth);
            }
        } finally {
            if (onDisk == null) {
                Files.deleteIfExists(file);
            }
        }
    }

    private void readEntries(String name, ZipFile zip, Path file, int depth) throws IOException {
        if (zip.getEntry("mimetype") != null) {
            throw new BadInput(name, "this is an OpenDocument file. Save it as xlsx or CSV");
        }
        boolean workbook = zip.getEntry("[Content_Types].xml") != null;
        List<? extends ZipEntry> all = zip.stream()
                .filter(entry -> !entry.isDirectory()
                        && (workbook || !NOT_DATA.matcher(entry.getName()).matches()))
                .sorted(Comparator.comparing(ZipEntry::getName, FilePatterns.NATURAL_ORDER))
                .toList();
        budget.requireRoom(
                name, (long) all.stream().mapToDouble(ZipEntry::getSize).sum());
        for (ZipEntry entry : all) {
            // The JDK's reader does not check an entry's checksum.
            try (CheckedInputStream content = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                if (!workbook) {
                    unpack(inside(name, entry.getName()), content, null, depth + 1);
                }
                long rest = new GuardedStream(name, content, budget).transferTo(OutputStream.nullOutputStream());
                if (content.getChecksum().getValue() != entry.getCrc()) {
                    throw new BadInput(inside(name, entry.getName()), "the file is damaged: its checksum is wrong");
                }
                if (rest > MAX_SHARED_TEXT && !entry.getName().contains("worksheets/")) {
                    throw new BadInput(name, "the workbook has more text than the limit of 200 MB. Save it as CSV");
                }
            }
        }
        if (workbook) {
            WorkbookTable.read(name, file, keys, warnings, reader);
        }
    }
}
