package app.canopy.platform;

/** A reason not to start that the operator can mend. Its message is all they are shown. */
public final class StartFailure extends RuntimeException {

    public StartFailure(String causeAndRemedy) {
        super(causeAndRemedy);
    }
}
