package app.canopy.account.api;

import app.canopy.account.Account;
import app.canopy.account.Permission;
import app.canopy.account.Role;
import app.canopy.account.token.Access;
import app.canopy.account.token.Bearer;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "User")
class MeEndpoint {
    record Me(
            UUID id,
            String username,
            @Nullable String displayName,
            List<Role> roles,
            List<Permission> permissions,
            String language,
            String timeZone,
            boolean readOnly) {}

    @GetMapping(path = "/api/v1/me", produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(summary = "The token's user, with their roles and permissions")
    Me me(@AuthenticationPrincipal Bearer bearer) {
        Account account = bearer.account();
        return new Me(
                account.id(),
                account.username(),
                account.displayName().orElse(null),
                Stream.of(Role.values()).filter(account::hasRole).toList(),
                Stream.of(Permission.values()).filter(account::hasPermission).toList(),
                bearer.language().code(),
                bearer.zone().getId(),
                bearer.access() == Access.READ_ONLY);
    }
}
