package app.canopy.flag.ui;

import app.canopy.account.Role;
import app.canopy.account.ui.Auth;
import app.canopy.admin.ui.AdminScreen;
import app.canopy.context.Context;
import app.canopy.context.Provider;
import app.canopy.flag.Flag;
import app.canopy.flag.FlagRule;
import app.canopy.flag.FlagService;
import app.canopy.shell.MainLayout;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;
import java.util.stream.Stream;

@RolesAllowed(Role.ADMIN_NAME)
@Route(value = "admin/flags", layout = MainLayout.class)
public class FlagsView extends AdminScreen {
    static final Context<List<FlagRule>> RULES = Context.required("flag rules");

    public FlagsView() {
        super("flags.title");
        Provider.install(
                this,
                List.of(whilePermitted(
                        RULES,
                        FlagService.TOPIC,
                        List.of(),
                        in -> in.get(FlagPlugin.SERVICE).rules(Auth.actor(in)),
                        FlagPlugin.SERVICE)));
        Stream.of(Flag.values()).map(FlagEditor::new).forEach(this::add);
    }
}
