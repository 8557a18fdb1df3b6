package app.canopy.admin.ui;

import static app.canopy.ui.text.Translations.label;
import static app.canopy.ui.widget.Css.styled;

import app.canopy.account.Account;
import app.canopy.account.AccountTopics;
import app.canopy.account.Permission;
import app.canopy.account.Role;
import app.canopy.account.ui.AccountServices;
import app.canopy.account.ui.Actions;
import app.canopy.account.ui.Auth;
import app.canopy.account.ui.Guard;
import app.canopy.context.Context;
import app.canopy.context.Provider;
import app.canopy.platform.db.Slice;
import app.canopy.shell.MainLayout;
import app.canopy.ui.widget.Buttons;
import app.canopy.ui.widget.EmptyState;
import app.canopy.ui.widget.KeyedChildren;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.UnorderedList;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;
import java.util.UUID;

@RolesAllowed(Role.MODERATOR_NAME)
@Route(value = "admin/users", layout = MainLayout.class)
public class UsersView extends AdminScreen {
    private static final Context<Search> SEARCH = Context.of("user search", new Search("", 0));
    private static final Context<Boolean> SIGN_UP = Context.required("sign-up is open");
    static final Context<Slice<Account>> USERS = Context.required("users");

    private record Search(String words, int page) {}

    public UsersView() {
        super("users.title");
        Provider.install(
                this,
                List.of(
                        Provider.of(SEARCH, new Search("", 0)),
                        whilePermitted(
                                USERS,
                                AccountTopics.ALL,
                                Slice.empty(),
                                in -> in.get(AccountServices.CONTEXT)
                                        .users()
                                        .users(Auth.actor(in), in.get(SEARCH).words, in.get(SEARCH).page),
                                AccountServices.CONTEXT,
                                SEARCH),
                        whilePermitted(
                                SIGN_UP,
                                AccountTopics.ALL,
                                false,
                                in -> in.get(AccountServices.CONTEXT)
                                        .enrolment()
                                        .isSignUpOpen(),
                                AccountServices.CONTEXT)));
        addBesideHeading(
                new Guard(Permission.MANAGE_USERS, Buttons.primary("users.add", () -> Invitations.askForName(this))));

        var list = styled("users", new UnorderedList());
        USERS.select(
                list,
                users -> users.items().stream().map(Account::id).toList(),
                new KeyedChildren<UUID, UserRow>(list, UserRow::new)::show);
        var nobody = new EmptyState("search", "users.none");
        USERS.select(nobody, users -> users.total() == 0, nobody::setVisible);
        add(
                styled(
                        "admin-filters",
                        new Div(Pager.searchField(
                                "users.search", words -> SEARCH.provide(this, new Search(words, 0))))),
                list,
                nobody,
                new Pager(USERS, page -> SEARCH.provide(this, new Search(SEARCH.read(this).words, page))),
                new Guard(Permission.MANAGE_USERS, styled("settings-section", new Div(signUpSwitch()))));
    }

    private Component signUpSwitch() {
        var open = label(new Checkbox(), "users.signUp");
        SIGN_UP.watch(open, open::setValue);
        open.addValueChangeListener(change -> {
            Actions act = Actions.from(this);
            if (change.isFromClient()
                    && !act.attempt(
                            () -> AccountServices.of(this).users().setSignUpOpen(act.actor(), change.getValue()))) {
                open.setValue(change.getOldValue());
            }
        });
        return open;
    }
}
