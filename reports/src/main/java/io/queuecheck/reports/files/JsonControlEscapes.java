package io.queuecheck.reports.files;

import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import io.queuecheck.reports.internal.Controls;
import org.jspecify.annotations.Nullable;

/** Escapes the {@link Controls} that JSON would allow as they are. */
final class JsonControlEscapes extends CharacterEscapes {
    private static final long serialVersionUID = 1;
    private static final int DELETE = 0x7f;

    @Override
    public int[] getEscapeCodesForAscii() {
        int[] codes = standardAsciiEscapesForJSON();
        codes[DELETE] = ESCAPE_STANDARD;
        return codes;
    }

    @Override
    public @Nullable SerializableString getEscapeSequence(int c) {
        return Controls.isControl(c) ? new SerializedString(Controls.escape(c)) : null;
    }
}
