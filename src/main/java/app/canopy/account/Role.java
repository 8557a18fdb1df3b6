package app.canopy.account;

public enum Role {
    USER,
    ADMIN;

    /** For {@code @RolesAllowed}, which takes only constants. */
    public static final String ADMIN_NAME = "ADMIN";
}
