package app.canopy.transfer.ui;

import app.canopy.transfer.read.Answers;
import app.canopy.transfer.read.ImportFile;
import java.util.HashMap;
import java.util.Optional;

/** What there is to import, and what the user has said about it. A file takes the place of pasted text. */
record ImportSource(Optional<ImportFile> file, String pasted, Answers answers) {

    static final ImportSource NONE = new ImportSource(Optional.empty(), "", Answers.NONE);

    boolean isEmpty() {
        return file.isEmpty() && pasted.isBlank();
    }

    ImportFile toFile() {
        return file.orElseGet(() -> ImportFile.pasted(pasted));
    }

    /** The columns that were chosen for one header or format would be wrong for another. */
    ImportSource answered(String name, String value) {
        var values = new HashMap<>(answers.values());
        if (name.equals(Answers.FORMAT) || name.equals(Answers.HEADER)) {
            values.remove(Answers.COLUMNS);
        }
        return new ImportSource(file, pasted, new Answers(values).with(name, value));
    }
}
