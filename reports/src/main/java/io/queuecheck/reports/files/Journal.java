package io.queuecheck.reports.files;

import io.queuecheck.compare.CaseResult;
import io.queuecheck.reports.internal.StagedFile;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.Supplier;
import java.util.zip.CRC32;

/**
 * The finished cases of a run, appended as they complete. After a header, each line is a checksum, the case's index and
 * fingerprint, and its result. A line whose checksum is wrong, such as a torn last one, is dropped; of two for one
 * index, the later counts. Where each case's line is, is kept in a scratch file, so that memory does not grow.
 */
public final class Journal implements Closeable {
    /** The journal's name in an output folder. */
    public static final String NAME = "journal.log";

    static final int FORMAT = 2;

    private static final String HEADER = "queuecheck journal format ";
    private static final int PLACE_BYTES = Long.BYTES + Integer.BYTES;
    private static final long NANOS_BETWEEN_SYNCS = 2_000_000_000L;

    private final FileChannel log;
    private final FileChannel places;
    private long end;
    private boolean headerIsCurrent;
    private long synced = System.nanoTime();

    private Journal(Path folder) throws IOException {
        log = FileChannel.open(
                folder.resolve(NAME),
                StandardOpenOption.CREATE,
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                LinkOption.NOFOLLOW_LINKS);
        places = FileChannel.open(
                StagedFile.scratchBeside(folder.resolve(NAME)),
                StandardOpenOption.CREATE_NEW,
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    /** Opens the journal of a folder that is locked, with what it holds. */
    public static Journal open(Path folder) throws IOException {
        Journal journal = new Journal(folder);
        try {
            journal.scan(new BufferedInputStream(Channels.newInputStream(journal.log), 1 << 16));
            journal.log.truncate(journal.end);
            if (journal.end == 0) {
                journal.append((HEADER + FORMAT + "\n").getBytes(StandardCharsets.UTF_8));
            }
            return journal;
        } catch (IOException failure) {
            journal.close();
            throw failure;
        }
    }

    private void scan(InputStream bytes) throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        byte[] buffer = new byte[1 << 16];
        for (int count = bytes.read(buffer); count >= 0; count = bytes.read(buffer)) {
            int from = 0;
            for (int i = 0; i < count; i++) {
                if (buffer[i] == '\n') {
                    line.write(buffer, from, i - from);
                    register(line.toString(StandardCharsets.UTF_8), line.size() + 1);
                    line.reset();
                    from = i + 1;
                }
            }
            line.write(buffer, from, count - from);
        }
        if (end == 0 && !HEADER.startsWith(line.toString(StandardCharsets.UTF_8).replaceFirst("(?<= )\\d$", ""))) {
            throw new IOException(NAME + " is not a queuecheck journal");
        }
    }

    private void register(String line, int length) throws IOException {
        if (end == 0 && !line.matches(HEADER + "[1-" + FORMAT + "]")) {
            throw new IOException(NAME
                    + (line.startsWith(HEADER)
                            ? " has a format that needs a newer queuecheck"
                            : " is not a queuecheck journal"));
        }
        String[] parts = line.split(" ", 3);
        if (parts.length == 3 && line.startsWith(checksum(line.substring(parts[0].length() + 1)) + " ")) {
            remember(Long.parseLong(parts[1]), length);
        }
        end += length;
    }

    private static String checksum(String text) {
        CRC32 crc = new CRC32();
        crc.update(text.getBytes(StandardCharsets.UTF_8));
        return Long.toHexString(crc.getValue());
    }

    private void remember(long index, int length) throws IOException {
        writeFully(
                places,
                ByteBuffer.allocate(PLACE_BYTES).putLong(end).putInt(length).flip(),
                index * PLACE_BYTES);
    }

    private void append(byte[] line) throws IOException {
        writeFully(log, ByteBuffer.wrap(line), end);
        end += line.length;
    }

    private static void writeFully(FileChannel channel, ByteBuffer bytes, long at) throws IOException {
        while (bytes.hasRemaining()) {
            channel.write(bytes, at + bytes.position());
        }
    }

    private static ByteBuffer read(FileChannel channel, long at, int length) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(length);
        int count = 0;
        while (bytes.hasRemaining() && count >= 0) {
            count = channel.read(bytes, at + bytes.position());
        }
        return bytes;
    }

    /** Records a finished case. One that failed is kept for this run's output, and never reused. */
    public void add(long index, String fingerprint, CaseResult result) throws IOException {
        if (!headerIsCurrent) {
            // Each line shows its own format, so an older journal needs only its header brought up to date.
            writeFully(log, ByteBuffer.wrap((HEADER + FORMAT).getBytes(StandardCharsets.UTF_8)), 0);
            headerIsCurrent = true;
        }
        String record = index + " " + (result.failed() ? "failed" : fingerprint) + " " + RowCodec.encode(result);
        byte[] line = (checksum(record) + " " + record + "\n").getBytes(StandardCharsets.UTF_8);
        remember(index, line.length);
        append(line);
        if (System.nanoTime() - synced > NANOS_BETWEEN_SYNCS) {
            log.force(false);
            synced = System.nanoTime();
        }
    }

    private String[] fields(long index) throws IOException {
        ByteBuffer place = read(places, index * PLACE_BYTES, PLACE_BYTES);
        return new String(read(log, place.getLong(0), place.getInt(Long.BYTES)).array(), StandardCharsets.UTF_8)
                .split(" ", 4);
    }

    /** Whether the case at the index is finished, with this fingerprint. */
    public boolean has(long index, Supplier<String> fingerprint) throws IOException {
        String[] fields = fields(index);
        return fields.length == 4 && fields[2].equals(fingerprint.get());
    }

    /** The result of a finished case. */
    public CaseResult get(long index) throws IOException {
        return RowCodec.decode(fields(index)[3]);
    }

    @Override
    public void close() throws IOException {
        try (log;
                places) {
            end = 0;
        }
    }
}
