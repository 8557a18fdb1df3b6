package app.canopy.transfer.read.detect;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import app.canopy.platform.Refusal;
import java.util.HexFormat;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Files that people try and Canopy cannot read. Each is told what to do instead. */
final class UnsupportedFiles {

    private static final Map<String, String> BY_START = Map.of(
            "d0cf11e0", "import.unsupported.workbook",
            "25504446", "import.unsupported.document",
            "7b5c7274", "import.unsupported.document",
            "1f8b", "import.unsupported.archive",
            "377abcaf", "import.unsupported.archive",
            "89504e47", "import.notText",
            "ffd8ff", "import.notText");

    private static final Pattern MARKUP =
            Pattern.compile("\\s*<(\\?xml|!doctype|html|table|opml|workbook)", Pattern.CASE_INSENSITIVE);

    private UnsupportedFiles() {}

    static void refuseBytes(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        if (start.equals("504b0304")) {
            String names = new String(bytes, ISO_8859_1);
            boolean workbook = Stream.of("xl/workbook", "opendocument.spreadsheet", "Index/Tables")
                    .anyMatch(names::contains);
            boolean document = Stream.of("word/document", "opendocument.text").anyMatch(names::contains);
            throw Refusal.invalid("import.unsupported." + (workbook ? "workbook" : document ? "document" : "archive"));
        }
        BY_START.forEach((signature, key) -> {
            if (start.startsWith(signature)) {
                throw Refusal.invalid(key);
            }
        });
    }

    static void refuseText(String text) {
        if (MARKUP.matcher(text).lookingAt()) {
            throw Refusal.invalid("import.unsupported.markup");
        }
    }
}
