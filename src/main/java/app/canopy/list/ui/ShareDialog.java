package app.canopy.list.ui;

import static app.canopy.ui.text.Translations.label;
import static app.canopy.ui.widget.Css.styled;

import app.canopy.account.ui.Actions;
import app.canopy.account.ui.Auth;
import app.canopy.list.Member;
import app.canopy.list.Membership;
import app.canopy.list.Sharing;
import app.canopy.list.TaskList;
import app.canopy.platform.Message;
import app.canopy.ui.text.Translations;
import app.canopy.ui.toast.Toast;
import app.canopy.ui.widget.Buttons;
import app.canopy.ui.widget.Choices;
import app.canopy.ui.widget.Dialogs;
import app.canopy.ui.widget.Focus;
import app.canopy.ui.widget.Form;
import app.canopy.ui.widget.KeyedChildren;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.html.UnorderedList;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Who is on the list in scope. Owners can change that here. */
final class ShareDialog extends Div {
    private ShareDialog(Dialog dialog) {
        addClassName("form");
        ListMembers.install(this);
        var members = styled("members", new UnorderedList());
        ListMembers.CONTEXT.select(
                members,
                all -> all.stream().map(Member::id).toList(),
                new KeyedChildren<UUID, ListItem>(members, ShareDialog::row)::show);
        Form invite = inviteForm();
        ListScope.select(this, list -> {
            invite.setVisible(list.filter(TaskList::canManage).isPresent());
            if (list.isEmpty()) {
                dialog.close();
            }
        });
        add(members, invite);
    }

    static void open(Component opener) {
        Dialogs.open(opener, Message.of("share.title"), ShareDialog::new);
    }

    private Form inviteForm() {
        var username = label(new TextField(), "username");
        username.setAutocomplete(Autocomplete.OFF);
        Focus.offer(username);
        Select<Membership> role = label(roleChoice(), "share.role");
        role.setValue(Membership.EDITOR);
        Translations.TEXTS.watch(role, texts -> role.setHelperText(texts.get("share.roles")));
        var form = new Form(() -> {
            ListServices.of(this)
                    .sharing()
                    .share(Auth.actor(this), ListScope.read(this).id(), username.getValue(), role.getValue());
            username.clear();
        });
        form.addField("member.", username);
        form.add(role, form.submitButton("share.add"));
        return form;
    }

    private static ListItem row(UUID id) {
        var name = styled("user-name", new Span());
        Select<Membership> role = roleChoice();
        NativeButton remove = Buttons.unnamed("close", () -> remove(name, id));
        var row = new ListItem(name, role, remove);
        ListMembers.CONTEXT.select(
                row,
                all -> withId(all, id),
                current -> current.ifPresent(member -> {
                    name.setText(
                            member.name().equals(member.username())
                                    ? member.name()
                                    : member.name() + " · " + member.username());
                    role.setValue(member.membership());
                    role.setAriaLabel(Translations.now(row, "share.roleOf", member.username()));
                    Buttons.name(remove, Translations.now(row, "share.remove", member.username()));
                }));
        ListScope.select(row, list -> {
            boolean editable = list.filter(TaskList::canManage).isPresent() && !id.equals(Auth.actor(row));
            role.setReadOnly(!editable);
            remove.setEnabled(editable);
        });
        role.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                Actions act = Actions.from(row);
                if (!act.attempt(() -> ListServices.of(row)
                        .sharing()
                        .setMembership(act.actor(), ListScope.read(row).id(), id, change.getValue()))) {
                    role.setValue(change.getOldValue());
                }
            }
        });
        return row;
    }

    private static void remove(Component from, UUID id) {
        UndoActions undo = UndoActions.from(from);
        Actions act = Actions.from(from);
        UUID list = ListScope.read(from).id();
        Sharing sharing = ListServices.of(from).sharing();
        withId(ListMembers.CONTEXT.read(from), id)
                .ifPresent(member -> act.attempt(() -> undo.offer(
                        Toast.success("share.removed", member.username()), sharing.remove(act.actor(), list, id))));
    }

    private static Optional<Member> withId(List<Member> members, UUID id) {
        return members.stream().filter(member -> member.id().equals(id)).findFirst();
    }

    private static Select<Membership> roleChoice() {
        return Choices.select("membership.", Membership.values());
    }
}
