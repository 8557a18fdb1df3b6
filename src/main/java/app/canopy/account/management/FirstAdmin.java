package app.canopy.account.management;

import app.canopy.platform.Refusal;
import app.canopy.platform.ServerAddress;
import app.canopy.platform.Settings;
import app.canopy.platform.StartFailure;
import app.canopy.platform.language.Language;
import app.canopy.platform.language.Texts;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.EventListener;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Service;

/** At a start that finds no admin, creates one from the settings or prints a link to create one. */
@Service
class FirstAdmin implements SmartInitializingSingleton {

    private static final Logger LOG = LoggerFactory.getLogger(FirstAdmin.class);

    private final Enrolment enrolment;
    private final Settings.Admin given;

    FirstAdmin(Enrolment enrolment, Settings settings) {
        this.enrolment = enrolment;
        this.given = settings.admin();
    }

    /** Runs before the server takes requests. */
    @Override
    public void afterSingletonsInstantiated() {
        if ((given.username().isEmpty() && given.password().isEmpty()) || !enrolment.needsAdmin()) {
            return;
        }
        if (given.username().isEmpty() || given.password().isEmpty()) {
            throw new StartFailure("set both canopy.admin.username and canopy.admin.password, or neither.");
        }
        try {
            enrolment
                    .createFirstAdmin(given.username(), given.password())
                    .ifPresent(admin -> LOG.info("Created the admin account \"{}\"", admin.username()));
        } catch (Refusal refusal) {
            String setting = refusal.reason().key().startsWith("username.") ? "username" : "password";
            throw new StartFailure(
                    "canopy.admin." + setting + " was refused. " + new Texts(Language.ENGLISH).get(refusal.reason()));
        }
    }

    @EventListener
    @Order(1)
    void printSetupLink(ApplicationReadyEvent ready) {
        if (enrolment.needsAdmin()) {
            LOG.info(
                    "There is no admin yet. Create one with this one-time link: {}setup?token={}",
                    ServerAddress.of(ready.getApplicationContext().getEnvironment()),
                    enrolment.issueSetupToken());
        }
    }
}
