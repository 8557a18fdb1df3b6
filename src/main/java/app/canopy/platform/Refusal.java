package app.canopy.platform;

/** A service's "no", for a reason that the user can be told. Nothing was changed. */
public final class Refusal extends RuntimeException {

    public enum Kind {
        /** The input breaks a rule. */
        INVALID,
        /** Someone else changed it first. */
        CONFLICT,
        /** It claims to repeat an earlier request, but asks for something else. */
        MISMATCH,
        /** Too many tries. The reason's first argument is how many minutes to wait. */
        THROTTLED,
        /** The user may not do this. */
        FORBIDDEN,
        /** There is no such thing, or the user may not know of it. */
        NOT_FOUND
    }

    private final Kind kind;
    private final Message reason;

    private Refusal(Kind kind, Message reason) {
        super(reason.key());
        this.kind = kind;
        this.reason = reason;
    }

    public static Refusal invalid(String key, Object... arguments) {
        return new Refusal(Kind.INVALID, Message.of(key, arguments));
    }

    public static Refusal conflict(String key, Object... arguments) {
        return new Refusal(Kind.CONFLICT, Message.of(key, arguments));
    }

    public static Refusal mismatch(String key) {
        return new Refusal(Kind.MISMATCH, Message.of(key));
    }

    public static Refusal throttled(String key, long minutes) {
        return new Refusal(Kind.THROTTLED, Message.of(key, minutes));
    }

    public static Refusal forbidden() {
        return new Refusal(Kind.FORBIDDEN, Message.of("refusal.forbidden"));
    }

    public static Refusal notFound(String key) {
        return new Refusal(Kind.NOT_FOUND, Message.of(key));
    }

    public Kind kind() {
        return kind;
    }

    public Message reason() {
        return reason;
    }
}
