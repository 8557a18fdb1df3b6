package app.canopy.transfer.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import app.canopy.platform.Refusal;
import app.canopy.platform.TypedText;
import java.io.IOException;
import java.io.InputStream;

/** The bytes of a file to import. Its name is only a hint of the format, and is empty for pasted text. */
public final class ImportFile {

    public static final int MAX_MEGABYTES = 20;
    public static final int MAX_BYTES = MAX_MEGABYTES * 1024 * 1024;

    private static final int NAME_LENGTH = 255;

    private final String name;
    private final byte[] bytes;

    private ImportFile(String name, byte[] bytes) {
        if (bytes.length > MAX_BYTES) {
            throw Refusal.invalid("import.tooLarge", MAX_MEGABYTES);
        }
        String plain = TypedText.line(name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1));
        this.name = TypedText.start(plain, NAME_LENGTH);
        this.bytes = bytes;
    }

    /** Stops reading as soon as the file is over the limit. */
    public static ImportFile read(String name, InputStream content) throws IOException {
        return of(name, content.readNBytes(MAX_BYTES + 1));
    }

    public static ImportFile of(String name, byte[] bytes) {
        return new ImportFile(name, bytes);
    }

    public static ImportFile pasted(String text) {
        return of("", text.getBytes(UTF_8));
    }

    public String name() {
        return name;
    }

    public byte[] bytes() {
        return bytes;
    }
}
