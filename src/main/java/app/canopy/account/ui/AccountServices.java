package app.canopy.account.ui;

import app.canopy.account.management.AccountService;
import app.canopy.account.management.Enrolment;
import app.canopy.account.management.UserAdministration;
import app.canopy.account.signin.SignInService;
import app.canopy.context.Context;
import com.vaadin.flow.component.Component;

/** The context through which views reach accounts and sign-ins. */
@org.springframework.stereotype.Component
public record AccountServices(
        AccountService accounts, Enrolment enrolment, UserAdministration users, SignInService signIns) {
    public static final Context<AccountServices> CONTEXT = Context.required("account services");

    public static AccountServices of(Component from) {
        return CONTEXT.read(from);
    }
}
