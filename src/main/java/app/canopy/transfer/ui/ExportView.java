package app.canopy.transfer.ui;

import static app.canopy.ui.text.Translations.label;
import static app.canopy.ui.text.Translations.text;
import static app.canopy.ui.widget.Css.styled;

import app.canopy.account.ui.Auth;
import app.canopy.context.Context;
import app.canopy.list.ui.MyLists;
import app.canopy.platform.Ids;
import app.canopy.platform.Message;
import app.canopy.platform.Refusal;
import app.canopy.platform.language.Texts;
import app.canopy.shell.MainLayout;
import app.canopy.transfer.Export;
import app.canopy.transfer.Exports;
import app.canopy.transfer.write.ExportFormat;
import app.canopy.ui.Screen;
import app.canopy.ui.text.Translations;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.AttachmentType;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.html.UnorderedList;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouterLink;
import com.vaadin.flow.server.streams.DownloadHandler;
import jakarta.annotation.security.PermitAll;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

@PermitAll
@Route(value = "export", layout = MainLayout.class)
@StyleSheet("styles/transfer.css")
public class ExportView extends Screen {

    /** Empty for all of the user's lists. */
    private static final Context<Optional<UUID>> CHOSEN = Context.of("list to export", Optional.empty());

    private static final String EVERYTHING = "all";

    public ExportView() {
        super("export.title");
        addClassName("transfer");
        CHOSEN.provide(this, Optional.empty());
        addBesideHeading(text(new RouterLink(ImportView.class), "export.toImport"));
        var formats = styled("transfer-rows", new UnorderedList());
        Stream.of(ExportFormat.values()).forEach(format -> formats.add(row(format)));
        add(styled(
                "wizard-step",
                new Div(text(styled("wizard-hint", new Paragraph()), "export.hint"), listChoice(), formats)));
    }

    private Component listChoice() {
        var choice = label(new Select<String>(), "export.what");
        MyLists.CONTEXT.select(choice, MyLists::lists, lists -> offer(choice));
        Translations.TEXTS.watch(choice, texts -> offer(choice));
        choice.addValueChangeListener(change ->
                Optional.ofNullable(change.getValue()).ifPresent(key -> CHOSEN.provide(this, Ids.parse(key))));
        return choice;
    }

    private static void offer(Select<String> choice) {
        Texts texts = Translations.TEXTS.read(choice);
        var labels = new LinkedHashMap<String, String>();
        labels.put(EVERYTHING, texts.get("export.everything"));
        MyLists.CONTEXT
                .read(choice)
                .lists()
                .forEach(list -> labels.put(list.id().toString(), texts.get(list.title())));
        String kept = choice.getOptionalValue().filter(labels::containsKey).orElse(EVERYTHING);
        choice.setItemLabelGenerator(key -> labels.getOrDefault(key, ""));
        choice.setItems(List.copyOf(labels.keySet()));
        choice.setValue(kept);
    }

    private static ListItem row(ExportFormat format) {
        String key = "export." + format.id();
        var link = text(styled("export-link", new Anchor()), "export.download", Message.of(key));
        CHOSEN.watch(
                link,
                list -> link.setHref(
                        download(TransferServices.of(link).exports(), Auth.actor(link), list, format),
                        AttachmentType.DOWNLOAD));
        return new ListItem(
                styled(
                        "transfer-about",
                        new Div(text(new Span(), key), text(styled("secondary", new Span()), key + ".hint"))),
                link);
    }

    /** It runs outside the session's lock, so it is given all that it needs. */
    private static DownloadHandler download(Exports exports, UUID actor, Optional<UUID> list, ExportFormat format) {
        return event -> {
            Export export;
            try {
                export = exports.prepare(actor, list, format);
            } catch (Refusal gone) {
                event.getResponse().setStatus(404);
                return;
            }
            event.setFileName(export.fileName());
            event.setContentType(export.contentType());
            event.getResponse().setHeader("Cache-Control", "no-store");
            export.writeTo(event.getOutputStream());
        };
    }
}
