package io.queuecheck.reports.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/**
 * The record of what queuecheck wrote into a folder: after a header, a line for each file with its CRC-32, size and
 * name. While a file is being replaced it has two lines, so that it is known whenever the run is cut off.
 */
final class Manifest {
    static final String NAME = ".queuecheck-files";
    static final String HEADER = "queuecheck manifest format 1";

    private static final Pattern LINE = Pattern.compile("(\\p{XDigit}+ \\d+) (.+)");

    private final Path folder;
    private final Map<String, Set<String>> checksums = new TreeMap<>();

    /** The folder's manifest; an empty one if it has none. */
    Manifest(Path folder) throws IOException {
        this.folder = folder;
        if (KnownContent.startsWith(folder.resolve(NAME), HEADER)) {
            for (String line : Files.readAllLines(folder.resolve(NAME), StandardCharsets.ISO_8859_1)) {
                Matcher parts = LINE.matcher(line);
                if (parts.matches()) {
                    of(parts.group(2)).add(parts.group(1));
                }
            }
        }
    }

    private Set<String> of(String name) {
        return checksums.computeIfAbsent(name, any -> new TreeSet<>());
    }

    private static String checksum(Path file) throws IOException {
        try (CheckedInputStream bytes = new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
            long size = bytes.transferTo(OutputStream.nullOutputStream());
            return Long.toHexString(bytes.getChecksum().getValue()) + " " + size;
        }
    }

    boolean lists(String name) {
        return !of(name).isEmpty();
    }

    /** Whether the file is as it was written. */
    boolean matches(String name) throws IOException {
        return of(name).contains(checksum(folder.resolve(name)));
    }

    /** Lists a file as it is. */
    void adopt(String name) throws IOException {
        of(name).add(checksum(folder.resolve(name)));
    }

    /** Replaces a file, and lists it first. */
    void replace(String name, StagedFile.Bytes content) throws IOException {
        try (StagedFile staged = new StagedFile(folder.resolve(name))) {
            String checksum = checksum(staged.write(content));
            of(name).add(checksum);
            save();
            staged.commit();
            if (of(name).retainAll(Set.of(checksum))) {
                save();
            }
        }
    }

    void delete(String name) throws IOException {
        Files.deleteIfExists(folder.resolve(name));
        of(name).clear();
        save();
    }

    private void save() throws IOException {
        StringBuilder text = new StringBuilder(HEADER + "\n");
        checksums.forEach((name, all) -> all.forEach(checksum -> text.append(checksum + " " + name + "\n")));
        try (StagedFile staged = new StagedFile(folder.resolve(NAME))) {
            staged.write(stream -> stream.write(text.toString().getBytes(StandardCharsets.ISO_8859_1)));
            staged.commit();
        }
    }
}
