package app.canopy.account;

/** What goes beyond one's own account and lists, each with the lowest role that has it. */
public enum Permission {
    READ_USERS(Role.MODERATOR),
    MANAGE_ANNOUNCEMENTS(Role.MODERATOR),
    MANAGE_USERS(Role.ADMIN),
    MANAGE_FLAGS(Role.ADMIN),
    READ_AUDIT_LOG(Role.ADMIN),
    READ_OVERVIEW(Role.ADMIN),
    MANAGE_BACKUPS(Role.ADMIN),
    INSPECT_CONTEXTS(Role.ADMIN);

    final Role lowestRole;

    Permission(Role lowestRole) {
        this.lowestRole = lowestRole;
    }
}
