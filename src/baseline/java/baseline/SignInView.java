package baseline;

import com.vaadin.flow.component.login.LoginForm;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;

@Route("login")
@AnonymousAllowed
public class SignInView extends LoginForm {
    public SignInView() {
        setAction("login");
    }
}
