package app.canopy.audit;

import java.time.Instant;

/**
 * One line of the audit log.
 *
 * @param actor a username; empty for a stranger or the operator
 * @param subject whom or what it was done to
 */
public record AuditEvent(Instant at, Kind kind, String actor, String subject, String address) {
    /** Stored by name, so none is ever renamed. */
    public enum Kind {
        SIGNED_IN,
        SIGN_IN_FAILED,
        SIGNED_OUT,
        TOKEN_REUSED,
        PASSWORD_CHANGED,
        PASSWORD_CHOSEN,
        SIGNED_UP,
        ADMIN_CREATED,
        ADMIN_RECOVERED,
        USER_INVITED,
        LINK_ISSUED,
        ROLE_CHANGED,
        USER_DISABLED,
        USER_ENABLED,
        USER_DELETED,
        SIGNED_OUT_EVERYWHERE,
        SIGN_UP_OPENED,
        SIGN_UP_CLOSED,
        FLAG_CHANGED,
        ANNOUNCEMENT_POSTED,
        ANNOUNCEMENT_DELETED,
        BACKUP_DOWNLOADED
    }
}
