package baseline;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.spring.security.AuthenticationContext;
import jakarta.annotation.security.PermitAll;

@Route("")
@PermitAll
public class ButtonView extends Div {
    private int clicks;

    ButtonView(Accounts accounts, AuthenticationContext user) {
        String name = user.getPrincipalName().orElseThrow();
        add(new Button("0", click -> {
            accounts.countClick(name);
            click.getSource().setText(Integer.toString(++clicks));
        }));
    }
}
