package app.canopy.list;

import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.task.Household;
import java.time.Duration;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class SharingTest extends Household {
    @Test
    void aListIsSharedByNameOnceWithEachOfALimitedNumber() {
        UUID bob = person("bob");
        services.users().setDisabled(ada, person("dan"), true);

        services.sharing().share(ada, home, " BOB ", Membership.VIEWER);
        services.sharing().setMembership(ada, home, bob, Membership.EDITOR);

        assertThat(services.sharing().members(bob, home))
                .containsExactly(
                        new Member(ada, "ada", "ada", Membership.OWNER),
                        new Member(bob, "bob", "bob", Membership.EDITOR));
        assertRefused("member.already", () -> services.sharing().share(ada, home, "bob", Membership.OWNER));
        assertRefused("member.unknown", () -> services.sharing().share(ada, home, "nobody", Membership.OWNER));
        assertRefused("member.unknown", () -> services.sharing().share(ada, home, "dan", Membership.OWNER));
        for (int count = 2; count < Sharing.MAX_MEMBERS; count++) {
            member("user" + count, Membership.VIEWER);
        }
        assertRefused("member.tooMany", () -> member("last", Membership.VIEWER));
    }

    @Test
    void theLastOwnerWhoCanSignInStaysButHoldsNobodyElseBack() {
        UUID bob = member("bob", Membership.OWNER);
        UUID vic = member("vic", Membership.VIEWER);
        services.users().setDisabled(ada, bob, true);
        assertRefused("members.lastOwner", () -> services.sharing().leave(ada, home));
        assertRefused("members.lastOwner", () -> services.sharing().remove(ada, home, ada));
        assertRefused("members.lastOwner", () -> services.sharing().setMembership(ada, home, ada, Membership.EDITOR));

        services.users().setDisabled(ada, bob, false);
        services.sharing().leave(ada, home);
        services.users().setDisabled(ada, bob, true);
        services.sharing().leave(vic, home);

        assertThat(services.lists().lists(vic)).hasSize(1);
    }

    @Test
    void ofTwoOwnersWhoLeaveAtOnceOneStays() {
        UUID bob = member("bob", Membership.OWNER);

        assertThat(together(
                        () -> services.sharing().leave(ada, home),
                        () -> services.sharing().leave(bob, home)))
                .isOne();
    }

    @Test
    void leavingCanBeUndoneForAShortWhileButNeverAgainstAnOwnersDecision() {
        UUID bob = member("bob", Membership.EDITOR);
        UUID first = services.sharing().leave(bob, home);
        assertThat(together(() -> undoOrLose(bob, first), () -> undoOrLose(bob, first)))
                .isOne();
        assertThat(services.sharing().members(bob, home)).contains(new Member(bob, "bob", "bob", Membership.EDITOR));

        services.sharing().remove(ada, home, bob);
        assertThat(services.undo().revert(bob, first)).isEmpty();

        services.sharing().share(ada, home, "bob", Membership.VIEWER);
        UUID overruled = services.sharing().leave(bob, home);
        services.sharing().remove(ada, home, bob);
        assertRefused("refusal.forbidden", () -> undoOrLose(bob, overruled));

        services.sharing().share(ada, home, "bob", Membership.VIEWER);
        UUID second = services.sharing().leave(bob, home);
        clock.advance(Duration.ofMinutes(6));
        assertRefused("refusal.forbidden", () -> undoOrLose(bob, second));
    }
}
