package app.canopy.account.ui;

import app.canopy.account.Permission;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;

/** Has its children only while the user has a permission. They are removed, not hidden, the moment it is lost. */
public final class Guard extends Div {
    public Guard(Permission permission, Component... children) {
        addClassName("guard");
        Auth.follow(this, permission, permitted -> {
            removeAll();
            if (permitted) {
                add(children);
            }
        });
    }
}
