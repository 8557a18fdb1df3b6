package app.canopy.admin.move;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Optional;

/** The text format of PostgreSQL's COPY. */
final class CopyText {
    private static final byte[] NULL = {'\\', 'N'};

    private CopyText() {}

    static byte[] lineOf(List<Optional<byte[]>> row) {
        var line = new ByteArrayOutputStream();
        for (int index = 0; index < row.size(); index++) {
            row.get(index).ifPresentOrElse(value -> escape(value, line), () -> line.writeBytes(NULL));
            line.write(index == row.size() - 1 ? '\n' : '\t');
        }
        return line.toByteArray();
    }

    private static void escape(byte[] value, ByteArrayOutputStream line) {
        int plainFrom = 0;
        for (int index = 0; index < value.length; index++) {
            int special = "\\\n\r\t".indexOf(value[index]);
            if (special >= 0) {
                line.write(value, plainFrom, index - plainFrom);
                line.write('\\');
                line.write("\\nrt".charAt(special));
                plainFrom = index + 1;
            }
        }
        line.write(value, plainFrom, value.length - plainFrom);
    }
}
