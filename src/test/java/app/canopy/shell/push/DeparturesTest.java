package app.canopy.shell.push;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.server.communication.PushHandler;
import java.lang.reflect.Method;
import java.util.stream.Stream;
import org.atmosphere.cpr.AtmosphereRequestImpl;
import org.junit.jupiter.api.Test;

class DeparturesTest {
    private static final StackTraceElement ATMOSPHERE = frame(AtmosphereRequestImpl.class, "getSession");
    private static final StackTraceElement LETTING_GO = frame(PushHandler.class, "connectionLost");

    @Test
    void atmosphereFailingWhileALostConnectionIsLetGoIsNoError() {
        assertThat(Departures.explain(thrownAt(ATMOSPHERE, LETTING_GO))).isTrue();
    }

    @Test
    void ourOwnFailureThereAndAtmospheresElsewhereStayErrors() {
        assertThat(Departures.explain(thrownAt(frame(DeparturesTest.class, "frame"), LETTING_GO, ATMOSPHERE)))
                .isFalse();
        assertThat(Departures.explain(thrownAt(ATMOSPHERE, frame(PushHandler.class, "onConnect"))))
                .isFalse();
        assertThat(Departures.explain(thrownAt())).isFalse();
    }

    /** Fails if an upgrade has renamed the method. */
    private static StackTraceElement frame(Class<?> type, String method) {
        assertThat(Stream.of(type.getDeclaredMethods()).map(Method::getName)).contains(method);
        return new StackTraceElement(type.getName(), method, null, 0);
    }

    private static Throwable thrownAt(StackTraceElement... frames) {
        var failure = new NullPointerException();
        failure.setStackTrace(frames);
        return failure;
    }
}
