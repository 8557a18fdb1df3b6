package app.canopy.transfer.read.detect;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import app.canopy.platform.Message;
import app.canopy.platform.Refusal;
import app.canopy.transfer.read.Ambiguity;
import app.canopy.transfer.read.Answers;
import app.canopy.transfer.read.value.Strings;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The one place where bytes become text, with plain line feeds. */
final class Decoding {

    private static final List<String> CHOICES = List.of(
            "UTF-8",
            "windows-1252",
            "x-MacRoman",
            "IBM850",
            "windows-1250",
            "windows-1251",
            "Shift_JIS",
            "GBK",
            "EUC-KR");

    /** What another code page looks like as Windows-1252: gaps, symbols inside words, and words of accents alone. */
    private static final Pattern NOT_WESTERN = Pattern.compile(
            "[\uFFFDƒˆ˜]|\\p{L}[‚†‡‰ŠŽ](?<=\\p{Ll}.)|[‚„†‡‰Ÿž¡¢£¤¥¹³](?<=\\p{L}.)\\p{Ll}|[\u00A1-\u00FF]{4}|[¨¦¸¯]|[ÃÂ][\u00A1-\u00BF]|â€|^ï»¿");

    private static final Pattern CONTROL = Pattern.compile("[\\x00-\\x08\\x0E-\\x19]");

    private static final Pattern COLOUR_CODE = Pattern.compile("\\e\\[[\\d;]*m");
    private static final Pattern OPENING_FENCE = Pattern.compile("\\s*```\\w*\\n");

    private Decoding() {}

    static String text(byte[] bytes, Answers answers) {
        UnsupportedFiles.refuseBytes(bytes);
        String text = answers.get(Answers.ENCODING, Decoding::charset)
                .map(charset -> new String(bytes, charset))
                .or(() -> wide(bytes)
                        .map(charset -> strictly(bytes, charset).orElseThrow(() -> Refusal.invalid("import.notText"))))
                .or(() -> strictly(bytes, UTF_8))
                .or(() -> unfoldedCalendar(bytes))
                .orElseGet(() -> western(bytes));
        // Files that were joined have a mark in the middle; DOS ended a file with Ctrl+Z.
        text = text.replace("\r\r\n", "\n")
                .replace("\r\n", "\n")
                .replace('\r', '\n')
                .replace("\n\uFEFF", "\n");
        int start = 0;
        int end = text.length();
        while (start < end && text.charAt(start) == '\uFEFF') {
            start++;
        }
        while (end > start && (text.charAt(end - 1) == 0x1A || text.charAt(end - 1) == 0)) {
            end--;
        }
        text = withoutWrapping(text.substring(start, end));
        if (text.indexOf(0) >= 0
                || CONTROL.matcher(text)
                                .region(0, Math.min(text.length(), 1000))
                                .results()
                                .count()
                        > 8) {
            throw Refusal.invalid("import.notText");
        }
        if (text.isBlank()) {
            throw Refusal.invalid("import.empty");
        }
        return text;
    }

    /** What copying adds: a terminal's colour codes, and a code fence around the whole text. */
    private static String withoutWrapping(String text) {
        String plain = text.indexOf(0x1B) < 0 ? text : COLOUR_CODE.matcher(text).replaceAll("");
        Matcher opening = OPENING_FENCE.matcher(plain);
        int closing = opening.lookingAt() ? plain.indexOf("\n```", opening.end()) : -1;
        return closing >= 0 && plain.substring(closing).strip().equals("```")
                ? plain.substring(opening.end() - 1, closing + 1)
                : plain;
    }

    private static Optional<Charset> charset(String name) {
        try {
            return Optional.of(Charset.forName(name));
        } catch (IllegalArgumentException unknown) {
            return Optional.empty();
        }
    }

    /** UTF-16 or UTF-32, by its mark or by where its zero bytes are. */
    private static Optional<Charset> wide(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        int[] zeros = new int[2];
        int looked = Math.min(bytes.length, 2000);
        for (int index = 0; index < looked; index++) {
            zeros[index % 2] += bytes[index] == 0 ? 1 : 0;
        }
        if (start.startsWith("fffe") || (zeros[1] > looked / 8 && zeros[0] < zeros[1] / 4)) {
            return Optional.of(UTF_16LE);
        }
        return start.startsWith("feff") || (zeros[0] > looked / 8 && zeros[1] < zeros[0] / 4)
                ? Optional.of(UTF_16BE)
                : Optional.empty();
    }

    private static Optional<String> strictly(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    /** Some calendars fold a line in the middle of a character. */
    private static Optional<String> unfoldedCalendar(byte[] bytes) {
        String raw = new String(bytes, ISO_8859_1);
        return raw.contains("BEGIN:VTODO")
                ? strictly(raw.replaceAll("\r?\n[ \t](?=[\\x80-\\xBF])", "").getBytes(ISO_8859_1), UTF_8)
                : Optional.empty();
    }

    private static String western(byte[] bytes) {
        String text = new String(bytes, Charset.forName("windows-1252"));
        if (text.indexOf(0) >= 0) {
            throw Refusal.invalid("import.notText");
        }
        Matcher odd = NOT_WESTERN.matcher(text);
        if (odd.find()) {
            int at = odd.start();
            String around =
                    text.substring(Math.max(text.lastIndexOf('\n', at) + 1, at - 20), Math.min(text.length(), at + 20));
            throw new Ambiguity(
                    Answers.ENCODING,
                    CHOICES,
                    Message.of(
                            "import.ask.encoding",
                            Strings.lineAt(text, at),
                            around.lines().findFirst().orElse("")),
                    null);
        }
        return text;
    }
}
