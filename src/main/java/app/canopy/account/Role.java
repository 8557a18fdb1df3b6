package app.canopy.account;

/** Each role includes the ones before it. */
public enum Role {
    USER,
    MODERATOR,
    ADMIN;

    /** For {@code @RolesAllowed}, which takes only constants. */
    public static final String MODERATOR_NAME = "MODERATOR";

    public static final String ADMIN_NAME = "ADMIN";

    public boolean includes(Role other) {
        return compareTo(other) >= 0;
    }
}
