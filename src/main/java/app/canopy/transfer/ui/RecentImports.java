package app.canopy.transfer.ui;

import static app.canopy.ui.text.Translations.text;
import static app.canopy.ui.widget.Css.styled;

import app.canopy.account.ui.Auth;
import app.canopy.account.ui.LocalClock;
import app.canopy.context.Context;
import app.canopy.context.ContextConsumer;
import app.canopy.context.Provider;
import app.canopy.list.ui.MyLists;
import app.canopy.platform.Message;
import app.canopy.transfer.Receipt;
import app.canopy.ui.text.Translations;
import app.canopy.ui.widget.Buttons;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.html.UnorderedList;
import java.time.ZonedDateTime;
import java.util.List;

/** The user's latest imports, each with its Undo. */
final class RecentImports extends Div {

    private static final Context<List<Receipt>> RECENT = Context.required("recent imports");

    RecentImports() {
        Provider.install(
                this,
                List.of(MyLists.following(
                        RECENT,
                        in -> in.get(TransferServices.CONTEXT).imports().recent(Auth.actor(in)),
                        TransferServices.CONTEXT)));
        add(new ContextConsumer(RECENT, LocalClock.ZONE, (receipts, zone) -> {
            var rows = styled("transfer-rows", new UnorderedList());
            receipts.forEach(receipt -> rows.add(row(receipt, receipt.at().atZone(zone))));
            return receipts.isEmpty() ? null : styled("recent-imports", new Div(text(new H3(), "import.recent"), rows));
        }));
    }

    private ListItem row(Receipt receipt, ZonedDateTime at) {
        Message name = ImportView.nameOf(receipt.fileName());
        return new ListItem(
                styled(
                        "transfer-about",
                        new Div(
                                text(new Span(), "asTyped", name),
                                text(
                                        styled("secondary", new Span()),
                                        "import.recent.facts",
                                        receipt.tasks(),
                                        at.toLocalDate(),
                                        at.toLocalTime()))),
                Translations.name(
                        Buttons.quiet(
                                "import.undo", () -> WizardActions.from(this).undo(receipt.id())),
                        "import.undo.named",
                        name));
    }
}
