package app.canopy.transfer.ui;

import static app.canopy.ui.text.Translations.label;
import static app.canopy.ui.text.Translations.text;
import static app.canopy.ui.widget.Css.styled;

import app.canopy.platform.Message;
import app.canopy.platform.Refusal;
import app.canopy.transfer.read.ImportFile;
import app.canopy.ui.text.Translated;
import app.canopy.ui.text.Translations;
import app.canopy.ui.widget.Buttons;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.upload.Upload;
import com.vaadin.flow.component.upload.UploadI18N;
import com.vaadin.flow.server.streams.UploadEvent;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.function.Consumer;

final class SourceStep extends StepPanel {

    SourceStep() {
        super("import.source.heading");
        add(
                text(styled("wizard-hint", new Paragraph()), "import.source.hint", ImportFile.MAX_MEGABYTES),
                upload(),
                chosenFile(),
                problem(wizard -> wizard.findings()
                        .problem()
                        .filter(problem -> wizard.findings().outcome() instanceof ReadStatus.Failed)),
                pasteBox(),
                buttons(Buttons.primary("import.next", () -> actions().leaveSource()), reading()),
                new RecentImports());
    }

    private Upload upload() {
        var upload = new Upload();
        upload.setUploadHandler(event -> {
            Consumer<WizardActions> arrival = arrivalOf(event);
            event.getUI().accessSynchronously(() -> {
                upload.clearFileList();
                if (isAttached()) {
                    arrival.accept(actions());
                }
            });
        });
        upload.setMaxFiles(1);
        // An upload that broke off would otherwise keep the one place.
        upload.addAllFinishedListener(finished -> upload.clearFileList());
        upload.setMaxFileSize(ImportFile.MAX_BYTES);
        upload.setI18n(new UploadI18N().setError(new UploadI18N.Error().setFileIsTooBig("size")));
        upload.addFileRejectedListener(rejected -> actions()
                .refuse(
                        "size".equals(rejected.getErrorMessage())
                                ? Message.of("import.tooLarge", ImportFile.MAX_MEGABYTES)
                                : Message.of("import.source.failed")));
        upload.setUploadButton(text(new Button(), "import.source.choose"));
        upload.setDropLabel(text(new Span(), "import.source.drop"));
        return upload;
    }

    private static Consumer<WizardActions> arrivalOf(UploadEvent event) {
        try (InputStream content = event.getInputStream()) {
            ImportFile file = ImportFile.read(Objects.requireNonNullElse(event.getFileName(), ""), content);
            return actions -> actions.choose(file);
        } catch (Refusal refusal) {
            return actions -> actions.refuse(refusal.reason());
        } catch (IOException broken) {
            return actions -> actions.refuse(Message.of("import.source.failed"));
        }
    }

    private static Component chosenFile() {
        var line = styled("wizard-file", new Paragraph());
        var shown = Translated.in(line);
        Wizard.STATE.select(line, wizard -> wizard.source().file().map(ImportFile::name), name -> {
            line.setVisible(name.isPresent());
            shown.show("import.source.chosen", name.orElse(""));
        });
        return line;
    }

    private Component pasteBox() {
        var box = label(new TextArea(), "import.source.paste");
        box.setMinRows(5);
        box.setMaxRows(12);
        Translations.TEXTS.watch(box, texts -> box.setHelperText(texts.get("import.source.paste.hint")));
        Wizard.STATE.select(box, wizard -> wizard.source().pasted(), box::setValue);
        box.addValueChangeListener(change -> Wizard.STORE.dispatch(this, new Wizard.Pasted(change.getValue())));
        return box;
    }
}
